/**
 * Checks and prices a typhoon timetable afresh.
 * The way in is {@code StormChecker} and {@code PriceChecker}.
 * It may not use the search, the exact solver or the bound.
 */
package taihi.scheduling.engine.typhoon.check;
