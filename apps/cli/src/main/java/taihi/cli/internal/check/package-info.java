/**
 * The command check, which reads a railway's files and drafts starter tables.
 * The way in is {@code CheckCommand}.
 * It starts no server and touches no database.
 */
package taihi.cli.internal.check;
