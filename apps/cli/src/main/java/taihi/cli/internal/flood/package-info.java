/**
 * The commands for a flooding tunnel and a depot.
 * The way in is {@code TunnelCommand} and {@code DepotCommand}.
 * It starts no server and touches no database.
 */
package taihi.cli.internal.flood;
