/**
 * Reads an xlsx workbook as text.
 * The way in is {@code Workbook}.
 * It knows nothing of headers or columns.
 */
package taihi.formats.workbook;
