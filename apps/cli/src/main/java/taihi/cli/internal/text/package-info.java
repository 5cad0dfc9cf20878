/**
 * Tables and times as the commands print them.
 * The way in is {@code TextTable} and {@code TimeText}.
 * It knows no single command.
 */
package taihi.cli.internal.text;
