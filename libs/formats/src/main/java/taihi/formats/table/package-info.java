/**
 * Reads and writes tables, with their numbers, dates and times as people spell them.
 * The way in is {@code Table}, {@code Row} and {@code TableWriter}.
 * It uses no framework and reads no clock.
 */
package taihi.formats.table;
