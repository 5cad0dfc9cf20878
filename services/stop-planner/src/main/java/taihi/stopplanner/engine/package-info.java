/**
 * Makes a plan of where each train stops, and has it checked.
 * The way in is {@code Planner}.
 * It uses no framework, I/O or clock.
 */
package taihi.stopplanner.engine;
