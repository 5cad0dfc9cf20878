/**
 * Keeps the groups that are under way.
 * The way in is {@code GroupStore}.
 * It reads no other service's tables, and its entities stay inside.
 */
package taihi.evacuation.store;
