/**
 * What passengers' journeys cost on a typhoon timetable.
 * The way in is {@code JourneyCosts} and {@code Tariff}.
 * It changes no timetable.
 */
package taihi.scheduling.engine.typhoon.cost;
