package taihi.scheduling.engine.journey;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import taihi.railway.Railway;
import taihi.railway.geo.BoxIndex;
import taihi.railway.network.Course;
import taihi.railway.network.Network;
import taihi.railway.network.Station;
import taihi.railway.passenger.Schedule;
import taihi.railway.passenger.TransferRule;
import taihi.railway.timetable.Trip;

/** How long it takes to get from one train to another: by transfers.txt, within a station, or by a short walk. */
public final class Interchanges {
    /** Along a straight line, so slower than people really walk. */
    private static final double WALK_MPS = 1.0;

    private record Pair(String from, String to) {}

    private final Changing changing;
    private final Map<Pair, TransferRule> rules = new HashMap<>();
    private final List<Map<Station, Integer>> walks = new ArrayList<>();
    private final Set<List<Station>> near = new HashSet<>();

    public Interchanges(Schedule schedule, Changing changing) {
        this.changing = changing;
        Network network = schedule.railway().network();
        network.stations().forEach(station -> walks.add(new LinkedHashMap<>(Map.of(station, 0))));
        schedule.transfers().forEach(rule -> rules.put(new Pair(rule.fromStop(), rule.toStop()), rule));
        findShortWalks(schedule.railway());
        for (TransferRule rule : schedule.transfers()) {
            Optional<Station> from = network.station(rule.fromStop());
            Optional<Station> to = network.station(rule.toStop());
            if (from.isPresent() && to.isPresent() && !from.equals(to) && rule.type() != TransferRule.Type.FORBIDDEN) {
                int seconds =
                        rule.type() == TransferRule.Type.RECOMMENDED ? walk(from.get(), to.get()) : rule.leastSeconds();
                walks.get(from.get().index()).merge(to.get(), seconds, Math::min);
            }
        }
    }

    /** Two stations of one line are left out: people ride between those. */
    private void findShortWalks(Railway railway) {
        Map<Station, Set<Course>> lines = new HashMap<>();
        railway.timetable().trips().stream()
                .map(Trip::course)
                .distinct()
                .forEach(course -> IntStream.range(0, course.stationCount())
                        .forEach(i -> lines.computeIfAbsent(course.station(i), unused -> new HashSet<>())
                                .add(course)));
        BoxIndex<Station> index = new BoxIndex<>(
                railway.network().stations(), station -> station.point().around(0));
        for (Station from : railway.network().stations()) {
            index.touching(from.point().around(changing.walkMetres())).stream()
                    .filter(to ->
                            changing.walkMetres() > 0 && from.point().metresTo(to.point()) <= changing.walkMetres())
                    .filter(to -> !to.equals(from) && !rules.containsKey(new Pair(from.id(), to.id())))
                    .filter(to ->
                            Collections.disjoint(lines.getOrDefault(from, Set.of()), lines.getOrDefault(to, Set.of())))
                    .sorted(Comparator.comparingInt(Station::index))
                    .forEach(to -> {
                        near.add(List.of(from, to));
                        walks.get(from.index()).put(to, walk(from, to));
                    });
        }
    }

    private static int walk(Station from, Station to) {
        return (int) Math.round(from.point().metresTo(to.point()) / WALK_MPS);
    }

    public Changing changing() {
        return changing;
    }

    /** The stations that can be reached on foot, the station itself among them, with the seconds to each. */
    public Map<Station, Integer> walksFrom(Station station) {
        return Collections.unmodifiableMap(walks.get(station.index()));
    }

    /** The least time from an arrival at one stop to a departure from another. Empty where that change is not possible. */
    public OptionalInt seconds(String fromStop, Station from, String toStop, Station to) {
        // A rule for a platform goes before one for its station.
        Optional<TransferRule> rule = Stream.of(
                        new Pair(fromStop, toStop),
                        new Pair(fromStop, to.id()),
                        new Pair(from.id(), toStop),
                        new Pair(from.id(), to.id()))
                .map(rules::get)
                .filter(Objects::nonNull)
                .findFirst();
        OptionalInt usual = OptionalInt.of(changing.transferSeconds() + walk(from, to));
        if (rule.isEmpty()) {
            return from.equals(to) || near.contains(List.of(from, to)) ? usual : OptionalInt.empty();
        }
        return switch (rule.get().type()) {
            case RECOMMENDED -> usual;
            case TIMED, LEAST_TIME -> OptionalInt.of(rule.get().leastSeconds());
            case FORBIDDEN -> OptionalInt.empty();
        };
    }
}
