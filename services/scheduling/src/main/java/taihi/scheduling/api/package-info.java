/**
 * The scheduling service over gRPC and REST, and the answers that its commands share.
 * The way in is {@code SchedulingApplication}, {@code Scheduler} and {@code TyphoonStudy}.
 * It imports no other service.
 */
package taihi.scheduling.api;
