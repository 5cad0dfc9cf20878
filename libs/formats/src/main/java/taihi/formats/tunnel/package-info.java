/**
 * Reads the tables of a tunnel and of a depot.
 * The way in is {@code ProfileReader}, {@code InflowsReader}, {@code TrainsReader} and {@code DepotReader}.
 * It models no water.
 */
package taihi.formats.tunnel;
