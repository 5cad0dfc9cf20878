/**
 * Subway tunnels and depots as plain values.
 * The way in is {@code Tunnel} and {@code Depot}.
 * It models no water.
 */
package taihi.railway.tunnel;
