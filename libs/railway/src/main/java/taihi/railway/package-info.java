/**
 * A railway as one value: its track and its timetable.
 * The way in is {@code Railway}.
 * It uses no framework, I/O or clock.
 */
package taihi.railway;
