/**
 * Rain, storms and wind records as plain values.
 * The way in is {@code RainGrids}, {@code StormTrack}, {@code TornadoNowcast} and {@code WindSeries}.
 * It uses no framework, I/O or clock.
 */
package taihi.railway.weather;
