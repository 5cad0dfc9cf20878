/**
 * A day under a storm, and a timetable for it.
 * The way in is {@code StormDay} and {@code StormPlan}.
 * It knows no solver.
 */
package taihi.scheduling.engine.typhoon.day;
