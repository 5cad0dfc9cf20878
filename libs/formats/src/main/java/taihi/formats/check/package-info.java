/**
 * Tells what a user's file is, and what was understood or assumed of it.
 * The way in is {@code FileKind}, {@code TableCheck} and {@code Summaries}.
 * It uses no framework and reads no clock.
 */
package taihi.formats.check;
