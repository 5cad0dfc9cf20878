/**
 * What GTFS, its side tables and live reports say, before it is understood as track.
 * The way in is {@code Feed}, {@code Infrastructure} and {@code TrainReport}.
 * It uses no framework, I/O or clock.
 */
package taihi.railway.feed;
