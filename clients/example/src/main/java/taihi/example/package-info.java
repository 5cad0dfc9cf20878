/**
 * A short client that prints the orders in force and acknowledges one.
 * The way in is {@code Orders}.
 * It uses only the published stubs and gRPC.
 */
package taihi.example;
