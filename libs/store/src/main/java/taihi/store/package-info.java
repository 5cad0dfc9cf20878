/**
 * Keeps a producer's forecasts, and sends their changes to its topic.
 * The way in is {@code ForecastDesk} and {@code ForecastStore}.
 * It knows no service.
 */
package taihi.store;
