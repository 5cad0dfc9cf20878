/**
 * Keeps the flood forecasts, and the rain and water that outlast them.
 * The way in is {@code FloodTables} and {@code FloodMemory}.
 * It reads no other service's tables, and its entities stay inside.
 */
package taihi.flood.store;
