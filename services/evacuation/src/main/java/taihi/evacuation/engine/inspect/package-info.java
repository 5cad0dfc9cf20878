/**
 * Times a crew's trips to flooded places.
 * The way in is {@code Inspection}.
 * It uses no framework, I/O or clock.
 */
package taihi.evacuation.engine.inspect;
