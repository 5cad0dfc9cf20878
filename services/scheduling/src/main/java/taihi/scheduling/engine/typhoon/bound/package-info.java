/**
 * Gives a cost that no typhoon timetable can beat.
 * The way in is {@code LowerBound}.
 * It may not use the checker.
 */
package taihi.scheduling.engine.typhoon.bound;
