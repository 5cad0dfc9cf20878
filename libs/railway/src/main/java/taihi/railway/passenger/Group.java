package taihi.railway.passenger;

import java.util.List;
import taihi.railway.problem.Origin;

/**
 * Passengers who want the same journey. They come evenly from {@code startSeconds} to {@code endSeconds} of the
 * service day, or all at once where the two are equal.
 */
public record Group(
        String id,
        String originStop,
        String destinationStop,
        int startSeconds,
        int endSeconds,
        double passengers,
        List<Alternative> alternatives,
        Origin origin) {

    /** Another station that the group would settle for, and what that costs each passenger. */
    public record Alternative(String stopId, double cost) {}

    public Group {
        alternatives = List.copyOf(alternatives);
    }
}
