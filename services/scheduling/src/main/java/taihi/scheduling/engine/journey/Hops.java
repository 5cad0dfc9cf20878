package taihi.scheduling.engine.journey;

import static taihi.scheduling.engine.day.Events.NONE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import taihi.railway.network.Station;
import taihi.scheduling.engine.day.Run;
import taihi.scheduling.engine.day.ServiceDay;

/**
 * The day as passengers see it, without its times. A hop is a train from one halt to its next. A bay is where hops
 * leave from: one stop, in one direction.
 */
public final class Hops {
    /** A bay that can be reached in so many seconds. */
    public record Way(int bay, int seconds) {}

    private record Side(String stopId, Station station, int leg) {}

    private final ServiceDay day;
    private final Interchanges interchanges;
    private final int[] fromVisits;
    private final int[] toVisits;
    private final int[] toStations;
    private final int[] next;
    private final int[] previous;
    private final int[] bayOf;
    private final List<Side> bays = new ArrayList<>();
    private final List<List<Integer>> baysAt = new ArrayList<>();
    private final Way[][] changes;
    private final Way[][] entrances;

    public Hops(ServiceDay day, Changing changing) {
        this.day = day;
        interchanges = new Interchanges(day.schedule(), changing);
        fromVisits = IntStream.range(0, day.visitCount())
                .filter(visit -> day.halts(visit) && day.legIndex(visit) != NONE)
                .toArray();
        toVisits = Arrays.stream(fromVisits).map(visit -> nextHalt(day, visit)).toArray();
        toStations =
                Arrays.stream(toVisits).map(visit -> day.station(visit).index()).toArray();
        next = IntStream.range(0, fromVisits.length).map(this::onward).toArray();
        previous = new int[next.length];
        Arrays.fill(previous, NONE);
        IntStream.range(0, next.length).filter(hop -> next[hop] != NONE).forEach(hop -> previous[next[hop]] = hop);

        day.network().stations().forEach(station -> baysAt.add(new ArrayList<>()));
        Map<Side, Integer> numbers = new HashMap<>();
        bayOf = Arrays.stream(fromVisits)
                .map(visit -> numbers.computeIfAbsent(side(visit, day.legIndex(visit)), this::addBay))
                .toArray();
        Map<Side, Way[]> found = new HashMap<>();
        changes = Arrays.stream(toVisits)
                .mapToObj(visit -> found.computeIfAbsent(side(visit, day.legIndex(visit - 1)), this::changesFrom))
                .toArray(Way[][]::new);
        entrances = day.network().stations().stream().map(this::entrancesFrom).toArray(Way[][]::new);
    }

    private static int nextHalt(ServiceDay day, int visit) {
        int halt = visit + 1;
        while (!day.halts(halt)) {
            halt++;
        }
        return halt;
    }

    private int onward(int hop) {
        Run run = day.run(toVisits[hop]);
        if (toVisits[hop] < run.lastVisit()) {
            return hop + 1;
        }
        return day.runsThrough(run) ? leaving(day.nextWorking(run).orElseThrow().firstVisit()) : NONE;
    }

    private Side side(int visit, int leg) {
        return new Side(day.stopId(visit), day.station(visit), leg);
    }

    private int addBay(Side side) {
        baysAt.get(side.station.index()).add(bays.size());
        bays.add(side);
        return bays.size() - 1;
    }

    private Way[] changesFrom(Side arrival) {
        List<Way> ways = new ArrayList<>();
        for (Station station : interchanges.walksFrom(arrival.station).keySet()) {
            for (int bay : baysAt.get(station.index())) {
                if (!leadsBack(bay, arrival.leg)) {
                    interchanges
                            .seconds(arrival.stopId, arrival.station, bays.get(bay).stopId, station)
                            .ifPresent(seconds -> ways.add(new Way(bay, seconds)));
                }
            }
        }
        return ways.toArray(Way[]::new);
    }

    private Way[] entrancesFrom(Station from) {
        return interchanges.walksFrom(from).entrySet().stream()
                .flatMap(walk -> baysAt.get(walk.getKey().index()).stream().map(bay -> new Way(bay, walk.getValue())))
                .toArray(Way[]::new);
    }

    /** Nobody rides backwards: out of a station by the section that they came in by. */
    public boolean leadsBack(int bay, int arrivalLeg) {
        return arrivalLeg != NONE && bays.get(bay).leg == (arrivalLeg ^ 1);
    }

    public ServiceDay day() {
        return day;
    }

    public Interchanges interchanges() {
        return interchanges;
    }

    public int count() {
        return fromVisits.length;
    }

    public int fromVisit(int hop) {
        return fromVisits[hop];
    }

    public int toVisit(int hop) {
        return toVisits[hop];
    }

    int toStation(int hop) {
        return toStations[hop];
    }

    /** The hop that leaves the visit, or {@code NONE}. */
    public int leaving(int visit) {
        return Math.max(NONE, Arrays.binarySearch(fromVisits, visit));
    }

    /** The hop that those who stay on board take next, or {@code NONE}. */
    public int next(int hop) {
        return next[hop];
    }

    public int previous(int hop) {
        return previous[hop];
    }

    public int bay(int hop) {
        return bayOf[hop];
    }

    int bayCount() {
        return bays.size();
    }

    /** Where those who get off at the hop's end can change to. */
    Way[] changes(int hop) {
        return changes[hop];
    }

    /** Where those who set out from the station can board. */
    public List<Way> entrances(Station station) {
        return Arrays.asList(entrances[station.index()]);
    }
}
