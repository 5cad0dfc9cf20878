/**
 * Sums forecasts up by place: each spell of water, and the water at a tunnel's entrances.
 * The way in is {@code Spells} and {@code EntranceWater}.
 * It uses no framework, I/O or clock.
 */
package taihi.flood.engine.place;
