/**
 * Reads the tables of rain gauges and of their readings.
 * The way in is {@code GaugeTables}.
 * It applies no rain limit.
 */
package taihi.formats.rain;
