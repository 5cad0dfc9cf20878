/**
 * Loads a running server with routes for a long time.
 * The way in is {@code RouteSoak}.
 * The product may not use it.
 */
package taihi.bench.soak;
