package taihi.scheduling.engine.journey;

import static taihi.scheduling.engine.day.Events.NONE;
import static taihi.scheduling.engine.day.Events.arrival;
import static taihi.scheduling.engine.day.Events.departure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import taihi.railway.network.Station;
import taihi.scheduling.engine.day.Times;

/**
 * The cheapest journey from every departure to every destination. Time only runs forward, so one pass from the last
 * departure back to the first finds what Dijkstra's method would find from each. It never changes: {@link #at} makes
 * another, which shares all that the new times do not affect.
 */
public final class Journeys {
    /** What a passenger does at the end of a hop, other than change to another. */
    public static final int STAY = -2;

    public static final int FINISH = -3;

    /** One train, from where it is boarded to where it is left. */
    public record Ride(int fromVisit, int toVisit) {}

    private final Hops hops;
    private final Destinations destinations;

    /** By hop: where its changes start in {@link #firstCaught}. */
    private final int[] slots;

    private final int[] arrivals;
    private final Lineup inBays;
    private final Lineup inOrder;

    /** By hop and change: the first hop from that bay which can be caught. */
    private final int[] firstCaught;

    /** By hop and destination: the {@link Label} of someone on board. */
    private final long[][] labels;

    /** By hop and destination: which of this hop and the later ones from its bay is best to wait for. */
    private final int[][] awaited;

    private final BitSet relabelled = new BitSet();
    private final BitSet reworked = new BitSet();

    /** With no train running. */
    public Journeys(Hops hops, Destinations destinations) {
        this.hops = hops;
        this.destinations = destinations;
        int count = hops.count();
        slots = new int[count + 1];
        for (int hop = 0; hop < count; hop++) {
            slots[hop + 1] = slots[hop] + hops.changes(hop).length;
        }
        arrivals = new int[count];
        Arrays.fill(arrivals, Lineup.NEVER);
        inBays = new Lineup(IntStream.range(0, count).map(hops::bay).toArray(), hops.bayCount());
        inOrder = new Lineup(new int[count], 1);
        firstCaught = new int[slots[count]];
        labels = new long[count][];
        awaited = new int[count][];
    }

    private Journeys(Journeys before, Times times) {
        hops = before.hops;
        destinations = before.destinations;
        slots = before.slots;
        firstCaught = before.firstCaught.clone();
        labels = before.labels.clone();
        awaited = before.awaited.clone();
        arrivals = new int[hops.count()];
        int[] departures = new int[hops.count()];
        BitSet retimed = new BitSet();
        for (int hop = 0; hop < arrivals.length; hop++) {
            boolean runs = times.runsOn(hops.fromVisit(hop));
            departures[hop] = runs ? times.time(departure(hops.fromVisit(hop))) : Lineup.NEVER;
            arrivals[hop] = runs ? times.time(arrival(hops.toVisit(hop))) : Lineup.NEVER;
            if (departures[hop] != before.departs(hop) || arrivals[hop] != before.arrivals[hop]) {
                retimed.set(hop);
            }
        }
        inBays = before.inBays.at(departures);
        inOrder = before.inOrder.at(departures);
        reworked.or(retimed);
        BitSet newWait = new BitSet();
        for (int position = inOrder.size(0) - 1; position >= 0; position--) {
            int hop = inOrder.item(0, position);
            int next = hops.next(hop);
            boolean changesDiffer = findChanges(hop, retimed.get(hop), newWait);
            if (changesDiffer || retimed.get(hop) || (next != NONE && (retimed.get(next) || relabelled.get(next)))) {
                long[] row = label(hop);
                reworked.set(hop);
                if (!before.runs(hop) || !Arrays.equals(row, labels[hop])) {
                    labels[hop] = row;
                    relabelled.set(hop);
                }
            }
            int later = inBays.next(hop);
            if (relabelled.get(hop) || inBays.hasMoved(hop) || (later != NONE && newWait.get(later))) {
                awaited[hop] = bestToAwait(hop, later);
                if (!before.runs(hop) || waitDiffers(hop, before)) {
                    newWait.set(hop);
                }
            }
        }
    }

    /** The journeys when the trains run at other times. */
    public Journeys at(Times times) {
        return new Journeys(this, times);
    }

    /** Returns whether any change from the hop now leads to another journey. */
    private boolean findChanges(int hop, boolean retimed, BitSet newWait) {
        boolean differ = false;
        Hops.Way[] ways = hops.changes(hop);
        for (int i = 0; i < ways.length; i++) {
            int old = firstCaught[slots[hop] + i];
            int first = old;
            if (retimed || old == NONE || inBays.hasMoved(old)) {
                // A hop and a change that both take no time must still lead to a later departure.
                first = inBays.firstFrom(ways[i].bay(), Math.max(arrivals[hop] + ways[i].seconds(), departs(hop) + 1));
                firstCaught[slots[hop] + i] = first;
            }
            differ |= first != old || (first != NONE && newWait.get(first));
        }
        return differ;
    }

