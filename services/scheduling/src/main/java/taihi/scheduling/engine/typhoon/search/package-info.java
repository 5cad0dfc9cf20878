/**
 * Improves whole typhoon timetables, from the plans that railways make today.
 * The way in is {@code Improver} and {@code Baselines}.
 * It may not use the checker.
 */
package taihi.scheduling.engine.typhoon.search;
