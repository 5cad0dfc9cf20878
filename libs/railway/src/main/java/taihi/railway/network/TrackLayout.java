package taihi.railway.network;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import taihi.railway.feed.Call;
import taihi.railway.feed.Feed;
import taihi.railway.feed.FeedTrip;
import taihi.railway.feed.internal.Mode;
import taihi.railway.geo.Polyline;
import taihi.railway.problem.Findings;
import taihi.railway.problem.Origin;

/** The stations, sections and courses that a feed's trips imply. */
public final class TrackLayout {
    /** A course, and for each call of the trips that run it the index of that call's station on it. */
    public record Routing(Course course, List<Integer> stationOfCall) {}

    private record StopPattern(String routeId, String shapeId, List<String> stopIds) {
        static StopPattern of(FeedTrip trip) {
            return new StopPattern(
                    trip.routeId(),
                    trip.shapeId(),
                    trip.calls().stream().map(call -> call.stop().id()).toList());
        }
    }

    private final Map<String, Station> stationsByStop;
    private final StationNames names;
    private final Map<Set<Station>, Section> sections = new LinkedHashMap<>();
    private final Map<String, Routing> routings = new HashMap<>();
    private final List<Course> courses = new ArrayList<>();
    private final BitSet subway = new BitSet();
    private final int platformGroupCount;

    public TrackLayout(Feed feed, Findings findings) {
        List<List<FeedTrip>> groups = new ArrayList<>(feed.trips().stream()
                .collect(Collectors.groupingBy(StopPattern::of, LinkedHashMap::new, Collectors.toList()))
                .values());
        groups.sort(Comparator.comparingInt(group -> -group.size()));
        stationsByStop = StationFolding.fold(
                feed, groups.stream().map(group -> group.get(0)).toList());
        names = new StationNames(feed.stops(), stationsByStop);
        groups.removeIf(group -> goesNowhere(group, findings));

        TrackInference inference = new TrackInference();
        groups.forEach(group -> observe(feed, group.get(0), inference, findings));
        List<List<Station>> called =
                groups.stream().map(group -> calledAt(group.get(0))).toList();
        for (Hop hop : inference.sections(new StationSides(called))) {
            sections.put(Set.of(hop.one, hop.other), new Section(sections.size(), hop.one, hop.other, hop.line()));
        }

        List<List<Station>> paths = new ArrayList<>();
        List<List<Integer>> callIndexes = new ArrayList<>();
        for (List<FeedTrip> group : groups) {
            List<Station> path = new ArrayList<>();
            List<Integer> indexes = new ArrayList<>();
            for (Call call : group.get(0).calls()) {
                Station station = station(call);
                if (path.isEmpty()) {
                    path.add(station);
                } else if (!path.get(path.size() - 1).equals(station)) {
                    path.addAll(inference.expand(path.get(path.size() - 1), station));
                }
                indexes.add(path.size() - 1);
            }
            paths.add(path);
            callIndexes.add(indexes);
        }
        StationSides sides = new StationSides(paths);
        sides.joinPlainLine(sections.values(), endPlatforms(groups, paths));
        for (int i = 0; i < groups.size(); i++) {
            route(groups.get(i), paths.get(i), callIndexes.get(i), sides);
        }
        platformGroupCount = sides.platformGroupCount();
    }

    private static Map<List<Station>, Set<String>> endPlatforms(
            List<List<FeedTrip>> groups, List<List<Station>> paths) {
        Map<List<Station>, Set<String>> platforms = new HashMap<>();
        BiConsumer<List<Station>, Call> add = (side, call) -> {
            if (!call.stop().parentId().isEmpty()) {
                platforms
                        .computeIfAbsent(side, unused -> new HashSet<>())
                        .add(call.stop().id());
            }
        };
        for (int i = 0; i < groups.size(); i++) {
            List<Call> calls = groups.get(i).get(0).calls();
            List<Station> path = paths.get(i);
            add.accept(List.of(path.get(0), path.get(1)), calls.get(0));
            add.accept(List.of(path.get(path.size() - 1), path.get(path.size() - 2)), calls.get(calls.size() - 1));
        }
        return platforms;
    }

