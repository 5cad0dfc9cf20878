/**
 * Streets, shelters and walks as plain values.
 * The way in is {@code StreetMap}, {@code Shelter} and {@code Itinerary}.
 * It finds no route.
 */
package taihi.railway.street;
