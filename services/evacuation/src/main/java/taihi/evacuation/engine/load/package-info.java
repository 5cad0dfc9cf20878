/**
 * Shares trainloads out among the shelters.
 * The way in is {@code Allocation}.
 * It uses no framework, I/O or clock.
 */
package taihi.evacuation.engine.load;
