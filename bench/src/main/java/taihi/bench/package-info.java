/**
 * Measures the stop planner, the flood service and the wind filter.
 * The way in is the main methods, which the scripts in bench/ run.
 * The product may not use it.
 */
package taihi.bench;
