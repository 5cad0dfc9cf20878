/**
 * Works out when and where a tunnel's rails go under.
 * The way in is {@code Model}, which gives a {@code Flooding}.
 * It knows nothing of trains.
 */
package taihi.flood.engine.water;
