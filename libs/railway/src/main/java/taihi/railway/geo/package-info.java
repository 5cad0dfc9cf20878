/**
 * Points, lines, areas and grids on the earth, and an index of them.
 * The way in is {@code LatLon}, {@code Polyline} and {@code Area}.
 * It uses no other package of Taihi.
 */
package taihi.railway.geo;
