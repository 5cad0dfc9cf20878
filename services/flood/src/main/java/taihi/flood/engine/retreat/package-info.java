/**
 * Gives each train in a flooding tunnel its refuge.
 * The way in is {@code Retreats}.
 * It uses no framework, I/O or clock.
 */
package taihi.flood.engine.retreat;
