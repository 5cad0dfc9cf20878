/**
 * The command typhoon, with its flags and its report.
 * The way in is {@code TyphoonCommand}.
 * It starts no server and touches no database.
 */
package taihi.cli.internal.typhoon;
