/**
 * A user's files as bytes and text: encodings, gzip, zips and whole writes.
 * The way in is {@code InputFile}, {@code FileSet} and {@code OutputFile}.
 * It knows nothing of what a file means.
 */
package taihi.formats.file;
