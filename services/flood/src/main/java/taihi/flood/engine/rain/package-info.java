/**
 * Turns rain into screening windows.
 * The way in is {@code GridScreening} and {@code GaugeScreening}.
 * It uses no framework, I/O or clock.
 */
package taihi.flood.engine.rain;
