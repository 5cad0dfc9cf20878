/**
 * Who is calling, and what each role may do.
 * The way in is {@code Roles}, on a route or RPC, and {@code Caller}.
 * It knows no service.
 */
package taihi.access;
