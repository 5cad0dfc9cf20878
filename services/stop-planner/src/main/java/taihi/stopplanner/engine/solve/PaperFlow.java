package taihi.stopplanner.engine.solve;

import com.google.ortools.graph.MinCostFlow;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import taihi.railway.rules.Zone;
import taihi.stopplanner.engine.plan.Order;
import taihi.stopplanner.engine.plan.Policy;
import taihi.stopplanner.engine.plan.Situation;

/**
 * The network of Ozaki, Watanabe and Fukasawa (section 2.2) as published: a chain of stations and crossings for each
 * train, cut at the first forecast hazard. It has no time, no braking and no order. Where the paper would find no
 * flow, a train stops where it is, at a cost above any place.
 */
public final class PaperFlow {
    /** The paper's costs are 1 for a station and 5 for a crossing. The policy adds less than one such unit. */
    private static final long UNIT = 10_000_000_000L;
    /** The policy counts places in this unit. Less than one of these again breaks ties. */
    private static final long PLACE = 1_000_000;

    private static final int SINK = 0;

    private record Exit(int arc, Candidate train, Choice choice) {}

    private final Policy policy;
    private final double now;
    private final List<Exit> exits = new ArrayList<>();
    private final Map<Long, Integer> placeNodes = new HashMap<>();
    private int nodes = 1;

    private PaperFlow(Policy policy, double now) {
        this.policy = policy;
        this.now = now;
    }

    public static Solution solve(Situation situation, Policy policy) {
        List<Candidate> trains = IntStream.range(0, situation.trains().size())
                .mapToObj(number -> new Candidate(situation, number))
                .toList();
        PaperFlow network = new PaperFlow(policy, situation.now());
        List<Order> orders = Flows.solve(
                        flow -> {
                            flow.setNodeSupply(SINK, -trains.size());
                            trains.forEach(train -> network.addChain(flow, train));
                        },
                        flow -> network.exits.stream()
                                .filter(exit -> flow.getFlow(exit.arc) > 0)
                                .map(exit -> exit.train.order(exit.choice, exit.choice.resume(), Optional.empty()))
                                .toList())
                .orElseThrow();
        return new Solution(Stays.flagged(orders, trains), false);
    }

    private void addChain(MinCostFlow flow, Candidate train) {
        int node = nodes++;
        flow.setNodeSupply(node, 1);
        Optional<Zone> cut = train.hazards.zones().stream().min(Comparator.comparingDouble(Zone::from));
        if (cut.isEmpty()) {
            addExit(flow, node, SINK, 0, train, train.run());
            return;
        }
        if (!train.started) {
            train.offerHold();
            addExit(flow, node, SINK, 0, train, train.choice(0));
            return;
        }
        double release = Math.max(now, cut.get().end());
        addExit(flow, node, SINK, 100 * UNIT, train, train.stop(train.spots.at(train.front), release, false));
        List<Spot> spots =
                train.spots.stationsAndCrossings(train.front, cut.get().from());
        for (int i = 0; i < spots.size(); i++) {
            Spot spot = spots.get(i);
            int next = nodes++;
            flow.addArcWithCapacityAndUnitCost(node, next, 1, 0);
            node = next;
            int stationsAfter = (int) spots.subList(i + 1, spots.size()).stream()
                    .filter(Spot::isStation)
                    .count();
            long cost = (spot.isStation() ? 1 : 5) * UNIT + policyCost(i, spots.size() - 1 - i, stationsAfter);
            addExit(flow, node, placeNode(flow, spot), cost, train, train.stop(spot, release, false));
        }
    }

    /**
     * The paper gives each policy's costs in words only. Of equal flows the one with the more even runs is taken,
     * which gives the paper's own figure 3.
     */
    private long policyCost(long placesBefore, long placesAfter, int stationsAfter) {
        long cost = switch (policy) {
            case PACK -> placesAfter * PLACE;
            case AWAY -> placesBefore * PLACE;
            case SPREAD -> placesAfter * PLACE + (stationsAfter % 2) * UNIT / 2;
        };
        return Math.min(cost + placesBefore * placesBefore, UNIT - 1);
    }

    private int placeNode(MinCostFlow flow, Spot spot) {
        return placeNodes.computeIfAbsent(spot.place(), place -> {
            flow.addArcWithCapacityAndUnitCost(nodes, SINK, spot.tracks(), 0);
            return nodes++;
        });
    }

    private void addExit(MinCostFlow flow, int from, int to, long cost, Candidate train, Choice choice) {
        exits.add(new Exit(flow.addArcWithCapacityAndUnitCost(from, to, 1, cost), train, choice));
    }
}
