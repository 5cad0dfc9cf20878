/**
 * Draws time-distance diagrams.
 * The way in is {@code TimeDistanceSvg}, given a {@code TimeDistance}.
 * It knows no planner.
 */
package taihi.formats.diagram;
