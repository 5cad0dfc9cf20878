/**
 * Turns a day's times into train paths, and has them audited. The way in is {@code DayAudit}. It may not touch the
 * event graph or any search.
 */
package taihi.scheduling.engine.check.internal;
