/**
 * Reads grids of numbers from GeoTIFF and ASCII files.
 * The way in is {@code Grid}.
 * It knows nothing of what the numbers mean.
 */
package taihi.formats.raster;
