/**
 * Reads the tables of demand and of delays.
 * The way in is {@code DemandReader} and {@code DelayReader}.
 * It uses no framework and reads no clock.
 */
package taihi.formats.passenger;
