/**
 * Turns the catalogue's errors into gRPC and HTTP statuses.
 * The way in is {@code GrpcErrors} and {@code RestErrors}.
 * It knows no service.
 */
package taihi.platform.error;
