package taihi.evacuation.engine.water;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Envelope;
import taihi.evacuation.engine.map.Footing;
import taihi.evacuation.engine.map.Streets;
import taihi.railway.geo.Area;
import taihi.railway.geo.BoxIndex;
import taihi.railway.geo.LatLon;
import taihi.railway.geo.Span;
import taihi.railway.hazard.AreaWindows;
import taihi.railway.hazard.Forecast;
import taihi.railway.hazard.HazardWindow;
import taihi.railway.hazard.Kind;
import taihi.railway.street.Way;

/** The flood forecasts as they lie on one town's streets. Safe to share between threads. */
public final class Water {
    /** Water this near the mouth of an underpass runs into it. */
    private static final double MOUTH_METRES = 20;

    /** An area and the floods that come to it. */
    private record Pool(Area area, Shore shore, List<Flood> floods) {}

    private final Streets streets;
    private final Envelope region;
    private final AreaWindows windows;
    private final BoxIndex<Pool> pools;
    private final List<List<Contact>> contacts;
    private final NavigableSet<Double> starts = new TreeSet<>();
    private final NavigableSet<Double> ends = new TreeSet<>();
    private final Set<Flood> floods = new HashSet<>();

    /** @param underpasses the pieces of each underpass */
    public Water(Streets streets, List<int[]> underpasses, List<Forecast> forecasts) {
        this.streets = streets;
        region = reach(streets);
        List<HazardWindow> wet = forecasts.stream()
                .flatMap(forecast -> forecast.windows().stream())
                .filter(window -> window.kind() == Kind.FLOOD && window.mostDepthMetres() > 0)
                .toList();
        windows = new AreaWindows(wet);
        List<Pool> near = poolsIn(wet);
        pools = new BoxIndex<>(near, pool -> pool.area.bounds());
        contacts = new ArrayList<>(Collections.nCopies(streets.pieceCount(), List.of()));
        int[] lastAsked = new int[streets.pieceCount()];
        for (int i = 0; i < near.size(); i++) {
            lay(near.get(i), i + 1, lastAsked);
            floods.addAll(near.get(i).floods);
        }
        underpasses.forEach(this::fill);
        for (Flood flood : floods) {
            starts.add(flood.startSeconds());
            ends.add(flood.endSeconds());
        }
    }

    /** As far as a walk can begin or end from the streets. */
    static Envelope reach(Streets streets) {
        Envelope box = streets.bounds();
        Stream.of(new LatLon(box.getMinY(), box.getMinX()), new LatLon(box.getMaxY(), box.getMaxX()))
                .forEach(corner -> box.expandToInclude(corner.around(2 * Footing.MOST_SNAP_METRES)));
        return box;
    }

    private List<Pool> poolsIn(List<HazardWindow> wet) {
        Map<Area, Pool> byArea = new LinkedHashMap<>();
        for (HazardWindow window : wet) {
            window.area()
                    .filter(area -> area.bounds().intersects(region))
                    .map(area -> byArea.computeIfAbsent(
                            area, first -> new Pool(area, Shore.of(area, region), new ArrayList<>())))
                    .ifPresent(pool -> pool.floods.add(Flood.of(window)));
        }
        return List.copyOf(byArea.values());
    }

    private void lay(Pool pool, int stamp, int[] lastAsked) {
        streets.near(pool.area.bounds(), piece -> {
            if (lastAsked[piece] != stamp) {
                lastAsked[piece] = stamp;
                List<Span> parts = pool.shore.partsOf(streets.start(piece), streets.end(piece));
                if (!parts.isEmpty()) {
                    boolean raised = streets.way(piece).grade() == Way.Grade.OVERPASS;
                    contacts.set(piece, joined(contacts.get(piece), pool, parts, raised));
                }
            }
        });
    }

    private static List<Contact> joined(List<Contact> before, Pool pool, List<Span> parts, boolean raised) {
        List<Contact> all = new ArrayList<>(before.size() + parts.size());
        all.addAll(before);
        for (Flood flood : pool.floods) {
            if (!raised || flood.reachesOverpass()) {
                parts.forEach(part -> all.add(new Contact(flood, part.from(), part.to())));
            }
        }
        all.sort(Contact.IN_ORDER);
        return all;
    }

    /** Water over any part of an underpass, or at any of its mouths, fills all of it. */
    private void fill(int[] underpass) {
        Set<Flood> inflows = new LinkedHashSet<>();
        for (int piece : underpass) {
            on(piece).forEach(contact -> inflows.add(contact.flood().inUnderpass()));
        }
        for (int mouth : streets.mouths(underpass)) {
            Envelope around = streets.point(mouth).around(MOUTH_METRES);
            for (Pool pool : pools.touching(around)) {
                if (pool.area.touches(around)) {
                    pool.floods.forEach(flood -> inflows.add(flood.inUnderpass()));
                }
            }
        }
        List<Contact> filled =
                inflows.stream().map(flood -> new Contact(flood, 0, 1)).toList();
        Arrays.stream(underpass).forEach(piece -> contacts.set(piece, filled));
        floods.addAll(inflows);
    }

    public List<Contact> on(int piece) {
        return contacts.get(piece);
    }

    /** What lies on the ground along a straight line within reach of the streets. */
    public List<Contact> along(LatLon a, LatLon b) {
        List<Contact> found = List.of();
        for (Pool pool : pools.touching(a.boxWith(b))) {
            List<Span> parts = pool.shore.partsOf(a, b);
            found = parts.isEmpty() ? found : joined(found, pool, parts, false);
        }
        return found;
    }

    /** The floods that come to a point, which may be anywhere, and have not ended by the given time. */
    public List<Flood> at(LatLon point, double afterSeconds) {
        List<Flood> found = new ArrayList<>();
        if (region.contains(point.lon(), point.lat())) {
            along(point, point).forEach(contact -> found.add(contact.flood()));
        } else {
            windows.along(point, point).forEach(window -> found.add(Flood.of(window)));
        }
        found.removeIf(flood -> flood.endSeconds() <= afterSeconds);
        return found;
    }

    /** Every flood in or near the town. */
    public Set<Flood> floods() {
        return floods;
    }

    /** The last time before the given one at which a flood starts, or minus infinity. */
    public double lastStartBefore(double seconds) {
        return Objects.requireNonNullElse(starts.lower(seconds), Double.NEGATIVE_INFINITY);
    }

    /** The last time up to the given one at which a flood ends, or minus infinity. */
    public double lastEndBy(double seconds) {
        return Objects.requireNonNullElse(ends.floor(seconds), Double.NEGATIVE_INFINITY);
    }
}
