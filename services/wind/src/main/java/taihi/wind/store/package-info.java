/**
 * Keeps the wind forecasts, and each anemometer's readings, memory and past.
 * The way in is {@code WindTables}, {@code ReadingsJournal}, {@code AnemometerMemories} and {@code StepArchive}.
 * It reads no other service's tables, and its entities stay inside.
 */
package taihi.wind.store;
