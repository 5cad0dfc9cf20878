/**
 * What the commands that print one answer share.
 * The way in is {@code AnsweringCommand}.
 * It knows no single command.
 */
package taihi.cli.internal.command;
