package taihi.scheduling.engine.load;

import static taihi.scheduling.engine.day.Events.NONE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import taihi.scheduling.engine.day.Times;
import taihi.scheduling.engine.journey.Journeys;
import taihi.scheduling.engine.journey.Lineup;

/**
 * The day's passengers on its trains, loaded departure by departure in order of time. It never changes: {@link #at}
 * makes another, and loads again only the hops whose times, choices or boarders differ.
 */
public final class Loading {
    /** @param seconds the least time that it takes */
    public record Change(int fromVisit, int toVisit, int seconds, double passengers) {}

    /** Those whom one hop has sent to wait for another. */
    private record Sent(int from, List<Party> parties) {}

    private static final Sent[] NOBODY = {};

    final Demand demand;
    final Pricing pricing;
    final Journeys journeys;
    final Boardings boardings;

    private final Trainload[] loads;
    private final Sent[][] waiting;
    private final BitSet redone;

    /** With no train running. */
    private Loading(Demand demand, Pricing pricing) {
        this.demand = demand;
        this.pricing = pricing;
        journeys = new Journeys(demand.hops, demand.destinations);
        boardings = new Boardings(demand);
        loads = new Trainload[demand.hops.count()];
        waiting = new Sent[loads.length][];
        Arrays.fill(loads, Trainload.EMPTY);
        Arrays.fill(waiting, NOBODY);
        redone = new BitSet();
    }

    private Loading(Loading before, Times times) {
        demand = before.demand;
        pricing = before.pricing;
        journeys = before.journeys.at(times);
        redone = journeys.reworked();
        boardings = new Boardings(before.boardings, journeys, redone);
        loads = before.loads.clone();
        waiting = before.waiting.clone();
    }

    public static Loading of(Demand demand, Pricing pricing, Times times) {
        return new Loading(demand, pricing).at(times);
    }

    /** The loading when the trains run at other times. */
    public Loading at(Times times) {
        Loading loading = new Loading(this, times);
        loading.load();
        return loading;
    }

    private void load() {
        Lineup order = journeys.inOrder();
        // Those left behind choose among all later trains, so a full train is always looked at again.
        for (int hop = 0; hop < loads.length; hop++) {
            if (loads[hop].leftBehind > 0) {
                redone.set(hop);
            }
        }
        // A hop that now leaves after one that it used to feed must give its passengers back before that one is loaded.
        for (int hop : redone.stream().toArray()) {
            if (!journeys.runs(hop) || feedsEarlier(hop)) {
                replace(hop, Trainload.EMPTY);
            }
        }
        for (int position = 0; position < order.size(0); position++) {
            int hop = order.item(0, position);
            if (redone.get(hop)) {
                replace(hop, new Trainload(hop, onBoard(hop), parties(hop), this));
            }
        }
    }

    private boolean feedsEarlier(int hop) {
        for (int other : loads[hop].sent.keySet()) {
            if (journeys.inOrder().isBefore(other, hop)) {
                return true;
            }
        }
        return loads[hop].staying.length > 0 && !journeys.goesOn(hop);
    }

    private long[] onBoard(int hop) {
        int previous = demand.hops.previous(hop);
        return (previous == NONE ? Trainload.EMPTY : loads[previous]).staying;
    }

    private List<List<Party>> parties(int hop) {
        return waiting[hop].length == 0
                ? List.of()
                : Arrays.stream(waiting[hop]).map(Sent::parties).toList();
    }

    private void replace(int hop, Trainload load) {
        Trainload old = loads[hop];
        loads[hop] = load;
        if (!Arrays.equals(old.staying, load.staying)) {
            redone.set(demand.hops.next(hop));
        }
        old.sent.forEach((other, parties) -> {
            if (!parties.equals(load.sent.get(other))) {
                waiting[other] = Arrays.stream(waiting[other])
                        .filter(sent -> sent.from != hop)
                        .toArray(Sent[]::new);
                redone.set(other);
            }
        });
        load.sent.forEach((other, parties) -> {
            if (!parties.equals(old.sent.get(other))) {
                waiting[other] = Arrays.copyOf(waiting[other], waiting[other].length + 1);
                waiting[other][waiting[other].length - 1] = new Sent(hop, parties);
                redone.set(other);
            }
        });
    }

    public Loss loss() {
        Boardings.Totals setOut = boardings.totals();
        double seconds = -setOut.idealSeconds();
        double crowding = 0;
        long transfers = 0;
        long arrived = demand.walkers;
        long stranded = setOut.stranded();
        double leftBehind = 0;
        for (Trainload load : loads) {
            seconds += load.endSeconds;
            crowding += load.crowdingSeconds;
            transfers += load.transfers;
            arrived += load.arrived;
            stranded += load.stranded;
            leftBehind += load.leftBehind / Influx.UNITS;
        }
        return new Loss(
                pricing.yen(seconds),
                pricing.yen(crowding),
                pricing.yen(transfers
                        / Influx.UNITS
                        * demand.hops.interchanges().changing().penaltySeconds()),
                pricing.yen(stranded / Influx.UNITS * Pricing.STRANDED_SECONDS),
                demand.total / Influx.UNITS,
                arrived / Influx.UNITS,
                stranded / Influx.UNITS,
                transfers / Influx.UNITS,
                leftBehind);
    }

    /** How many are on board as the train leaves the visit, whether it halts there or passes. */
    public double load(int visit) {
        int halt = visit;
        while (!demand.hops.day().halts(halt)) {
            halt--;
        }
        return leaving(halt).load / Influx.UNITS;
    }

    /** How many the train leaves on the platform because it is full. */
    public double leftBehind(int visit) {
        return leaving(visit).leftBehind / Influx.UNITS;
    }

    /** Each change that passengers make, as a visit where they get off and one where they get on. */
    public List<Change> changes() {
        List<Change> changes = new ArrayList<>();
        for (int hop = 0; hop < loads.length; hop++) {
            int end = demand.hops.toVisit(hop);
            int leg = demand.hops.day().legIndex(end - 1);
            for (Map.Entry<Integer, List<Party>> sent : new TreeMap<>(loads[hop].sent).entrySet()) {
                long units = sent.getValue().stream()
                        .filter(party -> party.cameBy() == leg)
                        .mapToLong(Party::units)
                        .sum();
                if (units > 0) {
                    changes.add(new Change(
                            end,
                            demand.hops.fromVisit(sent.getKey()),
                            journeys.changeSeconds(hop, sent.getKey()),
                            units / Influx.UNITS));
                }
            }
        }
        return changes;
    }

    private Trainload leaving(int visit) {
        int hop = demand.hops.leaving(visit);
        return hop == NONE ? Trainload.EMPTY : loads[hop];
    }

    public Demand demand() {
        return demand;
    }

    public Journeys journeys() {
        return journeys;
    }

    /** How many hops were loaded again to make this from the last. */
    public int hopsRedone() {
        return redone.cardinality();
    }
}