    private long[] label(int hop) {
        long[] row = new long[destinations.count()];
        Arrays.fill(row, Label.NO_JOURNEY);
        for (int slot = slots[hop]; slot < slots[hop + 1]; slot++) {
            if (firstCaught[slot] != NONE) {
                int[] best = awaited[firstCaught[slot]];
                for (int destination = 0; destination < row.length; destination++) {
                    row[destination] = Math.min(row[destination], labels[best[destination]][destination]);
                }
            }
        }
        int station = hops.toStation(hop);
        int penalty = hops.interchanges().changing().penaltySeconds();
        long[] staying = goesOn(hop) ? labels[hops.next(hop)] : null;
        for (int destination = 0; destination < row.length; destination++) {
            long label = Label.changing(
                    row[destination], penalty, destinations.nonStopSeconds(station, destination), arrivals[hop]);
            row[destination] = Math.min(
                    Math.min(label, finishing(hop, destination)),
                    staying == null ? Label.NO_JOURNEY : staying[destination]);
        }
        return row;
    }

    private long finishing(int hop, int destination) {
        int walk = destinations.walkSeconds(hops.toStation(hop), destination);
        return walk == NONE ? Label.NO_JOURNEY : Label.arriving(arrivals[hop] + walk);
    }

    /** Of two trains that are equally good, the first is taken. */
    private int[] bestToAwait(int hop, int later) {
        int[] row = later == NONE ? new int[destinations.count()] : awaited[later].clone();
        long[] own = labels[hop];
        for (int destination = 0; destination < row.length; destination++) {
            if (later == NONE || own[destination] <= labels[row[destination]][destination]) {
                row[destination] = hop;
            }
        }
        return row;
    }

    private boolean waitDiffers(int hop, Journeys before) {
        int[] row = awaited[hop];
        for (int destination = 0; destination < row.length; destination++) {
            int best = row[destination];
            if (best != before.awaited[hop][destination]
                    || labels[best][destination] != before.labels[best][destination]) {
                return true;
            }
        }
        return false;
    }

    /** Whether passengers can stay on board at the hop's end. */
    public boolean goesOn(int hop) {
        int next = hops.next(hop);
        return next != NONE && runs(next) && departs(next) >= arrivals[hop] && inOrder.isBefore(hop, next);
    }

    /** What someone on board does at the hop's end: {@link #FINISH}, {@link #STAY}, or change to the hop returned. */
    public int choice(int hop, int destination) {
        long label = labels[hop][destination];
        if (label == finishing(hop, destination)) {
            return FINISH;
        }
        if (goesOn(hop) && label == labels[hops.next(hop)][destination]) {
            return STAY;
        }
        int best = NONE;
        for (int slot = slots[hop]; slot < slots[hop + 1]; slot++) {
            best = better(best, firstCaught[slot], destination);
        }
        return best;
    }

    /** The better of a hop and the best to wait for from {@code first} on. Either may be {@code NONE}, as may the result. */
    public int better(int hop, int first, int destination) {
        int other = first == NONE ? NONE : awaited[first][destination];
        return label(other, destination) < label(hop, destination) ? other : hop;
    }

    /** How long those who change at the hop's end take to reach the other hop's bay. */
    public int changeSeconds(int hop, int other) {
        for (Hops.Way way : hops.changes(hop)) {
            if (way.bay() == hops.bay(other)) {
                return way.seconds();
            }
        }
        throw new IllegalArgumentException("there is no such change");
    }

    /** The cheapest journey of someone who is at the station by the time. Empty where there is none. */
    public List<Ride> from(Station station, int time, int destination) {
        int hop = NONE;
        for (Hops.Way way : hops.entrances(station)) {
            hop = better(hop, inBays.firstFrom(way.bay(), time + way.seconds()), destination);
        }
        List<Ride> rides = new ArrayList<>();
        for (int boarded = hop; hop >= 0; ) {
            int choice = choice(hop, destination);
            if (choice != STAY) {
                rides.add(new Ride(hops.fromVisit(boarded), hops.toVisit(hop)));
                boarded = choice;
            }
            hop = choice == STAY ? hops.next(hop) : choice;
        }
        return rides;
    }

    public long label(int hop, int destination) {
        return hop == NONE ? Label.NO_JOURNEY : labels[hop][destination];
    }

    public boolean runs(int hop) {
        return arrivals[hop] != Lineup.NEVER;
    }

    public int departs(int hop) {
        return inOrder.time(hop);
    }

    public int arrives(int hop) {
        return arrivals[hop];
    }

    /** The hops that run, bay by bay. */
    public Lineup inBays() {
        return inBays;
    }

    /** The hops that run, all in list 0. */
    public Lineup inOrder() {
        return inOrder;
    }

    /** Whether the hop's labels differ from those of the journeys that these were made from. */
    public boolean isRelabelled(int hop) {
        return relabelled.get(hop);
    }

    /** The hops whose times, or whose passengers' choices, may differ from those. */
    public BitSet reworked() {
        return (BitSet) reworked.clone();
    }
}
