package taihi.bench.delay;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jgrapht.Graph;
import org.jgrapht.Graphs;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.DirectedWeightedPseudograph;
import org.jgrapht.traverse.TopologicalOrderIterator;
import taihi.scheduling.engine.day.Rules;
import taihi.scheduling.engine.day.ServiceDay;
import taihi.scheduling.engine.graph.Edit;
import taihi.scheduling.engine.graph.EventGraph;

/** Times a full pass beside the paper's method on JGraphT, and one delay beside the full pass. Arguments: GTFS DATE. */
public final class Spreading {
    private static final int DELAYS = 2000;

    private Spreading() {}

    public static void main(String[] args) {
        ServiceDay day = Inputs.day(args[0], args[1], Optional.empty());
        EventGraph graph = new EventGraph(day, Rules.DEFAULT);
        Inputs.busyMillis(20, graph::passOverAll);
        double full = Inputs.busyMillis(21, graph::passOverAll);

        delays(graph);
        long workedBefore = graph.eventsWorkedOut();
        double[] one = delays(graph);
        double mean = Arrays.stream(one).average().orElseThrow();
        System.out.printf(
                Locale.ROOT,
                "one delay: mean %.3f ms for %d events, %.0f times as fast as a full pass; median %.3f ms, p99 %.2f ms%n",
                mean,
                (graph.eventsWorkedOut() - workedBefore) / DELAYS,
                full / mean,
                one[DELAYS / 2],
                one[DELAYS * 99 / 100]);

        Graph<Integer, DefaultWeightedEdge> plain = plain(graph);
        List<Integer> order = new ArrayList<>();
        double sorting = Inputs.busyMillis(1, () -> new TopologicalOrderIterator<>(plain).forEachRemaining(order::add));
        int[] times = new int[day.eventCount() + 1];
        double theirs = Inputs.busyMillis(5, () -> pass(plain, order, times));
        boolean same = IntStream.range(0, day.eventCount()).allMatch(event -> times[event] == graph.time(event));
        System.out.printf(
                Locale.ROOT,
                "full pass over %d events: %.1f ms; JGraphT %.0f ms, %.0f times as long, or with its sort %.0f times; same times: %s%n",
                day.eventCount(),
                full,
                theirs,
                theirs / full,
                (theirs + sorting) / full,
                same);
    }

    /** Random departures, each late by 1 to 15 minutes, one at a time. Returns the milliseconds of each, sorted. */
    private static double[] delays(EventGraph graph) {
        SplittableRandom random = new SplittableRandom(1);
        EventGraph.Mark planned = graph.mark();
        return DoubleStream.generate(() -> {
                    Edit delay = new Edit.Delay(random.nextInt(graph.day().visitCount()), 60 * random.nextInt(1, 16));
                    double millis = Inputs.busyMillis(1, () -> graph.apply(delay));
                    graph.undoTo(planned);
                    return millis;
                })
                .limit(DELAYS)
                .sorted()
                .toArray();
    }

    /** The same links, and the paper's sixth kind from one more node. */
    private static Graph<Integer, DefaultWeightedEdge> plain(EventGraph graph) {
        Graph<Integer, DefaultWeightedEdge> plain = new DirectedWeightedPseudograph<>(DefaultWeightedEdge.class);
        int midnight = graph.day().eventCount();
        for (int event = 0; event < midnight; event++) {
            Graphs.addEdgeWithVertices(plain, midnight, event, graph.day().planned(event));
            for (EventGraph.Link link : graph.linksInto(event)) {
                Graphs.addEdgeWithVertices(plain, link.earlier(), event, link.seconds());
            }
        }
        return plain;
    }

    private static void pass(Graph<Integer, DefaultWeightedEdge> plain, List<Integer> order, int[] times) {
        for (Integer event : order) {
            int time = 0;
            for (DefaultWeightedEdge link : plain.incomingEdgesOf(event)) {
                time = Math.max(time, times[plain.getEdgeSource(link)] + (int) plain.getEdgeWeight(link));
            }
            times[event] = time;
        }
    }
}
