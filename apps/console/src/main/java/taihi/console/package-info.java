/**
 * Serves the dispatcher's page, passes its calls on, and checks dropped files.
 * The way in is {@code CallResource}, {@code CheckResource} and {@code SessionResource}.
 * It imports no service, and reaches them only over gRPC.
 */
package taihi.console;
