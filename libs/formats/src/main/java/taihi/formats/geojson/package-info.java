/**
 * Reads GeoJSON into features whose properties read like rows.
 * The way in is {@code GeoJson}.
 * It knows nothing of what a feature means.
 */
package taihi.formats.geojson;
