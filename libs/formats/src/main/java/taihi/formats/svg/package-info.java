/**
 * Builds plain SVG drawings.
 * The way in is {@code Svg}.
 * It uses no other package of Taihi.
 */
package taihi.formats.svg;
