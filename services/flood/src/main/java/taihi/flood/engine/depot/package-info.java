/**
 * Plans how to empty a depot before water reaches it.
 * The way in is {@code DepotPlanner}.
 * It uses no framework, I/O or clock.
 */
package taihi.flood.engine.depot;
