/**
 * Lays flood forecasts over the streets.
 * The way in is {@code Water}.
 * It finds no route.
 */
package taihi.evacuation.engine.water;
