/**
 * Keeps plans, reports, pins and acknowledgements.
 * The way in is {@code PlanArchive}, {@code PlanBoard}, {@code ReportStore} and {@code DispatcherMarks}.
 * It reads no other service's tables, and its entities stay inside.
 */
package taihi.stopplanner.store;
