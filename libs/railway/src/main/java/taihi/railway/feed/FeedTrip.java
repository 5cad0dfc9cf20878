package taihi.railway.feed;

import java.util.List;

/**
 * A trip as the feed gives it. Its first and last calls are timed, and its times never run backwards.
 *
 * @param departures for a frequency-based trip, each train's first departure in seconds; else empty
 * @param blockId empty where the feed gives none
 * @param routeType its route's GTFS route_type
 * @param headsign empty where the feed gives none
 */
public record FeedTrip(
        String id,
        String routeId,
        String routeName,
        String serviceId,
        String shapeId,
        List<Call> calls,
        List<Integer> departures,
        String blockId,
        String shortName,
        int routeType,
        String headsign) {
    private static final int RAIL = 2;

    public FeedTrip(
            String id,
            String routeId,
            String routeName,
            String serviceId,
            String shapeId,
            List<Call> calls,
            List<Integer> departures,
            String blockId,
            String shortName) {
        this(id, routeId, routeName, serviceId, shapeId, calls, departures, blockId, shortName, RAIL, "");
    }

    public FeedTrip(
            String id,
            String routeId,
            String routeName,
            String serviceId,
            String shapeId,
            List<Call> calls,
            List<Integer> departures) {
        this(id, routeId, routeName, serviceId, shapeId, calls, departures, "", "");
    }
}
