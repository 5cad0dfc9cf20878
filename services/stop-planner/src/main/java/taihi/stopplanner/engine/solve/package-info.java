/**
 * Searches for each train's place to stop.
 * The way in is {@code OrderedSolver}, and {@code PaperFlow} for the paper's method.
 * It may not use the checker.
 */
package taihi.stopplanner.engine.solve;
