/**
 * Searches for holds, swaps, short turns and cancellations that cut the loss.
 * The way in is {@code Rescheduler}.
 * It may not use the checker.
 */
package taihi.scheduling.engine.solve;
