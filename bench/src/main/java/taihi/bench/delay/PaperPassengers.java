package taihi.bench.delay;

import static taihi.scheduling.engine.day.Events.NONE;
import static taihi.scheduling.engine.day.Events.arrival;
import static taihi.scheduling.engine.day.Events.departure;
import static taihi.scheduling.engine.day.Events.isDeparture;
import static taihi.scheduling.engine.day.Events.visitOf;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jgrapht.Graph;
import org.jgrapht.Graphs;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.DirectedWeightedPseudograph;
import org.jgrapht.traverse.ClosestFirstIterator;
import taihi.railway.network.Course;
import taihi.railway.network.Station;
import taihi.railway.passenger.Group;
import taihi.scheduling.engine.day.ServiceDay;
import taihi.scheduling.engine.journey.Interchanges;

/**
 * Section 3.4 of Nagasaki, Eguchi and Koseki on JGraphT: Dijkstra's method from every departure, and demand spread over
 * the departures that are worth taking. It stops each search once every station is reached. It loads no trains and
 * knows no walks, so it does less than the engine that it is compared with.
 */
final class PaperPassengers {
    private final ServiceDay day;
    private final Graph<Integer, DefaultWeightedEdge> graph =
            new DirectedWeightedPseudograph<>(DefaultWeightedEdge.class);
    private final Map<Station, List<Integer>> departures = new HashMap<>();

    PaperPassengers(ServiceDay day, Interchanges interchanges) {
        this.day = day;
        for (int visit = 0; visit < day.visitCount(); visit++) {
            if (day.legIndex(visit) != NONE) {
                link(arrival(visit), departure(visit), 0);
                link(departure(visit), arrival(visit + 1), 0);
                if (day.halts(visit)) {
                    departures
                            .computeIfAbsent(day.station(visit), unused -> new ArrayList<>())
                            .add(visit);
                }
            }
        }
        departures
                .values()
                .forEach(visits -> visits.sort(Comparator.comparingInt(visit -> day.planned(departure(visit)))));
        for (int visit = 1; visit < day.visitCount(); visit++) {
            if (day.halts(visit) && day.legIndex(visit - 1) != NONE) {
                linkChanges(visit, interchanges);
            }
        }
    }

    /** To the next train of each other kind, and at a trip's end of its own kind too. */
    private void linkChanges(int off, Interchanges interchanges) {
        Set<Course> kinds = new HashSet<>(
                day.legIndex(off) == NONE
                        ? Set.of()
                        : Set.of(day.run(off).trip().course()));
        for (int on : departures.getOrDefault(day.station(off), List.of())) {
            int gap = day.planned(departure(on)) - day.planned(arrival(off));
            if (gap >= 0
                    && !kinds.contains(day.run(on).trip().course())
                    && day.legIndex(on) != (day.legIndex(off - 1) ^ 1)
                    && gap
                            >= interchanges
                                    .seconds(day.stopId(off), day.station(off), day.stopId(on), day.station(on))
                                    .orElse(Integer.MAX_VALUE)) {
                kinds.add(day.run(on).trip().course());
                link(arrival(off), departure(on), interchanges.changing().penaltySeconds());
            }
        }
    }

    private void link(int from, int to, int penalty) {
        Graphs.addEdgeWithVertices(graph, from, to, day.planned(to) - day.planned(from) + penalty);
    }

    /** The sum over all passengers of their time from coming to arriving, and their changes' penalties, in seconds. */
    double cost(List<Group> groups) {
        Map<Integer, Map<Station, Double>> arrivals = new HashMap<>();
        double cost = 0;
        for (Group group : groups) {
            Station to = day.network().station(group.destinationStop()).orElseThrow();
            List<Integer> visits = departures.getOrDefault(
                    day.network().station(group.originStop()).orElseThrow(), List.of());
            double best = Double.POSITIVE_INFINITY;
            for (int i = visits.size() - 1; i >= 0; i--) {
                best = Math.min(
                        best,
                        arrivals.computeIfAbsent(visits.get(i), this::search).getOrDefault(to, best));
                int until = Math.min(group.endSeconds(), day.planned(departure(visits.get(i))));
                int from = Math.max(group.startSeconds(), i == 0 ? 0 : day.planned(departure(visits.get(i - 1))));
                if (from < until) {
                    cost += group.passengers()
                            * (until - from)
                            / (group.endSeconds() - group.startSeconds())
                            * (best - (from + until) / 2.0);
                }
            }
        }
        return cost;
    }

    private Map<Station, Double> search(int visit) {
        Map<Station, Double> reached = new HashMap<>(Map.of(day.station(visit), 0.0));
        ClosestFirstIterator<Integer, DefaultWeightedEdge> events = new ClosestFirstIterator<>(graph, departure(visit));
        while (events.hasNext() && reached.size() < departures.size()) {
            int event = events.next();
            if (!isDeparture(event) && day.halts(visitOf(event))) {
                reached.putIfAbsent(
                        day.station(visitOf(event)),
                        day.planned(departure(visit)) + events.getShortestPathLength(event));
            }
        }
        return reached;
    }
}
