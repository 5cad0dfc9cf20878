/**
 * Solves a small typhoon day whole, with CP-SAT.
 * The way in is {@code ExactSolver}.
 * It may not use the checker.
 */
package taihi.scheduling.engine.typhoon.exact;
