package taihi.evacuation.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jgrapht.alg.util.UnionFind;
import org.locationtech.jts.geom.Envelope;
import taihi.railway.geo.BoxIndex;
import taihi.railway.geo.LatLon;
import taihi.railway.street.Shelter;
import taihi.railway.street.StreetMap;
import taihi.railway.street.Way;

/** The streets and the shelters on them, ready to search. Safe to share between threads. */
public final class Town {
    /** A point further than this from every street is off the map. */
    public static final double MOST_SNAP_METRES = 250;

    /** A point goes this much further to reach a street on the ground, and not a tunnel or a bridge. */
    private static final double OFF_GROUND_METRES = 30;
    /** And this much further to reach the main network, and not a scrap of path that leads nowhere. */
    private static final double ISLAND_METRES = 100;

    private static final double ISLAND_SHARE = 0.05;

    /** Where a point joins the streets. */
    record Landing(int street, LatLon point) {}

    /** A shelter and where it joins the streets. */
    record Door(Shelter shelter, Landing landing) {}

    private final StreetMap map;
    private final List<List<Integer>> streetsAt = new ArrayList<>();
    private final BitSet islands = new BitSet();
    private final BoxIndex<Integer> index;
    private final Envelope bounds = new Envelope();
    private final List<Door> doors = new ArrayList<>();
    private final Map<Integer, List<Door>> doorsByStreet = new HashMap<>();

    public Town(StreetMap map, List<Shelter> shelters) {
        this.map = map;
        for (LatLon node : map.nodes()) {
            streetsAt.add(new ArrayList<>(2));
            bounds.expandToInclude(node.lon(), node.lat());
        }
        List<Integer> numbers = IntStream.range(0, streetCount()).boxed().toList();
        for (Integer number : numbers) {
            streetsAt.get(street(number).from()).add(number);
            streetsAt.get(street(number).to()).add(number);
        }
        index = new BoxIndex<>(numbers, number -> from(number).boxWith(to(number)));
        findIslands();
        for (Shelter shelter : shelters) {
            if (shelter.takesPassengersInFlood()) {
                landing(shelter.point()).ifPresent(landing -> doors.add(new Door(shelter, landing)));
            }
        }
        doors.forEach(door -> doorsByStreet
                .computeIfAbsent(door.landing.street, unused -> new ArrayList<>())
                .add(door));
    }

    private void findIslands() {
        UnionFind<Integer> joined =
                new UnionFind<>(IntStream.range(0, nodeCount()).boxed().collect(Collectors.toSet()));
        map.streets().forEach(street -> joined.union(street.from(), street.to()));
        double[] metres = new double[nodeCount()];
        for (int number = 0; number < streetCount(); number++) {
            metres[joined.find(street(number).from())] += from(number).metresTo(to(number));
        }
        double largest = Arrays.stream(metres).max().orElse(0);
        for (int number = 0; number < streetCount(); number++) {
            islands.set(number, metres[joined.find(street(number).from())] < largest * ISLAND_SHARE);
        }
    }

    /** The number of shelters that are on the map and may be offered. */
    public int shelterCount() {
        return doors.size();
    }

    Optional<Landing> landing(LatLon point) {
        return index.touching(point.around(MOST_SNAP_METRES)).stream()
                .sorted()
                .map(number -> new Landing(
                        number, from(number).toward(to(number), point.nearestFraction(from(number), to(number)))))
                .filter(landing -> point.metresTo(landing.point) <= MOST_SNAP_METRES)
                .min(Comparator.comparingDouble(landing -> point.metresTo(landing.point)
                        + (street(landing.street).way().grade() != Way.Grade.GROUND ? OFF_GROUND_METRES : 0)
                        + (islands.get(landing.street) ? ISLAND_METRES : 0)));
    }

    Envelope bounds() {
        return bounds.copy();
    }

    int nodeCount() {
        return map.nodes().size();
    }

    int streetCount() {
        return map.streets().size();
    }

    LatLon node(int number) {
        return map.nodes().get(number);
    }

    StreetMap.Street street(int number) {
        return map.streets().get(number);
    }

    LatLon from(int street) {
        return node(street(street).from());
    }

    LatLon to(int street) {
        return node(street(street).to());
    }

    List<Integer> streetsAt(int node) {
        return streetsAt.get(node);
    }

    List<Door> doors() {
        return doors;
    }

    List<Door> doorsOn(int street) {
        return doorsByStreet.getOrDefault(street, List.of());
    }
}
