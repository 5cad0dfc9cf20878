/**
 * Trips on their courses, the days on which they run, and the vehicles that work them.
 * The way in is {@code Timetable} and {@code Workings}.
 * It uses no framework, I/O or clock.
 */
package taihi.railway.timetable;
