/**
 * The forecasts' metrics, and the switch for traces.
 * The way in is the framework, which calls it at start.
 * It changes no answer.
 */
package taihi.platform.observe;
