/**
 * Lets each call in or refuses it, by credentials, origin, rate and size.
 * The way in is {@code RouteGuard} and {@code RpcGuard}, which the framework calls.
 * It knows no service.
 */
package taihi.access.gate;
