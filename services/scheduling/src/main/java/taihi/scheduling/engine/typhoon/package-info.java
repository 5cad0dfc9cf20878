/**
 * Makes a typhoon day's timetable, by search or exactly.
 * The way in is {@code TyphoonPlanner}.
 * It uses no framework, I/O or clock.
 */
package taihi.scheduling.engine.typhoon;
