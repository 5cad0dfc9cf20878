/**
 * Hazard windows and forecasts, and where they lie on the track.
 * The way in is {@code Forecast}, {@code HazardWindow} and {@code TrackHazards}.
 * It uses no framework, I/O or clock.
 */
package taihi.railway.hazard;
