/**
 * The commands simulate and reschedule, and the flags that name a service day.
 * The way in is {@code SimulateCommand}, {@code RescheduleCommand} and {@code DayFlags}.
 * It starts no server and touches no database.
 */
package taihi.cli.internal.timetable;
