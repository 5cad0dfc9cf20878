/**
 * What every service runs on: clock, railway folder, threads, streams and shutdown.
 * The way in is {@code RailwayClock}, {@code RailwayFolder}, {@code Ticker} and {@code Streams}.
 * It knows no service.
 */
package taihi.platform.runtime;
