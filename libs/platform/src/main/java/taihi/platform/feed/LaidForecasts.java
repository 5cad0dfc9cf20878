package taihi.platform.feed;

import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import taihi.railway.hazard.Forecast;
import taihi.railway.hazard.TrackHazards;
import taihi.railway.network.Network;

/** Lays each new set of forecasts from the feeds over one railway, once. */
public final class LaidForecasts {
    /** The forecasts that hold, and where their windows lie. */
    public record Laid(List<Forecast> forecasts, TrackHazards hazards) {
        public static Laid over(Network network, List<Forecast> forecasts) {
            return new Laid(forecasts, new TrackHazards(network, forecasts));
        }

        private boolean isFaulty(Forecast forecast) {
            return hazards.unplaced().stream()
                    .anyMatch(window -> window.source().equals(forecast.source()));
        }
    }

    private final Network network;
    private List<Forecast> received = List.of();
    private Laid laid;

    public LaidForecasts(Network network) {
        this.network = network;
        laid = Laid.over(network, received);
    }

    /**
     * A producer has no timetable, so it cannot refuse a misspelt stop. Lest that lift a hazard, a forecast with such a
     * window is applied on top of its source's last sound one, and not in its place.
     */
    public synchronized Laid of(List<Forecast> sent, Instant at) {
        List<Forecast> held = sent.stream().map(forecast -> forecast.heldAt(at)).toList();
        if (!held.equals(received)) {
            Laid next = Laid.over(network, held);
            // Sensors and tunnels go on reporting their sound windows, so there is nothing of theirs to keep.
            List<Forecast> kept = laid.forecasts.stream()
                    .filter(old -> next.isFaulty(old) && old.subject().isRegional())
                    .filter(old -> !laid.isFaulty(old) || !received.contains(old))
                    .toList();
            laid = kept.isEmpty()
                    ? next
                    : Laid.over(
                            network, Stream.concat(held.stream(), kept.stream()).toList());
            received = held;
        }
        return laid;
    }
}
