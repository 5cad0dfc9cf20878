package taihi.stopplanner.api;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import taihi.railway.hazard.Forecast;
import taihi.railway.hazard.TrackHazards;
import taihi.stopplanner.engine.live.TripFinder;

/** Lays each new set of forecasts over the railway, once. */
final class Outlooks {
    private final TripFinder trips;
    private List<Forecast> received = List.of();
    private Outlook outlook;

    Outlooks(TripFinder trips) {
        this.trips = trips;
        outlook = new Outlook(trips, received);
    }

    /**
     * The flood service has no timetable, so it cannot refuse a misspelt stop. Lest that lift a hazard, a forecast
     * with such a window is applied on top of its source's last sound one, and not in its place.
     */
    synchronized Outlook of(List<Forecast> sent, Instant at) {
        List<Forecast> forecasts =
                sent.stream().map(forecast -> forecast.heldAt(at)).toList();
        if (!forecasts.equals(received)) {
            Outlook next = new Outlook(trips, forecasts);
            Set<String> faulty = faultySources(next);
            Set<String> faultyBefore = faultySources(outlook);
            List<Forecast> all = new ArrayList<>(forecasts);
            for (Forecast old : outlook.forecasts()) {
                boolean sound = !faultyBefore.contains(old.source()) || !received.contains(old);
                // Sensors go on reporting their sound windows, so there is nothing of theirs to keep.
                if (sound && faulty.contains(old.source()) && old.subject().isRegional()) {
                    all.add(old);
                }
            }
            outlook = all.size() == forecasts.size() ? next : new Outlook(trips, all);
            received = forecasts;
        }
        return outlook;
    }

    private static Set<String> faultySources(Outlook outlook) {
        return outlook.unplaced().stream().map(TrackHazards.Unplaced::source).collect(Collectors.toSet());
    }
}
