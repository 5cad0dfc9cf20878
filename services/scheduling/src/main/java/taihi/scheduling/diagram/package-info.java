/**
 * Puts a day's trains and hazards on a time-distance diagram.
 * The way in is {@code DayDiagram}.
 * It changes no plan.
 */
package taihi.scheduling.diagram;
