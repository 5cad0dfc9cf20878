/**
 * Reads forecasts, whole or not at all, and static flood maps.
 * The way in is {@code ForecastReader} and {@code HazardMapReader}.
 * It lays nothing over the track.
 */
package taihi.formats.hazard;
