package taihi.flood.engine.water;

import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import taihi.railway.tunnel.Profile;

/** The spans between stations whose signals fall to danger, because rails in them are under water. */
public final class ClosedSpans {
    /** Water that backs up this little way above a station is on its platform track, and not yet in the span. */
    private static final double PLATFORM_METRES = 100;

    private ClosedSpans() {}

    /** The places that divide the line: its ends, its stations and its signals. */
    public static NavigableSet<Double> bounds(Profile profile) {
        NavigableSet<Double> bounds = new TreeSet<>(List.of(profile.startMetres(), profile.endMetres()));
        profile.points().stream()
                .filter(point -> point.isStation() || point.signal())
                .forEach(point -> bounds.add(point.metres()));
        return bounds;
    }

    public static List<Closure> of(Profile profile, NavigableSet<Double> bounds, List<Closure> flooded) {
        Set<Double> stations =
                profile.stations().stream().map(Profile.Point::metres).collect(Collectors.toSet());
        Map<Double, Closure> spans = new TreeMap<>();
        for (Closure closure : flooded) {
            double first = Objects.requireNonNullElse(bounds.lower(closure.fromMetres()), bounds.first());
            for (double from : bounds.subSet(first, true, closure.toMetres(), true)) {
                Double to = bounds.higher(from);
                if (to != null && closes(profile, stations, closure, from, to)) {
                    spans.merge(
                            from,
                            new Closure(from, to, closure.atSeconds()),
                            (one, other) -> one.atSeconds() <= other.atSeconds() ? one : other);
                }
            }
        }
        return List.copyOf(spans.values());
    }

    private static boolean closes(Profile profile, Set<Double> stations, Closure closure, double from, double to) {
        if (closure.fromMetres() == closure.toMetres()) {
            return closure.touches(from, to);
        }
        double wetFrom = Math.max(from, closure.fromMetres());
        double wetTo = Math.min(to, closure.toMetres());
        double reach = Math.min(PLATFORM_METRES, (to - from) / 4);
        return wetFrom < wetTo
                && !(stations.contains(from)
                        && wetTo - from <= reach
                        && profile.elevationAt(wetTo) > profile.elevationAt(from))
                && !(stations.contains(to)
                        && to - wetFrom <= reach
                        && profile.elevationAt(wetFrom) > profile.elevationAt(to));
    }
}
