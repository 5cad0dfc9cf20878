/**
 * Checks a day's working against the railway's rules.
 * The way in is {@code WorkingChecker}.
 * It shares no code with the search.
 */
package taihi.scheduling.engine.check;
