/**
 * What passengers want, and what the feed tells them.
 * The way in is {@code Schedule} and {@code Group}.
 * It uses no framework, I/O or clock.
 */
package taihi.railway.passenger;
