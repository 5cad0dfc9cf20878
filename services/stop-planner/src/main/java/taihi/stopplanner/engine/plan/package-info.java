/**
 * What a stop plan is made from, and what it says.
 * The way in is {@code Situation} and {@code Plan}.
 * It uses neither the solvers nor the checker.
 */
package taihi.stopplanner.engine.plan;
