/**
 * Reads streets, shelters and trainloads, and writes walks as GeoJSON and sheets.
 * The way in is {@code OsmReader}, {@code ShelterReader}, {@code TrainloadReader}, {@code RouteGeoJson} and
 * {@code RouteSheet}.
 * It finds no route.
 */
package taihi.formats.street;