    /** Trips that list the same stops share their track, but a course only if they also pass the same ones. */
    private void route(List<FeedTrip> group, List<Station> path, List<Integer> stationOfCall, StationSides sides) {
        Map<BitSet, Routing> byCalls = new LinkedHashMap<>();
        for (FeedTrip trip : group) {
            BitSet calls = new BitSet();
            calls.set(0);
            calls.set(path.size() - 1);
            for (int i = 0; i < stationOfCall.size(); i++) {
                if (trip.calls().get(i).halts()) {
                    calls.set(stationOfCall.get(i));
                }
            }
            routings.put(
                    trip.id(),
                    byCalls.computeIfAbsent(calls, unused -> new Routing(course(path, sides, calls), stationOfCall)));
        }
        byCalls.values().forEach(routing -> courses.add(routing.course()));
        if (Mode.of(group.get(0).routeType()) == Mode.SUBWAY) {
            courses.get(courses.size() - 1)
                    .legs()
                    .forEach(leg -> subway.set(leg.section().index()));
        }
    }

    /** Empty for a trip that never leaves one station. */
    public Optional<Routing> routing(FeedTrip trip) {
        return Optional.ofNullable(routings.get(trip.id()));
    }

    public int platformGroupCount() {
        return platformGroupCount;
    }

    StationNames names() {
        return names;
    }

    Map<String, Station> stationsByStop() {
        return stationsByStop;
    }

    List<Section> sections() {
        return List.copyOf(sections.values());
    }

    List<Course> courses() {
        return courses;
    }

    /** Whether a subway's route runs over the section. */
    boolean isSubway(Section section) {
        return subway.get(section.index());
    }

    private Station station(Call call) {
        return requireNonNull(stationsByStop.get(call.stop().id()));
    }

    private List<Station> calledAt(FeedTrip trip) {
        List<Station> stations = new ArrayList<>();
        for (Call call : trip.calls()) {
            if (stations.isEmpty() || !stations.get(stations.size() - 1).equals(station(call))) {
                stations.add(station(call));
            }
        }
        return stations;
    }

    private boolean goesNowhere(List<FeedTrip> group, Findings findings) {
        if (calledAt(group.get(0)).size() > 1) {
            return false;
        }
        group.forEach(trip ->
                findings.add(Origin.of("stop_times.txt"), "trip " + trip.id() + " never leaves one station; left out"));
        return true;
    }

    private void observe(Feed feed, FeedTrip trip, TrackInference inference, Findings findings) {
        List<Station> stations = calledAt(trip);
        Polyline shape = feed.shapes().get(trip.shapeId());
        List<Optional<Polyline>> pieces = shape == null ? List.of() : cut(shape, stations);
        if (pieces.contains(Optional.empty())) {
            findings.add(
                    Origin.of("shapes.txt"),
                    "shape " + trip.shapeId() + " misses some stations of trip " + trip.id() + "; not used there");
        }
        int index = 0;
        for (int i = 1; i < trip.calls().size(); i++) {
            Call from = trip.calls().get(i - 1);
            Call to = trip.calls().get(i);
            if (station(from).equals(station(to))) {
                continue;
            }
            Hop hop = inference.observe(stations, index);
            if (from.isTimed() && to.isTimed()) {
                hop.quickestSeconds = Math.min(hop.quickestSeconds, to.arriveSeconds() - from.departSeconds());
            }
            if (shape != null && !hop.hasTrueShape()) {
                pieces.get(index)
                        .ifPresent(piece -> hop.shape = hop.one.equals(station(from)) ? piece : piece.reversed());
            }
            index++;
        }
    }

    /** Some feeds give both directions of a line the same shape. */
    private static List<Optional<Polyline>> cut(Polyline shape, List<Station> stations) {
        List<Optional<Polyline>> forward = ShapeCuts.cut(shape, stations);
        int missed = Collections.frequency(forward, Optional.empty());
        List<Optional<Polyline>> backward = missed == 0 ? forward : ShapeCuts.cut(shape.reversed(), stations);
        return Collections.frequency(backward, Optional.empty()) < missed ? backward : forward;
    }

    private Course course(List<Station> path, StationSides sides, BitSet calls) {
        List<Leg> legs = new ArrayList<>();
        for (int i = 1; i < path.size(); i++) {
            Section section = requireNonNull(sections.get(Set.of(path.get(i - 1), path.get(i))));
            legs.add(new Leg(section, section.from().equals(path.get(i - 1))));
        }
        return new Course(
                legs,
                IntStream.range(0, path.size())
                        .map(index -> sides.platformGroup(path, index))
                        .toArray(),
                calls);
    }
}
