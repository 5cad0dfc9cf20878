/**
 * Spreads delays, edits and closures through a day's arrivals and departures.
 * The way in is {@code EventGraph}.
 * It knows nothing of passengers.
 */
package taihi.scheduling.engine.graph;
