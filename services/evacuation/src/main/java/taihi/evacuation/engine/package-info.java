/**
 * Finds a walk to shelter that keeps clear of forecast water.
 * The way in is {@code Router}, and {@code Review} for walkers under way.
 * It uses no framework, I/O or clock.
 */
package taihi.evacuation.engine;
