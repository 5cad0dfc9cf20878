package taihi.scheduling.engine.solve;

import static taihi.scheduling.engine.day.Events.NONE;
import static taihi.scheduling.engine.day.Events.arrival;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import taihi.scheduling.engine.day.ServiceDay;
import taihi.scheduling.engine.graph.Edit;
import taihi.scheduling.engine.graph.EventGraph;

/**
 * Turns every train back before a closure, so that the line on each side keeps running. One such turn alone may not
 * pay, since the next train then blocks the way, so they are offered together.
 */
final class Shuttles {
    private final EventGraph graph;
    private final ServiceDay day;
    private final Cuts cuts;
    private final Predicate<List<Edit>> make;

    /** @param make applies edits if they are allowed, and says whether it did */
    Shuttles(EventGraph graph, Cuts cuts, Predicate<List<Edit>> make) {
        this.graph = graph;
        this.cuts = cuts;
        this.make = make;
        day = graph.day();
    }

    /** For each station at which trains could turn: all of them, and only the earlier ones. */
    List<List<Edit>> list(BooleanSupplier outOfTime) {
        Map<Integer, List<Integer>> byWayIn = new LinkedHashMap<>();
        day.runs().stream()
                .map(cuts::lastTurnBeforeClosure)
                .filter(visit -> visit != NONE)
                .sorted(Comparator.comparingInt(visit -> day.planned(arrival(visit))))
                .forEach(visit -> byWayIn.computeIfAbsent(day.legIndex(visit - 1), unused -> new ArrayList<>())
                        .add(visit));
        List<List<Edit>> moves = new ArrayList<>();
        for (List<Integer> visits : byWayIn.values()) {
            EventGraph.Mark before = graph.mark();
            List<Edit> turns = new ArrayList<>();
            for (int i = 0; i < visits.size() && !outOfTime.getAsBoolean(); i++) {
                cuts.turnsAtClosure(visits.get(i)).stream()
                        .filter(turn -> make.test(List.of(turn)))
                        .findFirst()
                        .ifPresent(turns::add);
            }
            graph.undoTo(before);
            IntStream.of(turns.size(), turns.size() - 1, turns.size() * 3 / 4, turns.size() / 2, turns.size() / 4)
                    .filter(count -> count > 1)
                    .distinct()
                    .forEach(count -> moves.add(List.copyOf(turns.subList(0, count))));
        }
        return moves;
    }
}
