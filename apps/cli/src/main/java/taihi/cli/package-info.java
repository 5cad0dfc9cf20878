/**
 * The entry point, the list of commands and the all-in-one server.
 * The way in is {@code Main}, which the launcher starts.
 * No other module may use it.
 */
package taihi.cli;
