/**
 * Puts TLS on a service's port and on its calls to the others.
 * The way in is {@code Tls}.
 * It reads no token.
 */
package taihi.access.tls;
