/**
 * Turns one anemometer's readings into forecast bounds and restrictions.
 * The way in is {@code GustMonitor}.
 * It uses no framework, I/O or clock.
 */
package taihi.wind.engine.gust;
