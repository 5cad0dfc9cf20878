/**
 * Fits the bounds to a site's record, and compares the rules on it.
 * The way in is {@code Calibrator} and {@code Comparison}.
 * It uses no framework, I/O or clock.
 */
package taihi.wind.engine.study;
