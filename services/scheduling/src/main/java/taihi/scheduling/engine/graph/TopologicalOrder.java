package taihi.scheduling.engine.graph;

import static taihi.scheduling.engine.day.Events.NONE;
import static taihi.scheduling.engine.day.Events.visitOf;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * An order of the events in which every link runs forward, kept true through edits by reordering only between the ends
 * of a new link (Pearce and Kelly, "A dynamic topological sort algorithm for directed acyclic graphs").
 */
final class TopologicalOrder {
    private final Layout layout;
    private final Links links;
    private final int[] events;
    private final int[] ranks;

    TopologicalOrder(Layout layout, Links links, int[] byPlan) {
        this.layout = layout;
        this.links = links;
        events = byPlan;
        ranks = new int[events.length];
        for (int rank = 0; rank < events.length; rank++) {
            ranks[events[rank]] = rank;
        }
    }

    int event(int rank) {
        return events[rank];
    }

    int rank(int event) {
        return ranks[event];
    }

    /**
     * Makes the links into the event run forward. Links that still run backward elsewhere count as not yet added.
     *
     * @return the events of a loop that makes this impossible, each waiting for the one before; else nothing
     */
    List<Integer> admit(int event) {
        if (!layout.isMade(visitOf(event))) {
            return List.of();
        }
        for (int earlier : Arrays.copyOf(links.from, links.into(event))) {
            if (ranks[earlier] > ranks[event]) {
                Map<Integer, Integer> reached = descendants(event, ranks[earlier]);
                if (reached.containsKey(earlier)) {
                    return path(reached, earlier);
                }
                reorder(ancestors(earlier, ranks[event]), reached.keySet());
            }
        }
        return List.of();
    }

    /** Each event that the first leads to, up to a rank, with the event that it was reached from. */
    private Map<Integer, Integer> descendants(int first, int mostRank) {
        Map<Integer, Integer> reached = new HashMap<>(Map.of(first, NONE));
        Deque<Integer> open = new ArrayDeque<>(List.of(first));
        while (!open.isEmpty()) {
            int event = open.remove();
            links.outOf(event, later -> {
                if (ranks[later] > ranks[event]
                        && ranks[later] <= mostRank
                        && reached.putIfAbsent(later, event) == null) {
                    open.add(later);
                }
            });
        }
        return reached;
    }

    private Set<Integer> ancestors(int last, int leastRank) {
        Set<Integer> reached = new HashSet<>(Set.of(last));
        Deque<Integer> open = new ArrayDeque<>(reached);
        while (!open.isEmpty()) {
            int event = open.remove();
            for (int i = links.into(event) - 1; i >= 0; i--) {
                int earlier = links.from[i];
                if (ranks[earlier] < ranks[event] && ranks[earlier] > leastRank && reached.add(earlier)) {
                    open.add(earlier);
                }
            }
        }
        return reached;
    }

    private static List<Integer> path(Map<Integer, Integer> reached, int last) {
        List<Integer> path = new ArrayList<>();
        for (int event = last; event != NONE; event = reached.getOrDefault(event, NONE)) {
            path.add(0, event);
        }
        return path;
    }

    /** Deals the ranks of both sets out again, the first set first, each in its own old order. */
    private void reorder(Set<Integer> first, Set<Integer> second) {
        int[] places = IntStream.concat(sortedRanks(first), sortedRanks(second)).toArray();
        int[] moved = Arrays.stream(places).map(rank -> events[rank]).toArray();
        Arrays.sort(places);
        for (int i = 0; i < places.length; i++) {
            layout.journal.set(events, places[i], moved[i]);
            layout.journal.set(ranks, moved[i], places[i]);
        }
    }

    private IntStream sortedRanks(Set<Integer> some) {
        return some.stream().mapToInt(event -> ranks[event]).sorted();
    }
}
