package taihi.railway.feed;

import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import taihi.railway.geo.Polyline;
import taihi.railway.passenger.TransferRule;

/** The rail part of a GTFS feed, checked but not yet understood as track. Bad trips are only counted. */
public record Feed(
        ZoneId zone,
        Map<String, Stop> stops,
        List<FeedTrip> trips,
        Map<String, Polyline> shapes,
        ServiceCalendar calendar,
        int badTrips,
        List<TransferRule> transfers) {
    public Feed(
            ZoneId zone,
            Map<String, Stop> stops,
            List<FeedTrip> trips,
            Map<String, Polyline> shapes,
            ServiceCalendar calendar,
            int badTrips) {
        this(zone, stops, trips, shapes, calendar, badTrips, List.of());
    }
}
