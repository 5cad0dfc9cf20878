/**
 * Turns tornado nowcasts and typhoon tracks into hazard windows.
 * The way in is {@code TornadoWindows} and {@code TyphoonWindows}.
 * It uses no framework, I/O or clock.
 */
package taihi.wind.engine.storm;
