/**
 * Works out where the trains are, from the timetable, reports and the last plan.
 * The way in is {@code Fleet} and {@code LiveTrains}.
 * It uses no framework, I/O or clock.
 */
package taihi.stopplanner.engine.live;
