package taihi.scheduling.engine.solve;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import taihi.scheduling.engine.graph.Edit;
import taihi.scheduling.engine.graph.EventGraph;
import taihi.scheduling.engine.load.Loading;

/**
 * Searches for a better way to recover. In each round it prices a batch of moves and takes the best, then those of the
 * rest that still help. An action is taken only if it lowers the cost, so the plan is never worse than doing nothing.
 */
public final class Rescheduler {
    private static final int BATCH = 24;

    /** An action must save this share of what the trouble adds, to be worth a dispatcher's time. */
    private static final double LEAST_SHARE = 0.001;

    private final EventGraph graph;
    private final Effort effort;
    private final Past past;
    private final Moves moves;
    private final EventGraph.Mark start;
    private final Price untouched;
    private final double leastSaving;
    private final List<Action> actions = new ArrayList<>();
    private Price price;
    private int plansTried;

    private Rescheduler(EventGraph graph, Optional<Loading> planned, OptionalInt at, Effort effort) {
        this.graph = graph;
        this.effort = effort;
        past = new Past(graph, at);
        moves = new Moves(graph, past, planned, effort);
        start = graph.mark();
        untouched = Price.of(graph, planned);
        price = untouched;
        double added = untouched.cost()
                - planned.map(loading -> loading.loss().totalYen()).orElse(0.0);
        leastSaving = Math.max(1, added * LEAST_SHARE);
    }

    /**
     * Leaves the graph with the proposed actions applied.
     *
     * @param planned the passengers on the undisturbed timetable; without them the trains' lateness is cut instead
     * @param at when the dispatcher acts, in seconds of the day; else when the trouble starts
     */
    public static Proposal search(EventGraph graph, Optional<Loading> planned, OptionalInt at, Effort effort) {
        Rescheduler search = new Rescheduler(graph, planned, at, effort);
        Proposal.Ending ending = search.run();
        return new Proposal(List.copyOf(search.actions), search.past.now, search.plansTried, ending);
    }

    private Proposal.Ending run() {
        Set<List<Edit>> tried = new HashSet<>();
        boolean changedSinceAllTried = false;
        boolean shuttling = true;
        while (shuttling && limit().isEmpty() && actions.size() < effort.mostActions()) {
            shuttling = takeBest(moves.shuttles(), tried);
        }
        while (limit().isEmpty()) {
            if (actions.size() >= effort.mostActions() && !dropNeedless()) {
                return limit().orElse(Proposal.Ending.ACTION_LIMIT);
            }
            Optional<List<List<Edit>>> untried = moves.list(price, tried);
            List<List<Edit>> listed = untried.orElse(List.of());
            boolean improved = false;
            for (int from = 0; from < listed.size() && !improved && limit().isEmpty(); from += BATCH) {
                improved = takeBest(listed.subList(from, Math.min(listed.size(), from + BATCH)), tried);
            }
            changedSinceAllTried |= improved;
            if (untried.isEmpty() && limit().isEmpty()) {
                if (!changedSinceAllTried) {
                    return Proposal.Ending.NOTHING_BETTER;
                }
                // A move that was of no use before may help now.
                dropNeedless();
                tried.clear();
                changedSinceAllTried = false;
            }
        }
        return limit().orElseThrow();
    }

    private Optional<Proposal.Ending> limit() {
        if (plansTried >= effort.mostPlans()) {
            return Optional.of(Proposal.Ending.WORK_LIMIT);
        }
        return effort.outOfTime().getAsBoolean() ? Optional.of(Proposal.Ending.TIME_LIMIT) : Optional.empty();
    }

    private boolean takeBest(List<List<Edit>> batch, Set<List<Edit>> tried) {
        List<Action> helpful = new ArrayList<>();
        for (int i = 0; i < batch.size() && limit().isEmpty(); i++) {
            List<Edit> move = batch.get(i);
            EventGraph.Mark before = graph.mark();
            double saved =
                    priced(move).map(after -> price.cost() - after.cost()).orElse(0.0);
            graph.undoTo(before);
            if (saved >= leastSaving) {
                helpful.add(new Action(move, saved));
            } else {
                tried.add(move);
            }
        }
        helpful.sort(Comparator.comparingDouble(action -> -action.saved()));
        for (int i = 0;
                i < helpful.size() && actions.size() < effort.mostActions() && (i == 0 || limit().isEmpty());
                i++) {
            // One that has lost much of its worth to those before it waits for the next round, with the new moves.
            take(
                    helpful.get(i).edits(),
                    Math.max(
                            leastSaving,
                            Math.max(
                                    helpful.get(i).saved() * 0.8, helpful.get(0).saved() * 0.1)));
        }
        return !helpful.isEmpty();
    }

    /** Applies the move and prices the result. No saving makes up for stranding more people. */
    private Optional<Price> priced(List<Edit> move) {
        plansTried++;
        return moves.make(move)
                ? Optional.of(Price.of(graph, price.loading())).filter(after -> after.stranded() <= price.stranded())
                : Optional.empty();
    }

    private void take(List<Edit> move, double least) {
        EventGraph.Mark before = graph.mark();
        Optional<Price> after = priced(move).filter(each -> price.cost() - each.cost() >= least);
        if (after.isPresent()) {
            actions.add(new Action(move, price.cost() - after.get().cost()));
            price = after.get();
        } else {
            graph.undoTo(before);
        }
    }

    /** Drops the actions that later ones have made needless, and returns whether there were any. */
    private boolean dropNeedless() {
        int count = actions.size();
        for (int i = count - 2; i >= 0 && limit().isEmpty(); i = Math.min(i, actions.size()) - 1) {
            List<Action> all = List.copyOf(actions);
            List<Action> others = new ArrayList<>(all);
            others.remove(i);
            Price with = price;
            graph.undoTo(start);
            if (priced(edits(others))
                    .filter(without -> without.cost() < with.cost() + leastSaving)
                    .isPresent()) {
                graph.undoTo(start);
                actions.clear();
                price = untouched;
                others.forEach(action -> take(action.edits(), 1));
                if (price.cost() < with.cost() + leastSaving) {
                    continue;
                }
            }
            graph.undoTo(start);
            edits(all).forEach(graph::apply);
            actions.clear();
            actions.addAll(all);
            price = with;
        }
        return actions.size() < count;
    }

    private static List<Edit> edits(List<Action> some) {
        return some.stream().flatMap(action -> action.edits().stream()).toList();
    }
}
