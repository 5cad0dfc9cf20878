package taihi.railway.timetable;

import taihi.railway.network.Course;
import taihi.railway.timetable.internal.Listing;

/**
 * A trip on its course. Its timeline counts seconds of the service day.
 *
 * @param blockId empty where the feed gives none
 * @param number the digits of its trip_short_name
 * @param listing for {@link Workings} alone
 */
public record Trip(
        String id,
        String routeName,
        String serviceId,
        Course course,
        Timeline timeline,
        String routeId,
        String blockId,
        String number,
        CallStations calls,
        Listing listing) {
    public Trip(
            String id,
            String routeName,
            String serviceId,
            Course course,
            Timeline timeline,
            String routeId,
            String blockId,
            String number,
            CallStations calls) {
        this(id, routeName, serviceId, course, timeline, routeId, blockId, number, calls, Listing.NONE);
    }
}
