/**
 * Reads anemometer records as loggers and weather services write them.
 * The way in is {@code WindReader}.
 * It decides no restriction.
 */
package taihi.formats.wind;
