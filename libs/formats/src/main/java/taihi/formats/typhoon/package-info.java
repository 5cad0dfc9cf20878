/**
 * Reads typhoon tracks in each of their formats.
 * The way in is {@code TrackReader}.
 * It makes no hazard window.
 */
package taihi.formats.typhoon;
