/**
 * Reads JMA's rain grids and tornado nowcasts from GRIB2.
 * The way in is {@code RainGridReader} and {@code TornadoNowcastReader}.
 * It makes no hazard window.
 */
package taihi.formats.grib;
