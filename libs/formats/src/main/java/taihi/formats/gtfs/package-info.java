/**
 * Reads and writes GTFS and GTFS-Realtime, and reads the tables of what GTFS lacks.
 * The way in is {@code GtfsReader}, {@code ScheduleReader}, {@code RealtimeReader} and {@code GtfsWriter}.
 * It knows no planner.
 */
package taihi.formats.gtfs;
