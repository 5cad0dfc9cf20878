/**
 * Asks the railway's rules about each visit of a service day, for both schedulers. The ways in are {@code DayTracks}
 * and {@code DayRestrictions}. It keeps the answers at hand, and decides nothing itself.
 */
package taihi.scheduling.engine.day.internal;
