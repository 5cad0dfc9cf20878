package taihi.railway.street;

import java.util.OptionalInt;
import taihi.railway.geo.LatLon;

/**
 * A place of refuge.
 *
 * @param keptFor the group that alone may use it, such as the elderly; empty where it is open to everyone
 * @param capacity how many people it takes, where the list says
 */
public record Shelter(String name, LatLon point, FloodRating rating, String keptFor, OptionalInt capacity) {
    /** What the list says of its use in a flood. {@code UNRATED} is for a list that has no such column. */
    public enum FloodRating {
        FIT,
        UNFIT,
        UNRATED
    }

    public Shelter(String name, LatLon point, FloodRating rating, String keptFor) {
        this(name, point, rating, keptFor, OptionalInt.empty());
    }

    public boolean takesPassengersInFlood() {
        return rating != FloodRating.UNFIT && keptFor.isEmpty();
    }
}
