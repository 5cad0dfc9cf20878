/**
 * Starts the all-in-one server, and signs tokens for it.
 * The way in is {@code ServeCommand}, {@code TokenCommand} and {@code ServerLaunch}.
 * It plans nothing.
 */
package taihi.cli.internal.server;
