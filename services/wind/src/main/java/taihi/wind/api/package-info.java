/**
 * The wind service over gRPC and REST, and the answers that its commands share.
 * The way in is {@code WindApplication}, {@code WindStudy} and {@code StormReader}.
 * It imports no other service.
 */
package taihi.wind.api;
