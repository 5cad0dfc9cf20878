/**
 * Measures the spread of delays, passengers' journeys and recovery.
 * The way in is {@code Spreading}, {@code Riding} and {@code Recovery}.
 * The product may not use it.
 */
package taihi.bench.delay;
