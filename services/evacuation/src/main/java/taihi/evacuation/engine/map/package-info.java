/**
 * The streets as a graph, indexed for search.
 * The way in is {@code Streets} and {@code Footing}.
 * It knows nothing of water.
 */
package taihi.evacuation.engine.map;
