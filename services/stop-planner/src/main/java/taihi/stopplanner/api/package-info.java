/**
 * The stop planner over gRPC and REST, with the plan in force, reports, pins and what-ifs.
 * The way in is {@code StopPlannerApplication}, and {@code Outlook} for the command.
 * It imports no other service.
 */
package taihi.stopplanner.api;
