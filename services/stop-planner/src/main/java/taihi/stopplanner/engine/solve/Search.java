package taihi.stopplanner.engine.solve;

import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.stream.Stream;

/**
 * Branch and bound over the flow. Where the flow has a train pass one that has stopped, the search tries both ways
 * out: the follower stays behind, or the stop is made elsewhere. Each flow is also mended into a plan, so there is
 * one to give whenever the work runs out.
 */
final class Search {

    /** The choices still open to each train, and the best flow among them. */
    private static final class Node {
        final BitSet[] open;
        final int[] picks;
        final Score bound;

        Node(BitSet[] open, int[] picks, Score bound) {
            this.open = open;
            this.picks = picks;
            this.bound = bound;
        }
    }

    private final Traffic traffic;
    private final Prices prices;
    private final Relaxation relaxation;
    private final Requeuing requeuing;
    private final Node root;
    private final PriorityQueue<Node> waiting = new PriorityQueue<>(Comparator.comparing(node -> node.bound));
    private Assignment best;
    private Score bestScore;
    private long pairsChecked;

    /** @param start a plan without conflicts */
    Search(Traffic traffic, Prices prices, Assignment start) {
        this.traffic = traffic;
        this.prices = prices;
        relaxation = new Relaxation(traffic, prices);
        requeuing = new Requeuing(traffic, prices);
        BitSet[] all = new BitSet[traffic.size()];
        for (int train = 0; train < all.length; train++) {
            all[train] = new BitSet();
            all[train].set(0, traffic.train(train).choiceCount());
        }
        root = node(all).orElseThrow();
        best = start;
        bestScore = prices.actual(best);
        offer(requeuing.pushBack(new Assignment(traffic, root.picks), true));
        waiting.add(root);
    }

    /** Keeps a plan without conflicts if it is the best so far. */
    private void offer(Assignment plan) {
        Score score = prices.actual(plan);
        if (score.isBetterThan(bestScore)) {
            best = plan;
            bestScore = score;
        }
    }

    boolean isDone() {
        return waiting.isEmpty() || !waiting.element().bound.isBetterThan(bestScore);
    }

    boolean isOptimal() {
        return isDone() && relaxation.isExact();
    }

    /** @param work in arcs and pairs of trains, not in time, so that one input always gives one plan */
    void run(long work) {
        long limit = workDone() + work;
        while (!isDone() && workDone() < limit) {
            // Dives along the better branch, since plans lie deep, and leaves the other for later.
            List<Node> branches = List.of(waiting.remove());
            while (!branches.isEmpty() && workDone() < limit) {
                waiting.addAll(branches.subList(1, branches.size()));
                branches = expand(branches.get(0));
            }
            waiting.addAll(branches);
        }
    }

    private long workDone() {
        return relaxation.arcsSolved() + pairsChecked;
    }

    /** The best plan so far, with no follower needlessly beyond its leader. */
    Assignment best() {
        Assignment tidy = new Assignment(traffic, requeuing.untangle(best.picks(), root.open));
        boolean asGood = tidy.conflicts().isEmpty() && !bestScore.isBetterThan(prices.actual(tidy));
        return asGood ? tidy.released() : best;
    }

    /** The branches of a node that could still beat the best plan, the more promising first. */
    private List<Node> expand(Node node) {
        pairsChecked += (long) traffic.size() * traffic.size();
        Assignment flow = new Assignment(traffic, node.picks);
        offer(requeuing.pushBack(flow, false));
        if (!node.bound.isBetterThan(bestScore)) {
            return List.of();
        }
        List<BitSet[]> branches = flow.conflicts().stream()
                // Measured on real timetables: to settle the costliest and rearmost conflict first proves the most.
                .max(Comparator.comparing((Conflict conflict) -> priceOfYielding(conflict, node))
                        .thenComparingDouble(Conflict::time))
                .map(conflict -> branchOn(conflict, node))
                .orElseGet(() -> branchOnFirstFree(flow.caughtByWaiting(), node));
        return branches.stream()
                .flatMap(open -> node(open).stream())
                .filter(branch -> branch.bound.isBetterThan(bestScore))
                .sorted(Comparator.comparing(branch -> branch.bound))
                .toList();
    }

    private Score priceOfYielding(Conflict conflict, Node node) {
        int train = conflict.train();
        return prices.of(train, prices.best(train, 0, conflict.lastAllowed()))
                .countsAbove(prices.of(train, node.picks[train]));
    }

    private List<BitSet[]> branchOn(Conflict conflict, Node node) {
        int train = conflict.train();
        int boundary = conflict.lastAllowed() + 1;
        if (node.open[train].nextSetBit(0) >= boundary) {
            return branchOnFirstFree(conflict.fixed(), node);
        }
        BitSet[] staysBehind = copy(node.open);
        staysBehind[train].clear(boundary, traffic.train(train).choiceCount());
        BitSet[] getsThere = copy(node.open);
        getsThere[train].clear(0, boundary);
        clearTheWay(train, getsThere);
        return List.of(staysBehind, getsThere);
    }

    /** None where all the trains are down to one choice: the node then has nothing better to give. */
    private static List<BitSet[]> branchOnFirstFree(List<Integer> trains, Node node) {
        for (int train : trains) {
            if (node.open[train].cardinality() > 1) {
                BitSet[] elsewhere = copy(node.open);
                elsewhere[train].clear(node.picks[train]);
                BitSet[] there = copy(node.open);
                there[train].clear();
                there[train].set(node.picks[train]);
                return List.of(elsewhere, there);
            }
        }
        return List.of();
    }

    /** Takes from the other trains every stop that would by itself block this one short of its nearest choice. */
    private void clearTheWay(int follower, BitSet[] open) {
        int nearest = open[follower].nextSetBit(0);
        for (int train = 0; train < open.length; train++) {
            for (int index = open[train].nextSetBit(0);
                    index >= 0 && train != follower;
                    index = open[train].nextSetBit(index + 1)) {
                Choice stop = traffic.train(train).choice(index);
                for (Encounter encounter : traffic.encounters(train, index, other -> other == follower)) {
                    if (encounter.lastBehind() < nearest && traffic.bars(train, stop, encounter)) {
                        open[train].clear(index);
                    }
                }
            }
        }
    }

    private Optional<Node> node(BitSet[] open) {
        if (Stream.of(open).anyMatch(BitSet::isEmpty)) {
            return Optional.empty();
        }
        return relaxation.solve(open).map(picks -> new Node(open, requeuing.untangle(picks, open), prices.of(picks)));
    }

    private static BitSet[] copy(BitSet[] open) {
        return Stream.of(open).map(each -> (BitSet) each.clone()).toArray(BitSet[]::new);
    }
}
