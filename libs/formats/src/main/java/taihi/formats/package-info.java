/**
 * Finds the files that describe one railway.
 * The way in is {@code RailwayFiles} and {@code FloodFiles}.
 * It uses no framework and reads no clock.
 */
package taihi.formats;
