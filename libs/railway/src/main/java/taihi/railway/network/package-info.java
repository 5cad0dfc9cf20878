/**
 * The physical track that a feed implies: stations, sections and courses.
 * The way in is {@code Network}.
 * It uses no framework, I/O or clock.
 */
package taihi.railway.network;
