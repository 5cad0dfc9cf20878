/**
 * Tests finished orders against the rules.
 * The way in is {@code PlanChecker}.
 * It shares no code with the solvers.
 */
package taihi.stopplanner.engine.check;
