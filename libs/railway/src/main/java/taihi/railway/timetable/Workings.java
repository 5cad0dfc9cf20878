package taihi.railway.timetable;

import static taihi.railway.timetable.Border.firstLeg;
import static taihi.railway.timetable.Border.gap;
import static taihi.railway.timetable.Border.lastLeg;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import taihi.railway.geo.BoxIndex;
import taihi.railway.network.Leg;

/**
 * Which trip each vehicle works next, on one service day. A block_id says so outright. Of the trips without one, an
 * arrival is taken to run through as a departure that soon leaves the same spot onward, or else to turn back.
 */
public final class Workings {
    /** How a vehicle gets from one trip to the next. */
    public enum Kind {
        /** It goes on the same way after a short halt, as one train. */
        THROUGH,
        /** It waits where it arrived, and most often leaves the way that it came. */
        TURNBACK,
        /** The next trip starts at another place. How the vehicle gets there is not known. */
        ELSEWHERE
    }

    /** @param inferred false where a block_id says so */
    public record Link(Trip from, Trip to, Kind kind, boolean inferred) {}

    private static final double LONGEST_BLOCK_HALT_SECONDS = 900;
    private static final double SHORTEST_TURNBACK_SECONDS = 60;
    private static final double LONGEST_TURNBACK_SECONDS = 3600;
    /** A terminus is taken to keep this many trains ready. Any that came before them have gone to a siding. */
    private static final int MOST_WAITING = 2;

    private static final Comparator<Trip> BY_DEPARTURE = Comparator.comparingDouble(Workings::departs);

    private final IdentityHashMap<Trip, Link> after = new IdentityHashMap<>();
    private final IdentityHashMap<Trip, Link> before = new IdentityHashMap<>();

    /** @param trips those of one service day */
    public Workings(List<Trip> trips) {
        Map<String, List<Trip>> blocks = new LinkedHashMap<>();
        trips.stream()
                .sorted(BY_DEPARTURE)
                .forEach(trip -> blocks.computeIfAbsent(trip.blockId(), unused -> new ArrayList<>())
                        .add(trip));
        List<Trip> loose = Objects.requireNonNullElse(blocks.remove(""), List.of());
        blocks.values().forEach(this::followBlock);
        Map<Leg, List<Trip>> arrivals = new LinkedHashMap<>();
        Map<Leg, List<Trip>> departures = new LinkedHashMap<>();
        for (Trip trip : loose) {
            arrivals.computeIfAbsent(lastLeg(trip), unused -> new ArrayList<>()).add(trip);
            departures
                    .computeIfAbsent(firstLeg(trip), unused -> new ArrayList<>())
                    .add(trip);
        }
        arrivals.values()
                .forEach(each -> each.sort(
                        Comparator.comparingDouble(trip -> trip.timeline().end())));
        inferThrough(arrivals, departures);
        arrivals.forEach((leg, trains) -> inferTurnbacks(trains, departures.getOrDefault(leg.reversed(), List.of())));
    }

    /** What the trip's vehicle does next. Empty where it is not known to work again that day. */
    public Optional<Link> after(Trip trip) {
        return Optional.ofNullable(after.get(trip));
    }

    /** What brings the trip's vehicle. */
    public Optional<Link> before(Trip trip) {
        return Optional.ofNullable(before.get(trip));
    }

    /** Trips of one block that overlap in time cannot be one vehicle's, and are not linked. */
    private void followBlock(List<Trip> block) {
        for (int i = 1; i < block.size(); i++) {
            Trip from = block.get(i - 1);
            Trip to = block.get(i);

            if (gap(from, to) >= 0) {
                boolean through = Border.leadsOn(from, to) && gap(from, to) <= LONGEST_BLOCK_HALT_SECONDS;
                Kind kind = !Border.isOneSpot(from, to) ? Kind.ELSEWHERE : through ? Kind.THROUGH : Kind.TURNBACK;
                link(new Link(from, to, kind, false));
            }
        }
    }

    /** Train numbers and headsigns are believed first, and then the shortest halts. */
    private void inferThrough(Map<Leg, List<Trip>> arrivals, Map<Leg, List<Trip>> departures) {
        BoxIndex<List<Trip>> starts = new BoxIndex<>(
                departures.values(),
                each -> firstLeg(each.get(0)).from().point().around(0));
        List<Link> marked = new ArrayList<>();
        List<Link> likely = new ArrayList<>();
        arrivals.forEach((in, arriving) -> {
            for (List<Trip> leaving : starts.touching(in.to().point().around(Border.SAME_SPOT_METRES))) {
                if (Border.isOneSpot(arriving.get(0), leaving.get(0))
                        && Border.leadsOn(arriving.get(0), leaving.get(0))) {
                    Border border = new Border(arriving, leaving);
                    Border back = new Border(
                            arrivals.getOrDefault(firstLeg(leaving.get(0)).reversed(), List.of()),
                            departures.getOrDefault(in.reversed(), List.of()));
                    ThroughRunning through = new ThroughRunning(border, back);
                    marked.addAll(through.marked());
                    likely.addAll(through.likely());
                }
            }
        });
        Comparator<Link> shortestFirst = Comparator.comparingDouble(link -> gap(link.from, link.to));
        marked.stream().sorted(shortestFirst).forEach(this::link);
        likely.stream().sorted(shortestFirst).forEach(this::link);
    }

    /** First in, first out. */
    private void inferTurnbacks(List<Trip> arriving, List<Trip> leaving) {
        Deque<Trip> coming = new ArrayDeque<>(arriving);
        coming.removeIf(after::containsKey);
        Deque<Trip> waiting = new ArrayDeque<>();
        for (Trip to : leaving) {
            while (!coming.isEmpty() && gap(coming.element(), to) >= SHORTEST_TURNBACK_SECONDS) {
                waiting.add(coming.remove());
            }
            while (waiting.size() > MOST_WAITING
                    || (!waiting.isEmpty() && gap(waiting.element(), to) > LONGEST_TURNBACK_SECONDS)) {
                waiting.remove();
            }
            if (!waiting.isEmpty() && !before.containsKey(to)) {
                link(new Link(waiting.remove(), to, Kind.TURNBACK, true));
            }
        }
    }

    /** Each link leads to a later departure, so no chain of them is a circle. */
    private void link(Link link) {
        if (departs(link.from) < departs(link.to) && !after.containsKey(link.from) && !before.containsKey(link.to)) {
            after.put(link.from, link);
            before.put(link.to, link);
        }
    }

    private static double departs(Trip trip) {
        return trip.timeline().leaves(0);
    }
}
