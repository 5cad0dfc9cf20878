/**
 * Drafts platforms and sections tables from a timetable and a map.
 * The way in is {@code StarterPlatforms} and {@code StarterSections}.
 * It uses no framework and reads no clock.
 */
package taihi.formats.starter;
