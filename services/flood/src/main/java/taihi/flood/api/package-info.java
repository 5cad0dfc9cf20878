/**
 * The flood service over gRPC and REST, and the answers that its commands share.
 * The way in is {@code FloodApplication}, {@code TunnelStudy} and {@code DepotStudy}.
 * It imports no other service.
 */
package taihi.flood.api;
