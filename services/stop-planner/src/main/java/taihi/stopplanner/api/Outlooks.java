package taihi.stopplanner.api;

import java.time.Instant;
import java.util.List;
import taihi.platform.feed.LaidForecasts;
import taihi.railway.hazard.Forecast;
import taihi.stopplanner.engine.live.TripFinder;

/** Keeps the outlook for the latest forecasts. */
final class Outlooks {
    private final TripFinder trips;
    private final LaidForecasts forecasts;
    private LaidForecasts.Laid laid;
    private Outlook outlook;

    Outlooks(TripFinder trips) {
        this.trips = trips;
        forecasts = new LaidForecasts(trips.railway().network());
        laid = forecasts.of(List.of(), Instant.EPOCH);
        outlook = new Outlook(trips, laid);
    }

    synchronized Outlook of(List<Forecast> sent, Instant at) {
        LaidForecasts.Laid next = forecasts.of(sent, at);
        if (!next.equals(laid)) {
            laid = next;
            outlook = new Outlook(trips, next);
        }
        return outlook;
    }
}
