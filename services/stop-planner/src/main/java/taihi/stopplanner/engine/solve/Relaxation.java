package taihi.stopplanner.engine.solve;

import com.google.ortools.graph.MinCostFlow;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The paper's minimum-cost flow: each train is a unit that leaves by one place, and a place holds as many as it has
 * tracks. It knows no order, so its best score is a bound on that of any plan. The paper's chain of nodes for each
 * train is folded into direct arcs, which lets a search take single choices away.
 */
final class Relaxation {
    /** OR-Tools multiplies costs by the number of nodes, and adds some of them up. */
    private static final double MOST_COST_TIMES_NODES = 1e18;

    private final Traffic traffic;

    private final Score[][] scores;
    private final int[][] bestFirst;
    private final long[][] costs;
    private final long metresPerUnit;
    private long arcsSolved;

    Relaxation(Traffic traffic, Prices prices) {
        this.traffic = traffic;
        int size = traffic.size();
        scores = new Score[size][];
        bestFirst = new int[size][];
        long metres = 1;
        long severity = 1;
        long choices = 0;
        long pins = 0;
        for (int train = 0; train < size; train++) {
            Candidate candidate = traffic.train(train);
            Score[] own = new Score[candidate.choiceCount()];
            for (int index = 0; index < own.length; index++) {
                own[index] = prices.of(train, index);
            }
            scores[train] = own;
            bestFirst[train] = IntStream.range(0, own.length)
                    .boxed()
                    .sorted(Comparator.comparing(index -> own[index]))
                    .mapToInt(Integer::intValue)
                    .toArray();
            java.util.LongSummaryStatistics range =
                    Stream.of(own).mapToLong(Score::policyMetres).summaryStatistics();
            metres += Math.max(0, range.getMax()) - Math.min(0, range.getMin());
            pins += candidate.particulars.pin().isPresent() ? 1 : 0;
            severity += Stream.of(own).mapToLong(Score::severity).max().orElse(0);
            choices += Math.min(own.length, size + 1);
        }
        double largest = 32.0 * metres * severity * (size + 2) * (pins + 1) * (choices + size + 2);
        metresPerUnit = (long) Math.ceil(largest / MOST_COST_TIMES_NODES);
        costs = weigh(metres / metresPerUnit + 1 + size, severity, pins);
    }

    /**
     * Turns scores into costs that rank flows the same way. A flow is optimal when no cycle improves it, and a cycle
     * passes the sink once, so it changes the number of trains on each kind of place by at most one. Those counts
     * therefore need only outweigh what follows them once, not once for each train.
     */
    private long[][] weigh(long stopped, long severityRange, long pins) {
        long left = 2 * stopped;
        long severity = 2 * left;
        long crossing = severity * severityRange;
        long line = 2 * crossing;
        long exposed = 4 * crossing;
        long offPin = exposed * (traffic.size() + 1);
        long tooClose = offPin * (pins + 1);
        return Stream.of(scores)
                .map(own -> Stream.of(own)
                        .mapToLong(score -> score.tooClose() * tooClose
                                + score.offPin() * offPin
                                + score.exposed() * exposed
                                + score.onLine() * line
                                + score.atCrossings() * crossing
                                + score.severity() * severity
                                + score.left() * left
                                + score.stopped() * stopped
                                + score.policyMetres() / metresPerUnit)
                        .toArray())
                .toArray(long[][]::new);
    }

    /** False for a group so large that distances had to be rounded. */
    boolean isExact() {
        return metresPerUnit == 1;
    }

    long arcsSolved() {
        return arcsSolved;
    }

    /** The best choice for each train among those left open to it; empty where they do not all fit. */
    Optional<int[]> solve(BitSet[] open) {
        List<int[]> arcs = new ArrayList<>();
        return Flows.solve(flow -> build(flow, open, arcs), flow -> {
            int[] picks = new int[open.length];
            for (int[] arc : arcs) {
                if (flow.getFlow(arc[0]) > 0) {
                    picks[arc[1]] = arc[2];
                }
            }
            return picks;
        });
    }

    private void build(MinCostFlow flow, BitSet[] open, List<int[]> arcs) {
        int sink = open.length;
        Map<Long, Integer> nodes = new HashMap<>();
        flow.setNodeSupply(sink, -open.length);
        for (int train = 0; train < open.length; train++) {
            flow.setNodeSupply(train, 1);
            // With as many places as there are trains one is sure to be free, so worse ones are never needed.
            Set<Integer> places = new HashSet<>();
            for (int i = 0; i < bestFirst[train].length && places.size() < open.length && !places.contains(sink); i++) {
                int index = bestFirst[train][i];
                if (open[train].get(index)) {
                    int node = node(flow, traffic.train(train).choice(index), nodes, sink);
                    places.add(node);
                    arcs.add(new int[] {
                        flow.addArcWithCapacityAndUnitCost(train, node, 1, costs[train][index]), train, index
                    });
                }
            }
        }
        arcsSolved += arcs.size();
    }

    private static int node(MinCostFlow flow, Choice choice, Map<Long, Integer> nodes, int sink) {
        Spot spot = choice.spot();
        if (spot == null || choice.tooClose()) {
            return sink;
        }
        return nodes.computeIfAbsent(spot.place(), place -> {
            int node = sink + 1 + nodes.size();
            flow.addArcWithCapacityAndUnitCost(node, sink, spot.tracks(), 0);
            return node;
        });
    }
}
