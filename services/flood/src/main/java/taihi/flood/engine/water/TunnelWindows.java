package taihi.flood.engine.water;

import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import taihi.railway.hazard.HazardWindow;
import taihi.railway.hazard.Kind;
import taihi.railway.hazard.Level;
import taihi.railway.hazard.Place;
import taihi.railway.tunnel.Profile;

/** A tunnel's closures as hazard windows between its stations, and at them. */
public final class TunnelWindows {
    private TunnelWindows() {}

    /**
     * Rails that were under need inspecting, so a window lasts until it is lifted, unless it was all over by now.
     *
     * @param zero the time of the closures' second 0
     */
    public static List<HazardWindow> of(String name, Profile profile, Flooding flooding, Instant zero, Instant now) {
        List<Profile.Point> stations = profile.stations();
        Map<Place, Double> closedAt = new LinkedHashMap<>();
        NavigableMap<Double, String> stops = new TreeMap<>();
        stations.forEach(station -> stops.put(station.metres(), station.stopId()));
        for (Closure span : ClosedSpans.of(profile, ClosedSpans.bounds(profile), flooding.closures())) {
            // Track beyond the last station counts as that station's.
            Map.Entry<Double, String> from =
                    Objects.requireNonNullElse(stops.floorEntry(span.fromMetres()), stops.firstEntry());
            Map.Entry<Double, String> to =
                    Objects.requireNonNullElse(stops.ceilingEntry(span.toMetres()), stops.lastEntry());
            closedAt.merge(new Place.OnTrack(from.getValue(), to.getValue()), span.atSeconds(), Math::min);
        }
        stops.forEach((metres, stop) -> flooding.firstWet(metres, metres)
                .ifPresent(seconds -> closedAt.merge(new Place.OnTrack(stop, stop), seconds, Math::min)));
        Instant end = zero.plusSeconds((long) flooding.horizonSeconds() + 1);
        return closedAt.entrySet().stream()
                .map(closed -> new HazardWindow(
                        Kind.FLOOD,
                        closed.getKey(),
                        zero.plusSeconds((long) Math.floor(closed.getValue())),
                        end,
                        Level.STOP,
                        Optional.empty(),
                        "water in the tunnel " + name,
                        end.isAfter(now)))
                .toList();
    }
}
