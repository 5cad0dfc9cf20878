package taihi.scheduling.engine.solve;

import static taihi.scheduling.engine.day.Events.departure;
import static taihi.scheduling.engine.day.Events.isDeparture;
import static taihi.scheduling.engine.day.Events.visitOf;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import taihi.railway.problem.TaihiException;
import taihi.scheduling.engine.day.ServiceDay;
import taihi.scheduling.engine.graph.Edit;
import taihi.scheduling.engine.graph.EventGraph;
import taihi.scheduling.engine.load.Loading;

/** The moves worth pricing in the graph's present state, the most promising first. */
final class Moves {
    private static final int LEAST_LATE_SECONDS = 30;

    /** Of each kind, a round screens this many moves, or fewer once they have had this many events worked out. */
    private static final int MOST_SCREENED = 60;

    private static final int MOST_EVENTS = 400_000;

    private final EventGraph graph;
    private final ServiceDay day;
    private final Past past;
    private final Optional<Holds> holds;
    private final Cuts cuts;
    private final Effort effort;
    private final Random random;
    private final int forbiddenWaits;

    Moves(EventGraph graph, Past past, Optional<Loading> planned, Effort effort) {
        this.graph = graph;
        this.past = past;
        this.effort = effort;
        day = graph.day();
        holds = planned.map(loading -> new Holds(graph, past, loading));
        cuts = new Cuts(graph, past);
        random = new Random(effort.seed());
        forbiddenWaits = graph.forbiddenWaits();
    }

    /** Applies the edits. Returns false, with the graph as it was, where they cannot be made or change the past. */
    boolean make(List<Edit> edits) {
        EventGraph.Mark before = graph.mark();
        try {
            edits.forEach(graph::apply);
            if (past.allows(graph.changedSince(before)) && graph.forbiddenWaits() <= forbiddenWaits) {
                return true;
            }
        } catch (TaihiException refused) {
            // A deadlock, most likely. The search goes on to the next move.
        }
        graph.undoTo(before);
        return false;
    }

    /**
     * Holds and cuts help only passengers, so without demand there are none.
     *
     * @param tried moves to leave out; gains those that are found to be impossible or of no use
     * @return empty once every move has been tried
     */
    Optional<List<List<Edit>>> list(Price price, Set<List<Edit>> tried) {
        int[] late = IntStream.range(0, day.visitCount())
                .filter(visit -> graph.runsOn(visit) && !past.has(departure(visit)))
                .filter(visit -> graph.time(departure(visit)) - day.planned(departure(visit)) >= LEAST_LATE_SECONDS)
                .toArray();
        List<Guess> reorders = new ArrayList<>();
        Reorders lister = new Reorders(graph);
        Arrays.stream(late).forEach(visit -> lister.at(visit, each -> weight(each, price), reorders));
        List<Guess> cutting = new ArrayList<>();
        List<Guess> holding = new ArrayList<>();
        price.loading().ifPresent(loading -> {
            Arrays.stream(late).mapToObj(day::run).distinct().forEach(run -> cuts.of(run, cutting));
            holding.addAll(holds.orElseThrow().list(late, loading));
            holding.removeIf(guess ->
                    guess.edits().stream().anyMatch(edit -> !day.tracks().mayWaitAt(edit.visit())));
        });
        List<List<List<Edit>>> kinds = Stream.of(reorders, cutting, holding)
                .map(guesses -> inOrder(guesses, tried))
                .toList();
        if (kinds.stream().allMatch(List::isEmpty)) {
            return Optional.empty();
        }
        return Optional.of(
                inTurn(List.of(screen(kinds.get(0), price, tried), screen(kinds.get(1), price, tried), kinds.get(2))));
    }

    /** Whole shuttle services round each closure. */
    List<List<Edit>> shuttles() {
        return holds.isEmpty() || graph.closures().isEmpty()
                ? List.of()
                : new Shuttles(graph, cuts, this::make).list(effort.outOfTime());
    }

    /** The seed decides among equal guesses. */
    private List<List<Edit>> inOrder(List<Guess> guesses, Set<List<Edit>> tried) {
        Collections.shuffle(guesses, random);
        return guesses.stream()
                .filter(guess -> !tried.contains(guess.edits()))
                .sorted(Comparator.comparingDouble(guess -> -guess.saved()))
                .map(Guess::edits)
                .distinct()
                .limit(MOST_SCREENED)
                .toList();
    }

    /** The graph alone is quick to ask, and tells which moves bring the people on board any earlier. */
    private List<List<Edit>> screen(List<List<Edit>> moves, Price price, Set<List<Edit>> tried) {
        int[] before = IntStream.range(0, moves.isEmpty() ? 0 : day.eventCount())
                .map(graph::time)
                .toArray();
        long limit = graph.eventsWorkedOut() + MOST_EVENTS;
        List<Guess> kept = new ArrayList<>();
        for (int i = 0;
                i < moves.size()
                        && graph.eventsWorkedOut() < limit
                        && !effort.outOfTime().getAsBoolean();
                i++) {
            EventGraph.Mark mark = graph.mark();
            double saved = make(moves.get(i)) ? savedOnBoard(before, graph.changedSince(mark), price) : 0;
            graph.undoTo(mark);
            if (saved > 0) {
                kept.add(new Guess(moves.get(i), saved));
            } else {
                tried.add(moves.get(i));
            }
        }
        return inOrder(kept, tried);
    }

    private static double weight(int visit, Price price) {
        return 1 + price.loading().map(loading -> loading.load(visit)).orElse(0.0);
    }

    /** Positive where any train gains. A train that is cancelled counts as no gain and no loss. */
    private double savedOnBoard(int[] before, BitSet changed, Price price) {
        double gained = 0;
        double lost = 0;
        for (int event = changed.nextSetBit(0); event >= 0; event = changed.nextSetBit(event + 1)) {
            int visit = visitOf(event);
            if (!isDeparture(event) && visit > 0 && graph.runsOn(visit - 1)) {
                double saved = weight(visit - 1, price) * (before[event] - graph.time(event));
                gained += Math.max(0, saved);
                lost += Math.max(0, -saved);
            }
        }
        return gained * gained / (gained + lost + 1);
    }

    private static List<List<Edit>> inTurn(List<List<List<Edit>>> kinds) {
        List<List<Edit>> all = new ArrayList<>();
        for (int i = 0; i < kinds.stream().mapToInt(List::size).max().orElse(0); i++) {
            for (List<List<Edit>> kind : kinds) {
                if (i < kind.size()) {
                    all.add(kind.get(i));
                }
            }
        }
        return all;
    }
}
