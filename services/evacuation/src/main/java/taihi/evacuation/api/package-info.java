/**
 * The evacuation service over gRPC and REST, and the answers that its commands share.
 * The way in is {@code EvacuationApplication}, {@code GroupsApplication} and {@code RouteAnswers}.
 * It imports no other service.
 */
package taihi.evacuation.api;
