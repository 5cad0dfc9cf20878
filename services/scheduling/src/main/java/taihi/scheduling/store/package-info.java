/**
 * Keeps the typhoon jobs and their files.
 * The way in is {@code JobStore}.
 * It reads no other service's tables, and its entities stay inside.
 */
package taihi.scheduling.store;
