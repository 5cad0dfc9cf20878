/**
 * Finds the cheapest journey from every departure to every destination.
 * The way in is {@code Journeys}.
 * It puts nobody on a train.
 */
package taihi.scheduling.engine.journey;
