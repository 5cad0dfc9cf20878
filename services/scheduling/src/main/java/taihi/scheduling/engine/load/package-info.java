/**
 * Loads the day's passengers on its trains, and prices their loss.
 * The way in is {@code Loading}.
 * It changes no train's times.
 */
package taihi.scheduling.engine.load;
