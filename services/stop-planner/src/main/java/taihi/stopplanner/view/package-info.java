/**
 * The railway, its hazards and a plan's trains as screens draw them.
 * The way in is {@code RailwayMaps}, {@code HazardViews} and {@code TrainPaths}.
 * It changes no order.
 */
package taihi.stopplanner.view;
