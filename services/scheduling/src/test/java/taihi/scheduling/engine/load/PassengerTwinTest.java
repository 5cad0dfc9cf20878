package taihi.scheduling.engine.load;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static taihi.scheduling.engine.day.Events.NONE;
import static taihi.scheduling.engine.day.Events.arrival;
import static taihi.scheduling.engine.day.Events.departure;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.jgrapht.Graph;
import org.jgrapht.Graphs;
import org.jgrapht.alg.shortestpath.DijkstraShortestPath;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.DirectedWeightedPseudograph;
import org.junit.jupiter.api.Test;
import taihi.railway.network.Station;
import taihi.railway.passenger.Group;
import taihi.scheduling.engine.RandomDays;
import taihi.scheduling.engine.Scene;
import taihi.scheduling.engine.day.ServiceDay;
import taihi.scheduling.engine.day.Working;
import taihi.scheduling.engine.graph.EventGraph;
import taihi.scheduling.engine.journey.Changing;
import taihi.scheduling.engine.journey.Hops;
import taihi.scheduling.engine.journey.Journeys;

/** Journeys beside Dijkstra's method with a link for every possible change, and loadings beside ones made afresh. */
class PassengerTwinTest {
    /** A weight is the cost times this, plus the time taken: the second only breaks ties. */
    private static final long SCALE = 1 << 20;

    private static final int SOURCE = -1;
    private static final int TARGET = -2;

    @Test
    void journeysEqualDijkstras() {
        int withChanges = 0;
        for (int seed = 0; seed < RandomDays.SEEDS; seed++) {
            RandomDays days = new RandomDays(seed);
            Scene scene = days.scene;
            Hops hops = new Hops(scene.day, new Changing(60 * (seed % 2), 400, 120));
            List<Group> groups = days.groups();
            Demand demand = new Demand(hops, groups);
            Journeys journeys = new Journeys(hops, demand.destinations()).at(scene.graph);
            IntStream.range(0, seed % 6).forEach(unused -> days.tryEdit(days.edit()));
            journeys = journeys.at(scene.graph);
            Graph<Integer, DefaultWeightedEdge> graph = trains(scene, hops);
            for (Group group : groups) {
                int destination = demand.destination(group).orElse(NONE);
                if (destination != NONE) {
                    Station to = demand.destinations().station(destination);
                    List<Journeys.Ride> rides = journeys.from(demand.origin(group), group.startSeconds(), destination);
                    assertThat(weight(rides, group.startSeconds(), to, scene, hops))
                            .as("seed %d, %s", seed, group)
                            .isEqualTo(cheapest(graph, demand.origin(group), group.startSeconds(), to, scene, hops));
                    withChanges += rides.size() > 1 ? 1 : 0;
                }
            }
        }
        assertThat(withChanges).isGreaterThan(RandomDays.SEEDS);
    }

    private static double weight(List<Journeys.Ride> rides, int start, Station to, Scene scene, Hops hops) {
        if (rides.isEmpty()) {
            return Double.POSITIVE_INFINITY;
        }
        int last = rides.get(rides.size() - 1).toVisit();
        int arrives = scene.graph.time(arrival(last))
                + hops.interchanges().walksFrom(scene.day.station(last)).get(to);
        return weight(arrives - start, rides.size() - 1);
    }

    private static double weight(int seconds, int changes) {
        return (double) ((seconds + 120L * changes) * SCALE + seconds);
    }

    private static int[] halts(Scene scene, boolean leaving) {
        Working working = scene.graph.working();
        return IntStream.range(0, scene.day.visitCount())
                .filter(visit -> scene.day.halts(visit) && (leaving ? working.runsOn(visit) : working.runsInto(visit)))
                .toArray();
    }

    private static Graph<Integer, DefaultWeightedEdge> trains(Scene scene, Hops hops) {
        ServiceDay day = scene.day;
        Graph<Integer, DefaultWeightedEdge> graph = new DirectedWeightedPseudograph<>(DefaultWeightedEdge.class);
        for (int visit = 0; visit < day.visitCount(); visit++) {
            if (scene.graph.runsOn(visit)) {
                link(graph, scene, arrival(visit), departure(visit), 0);
                link(graph, scene, departure(visit), arrival(visit + 1), 0);
            }
        }
        int[] leaving = halts(scene, true);
        for (int off : halts(scene, false)) {
            int boarded = off - 1;
            while (!day.halts(boarded)) {
                boarded--;
            }
            for (int on : leaving) {
                int leaves = scene.graph.time(departure(on));
                int gap = leaves - scene.graph.time(arrival(off));
                OptionalInt needed =
                        hops.interchanges().seconds(day.stopId(off), day.station(off), day.stopId(on), day.station(on));
                boolean later = leaves > scene.graph.time(departure(boarded));
                if (later
                        && gap >= needed.orElse(Integer.MAX_VALUE)
                        && day.legIndex(on) != (day.legIndex(off - 1) ^ 1)) {
                    link(graph, scene, arrival(off), departure(on), 1);
                }
                boolean through = day.legIndex(off) == NONE
                        && day.runsThrough(day.run(off))
                        && day.nextWorking(day.run(off)).orElseThrow().firstVisit() == on;
                if (through && gap >= 0 && (later || boarded < on)) {
                    link(graph, scene, arrival(off), departure(on), 0);
                }
            }
        }
        return graph;
    }

    private static void link(Graph<Integer, DefaultWeightedEdge> graph, Scene scene, int from, int to, int changes) {
        Graphs.addEdgeWithVertices(graph, from, to, weight(scene.graph.time(to) - scene.graph.time(from), changes));
    }

    private static double cheapest(
            Graph<Integer, DefaultWeightedEdge> graph, Station from, int start, Station to, Scene scene, Hops hops) {
        graph.removeAllVertices(List.of(SOURCE, TARGET));
        Graphs.addAllVertices(graph, List.of(SOURCE, TARGET));
        for (int on : halts(scene, true)) {
            int wait = scene.graph.time(departure(on)) - start;
            if (wait >= hops.interchanges().walksFrom(from).getOrDefault(scene.day.station(on), Integer.MAX_VALUE)) {
                Graphs.addEdge(graph, SOURCE, departure(on), weight(wait, 0));
            }
        }
        for (int off : halts(scene, false)) {
            Integer walk = hops.interchanges().walksFrom(scene.day.station(off)).get(to);
            if (walk != null) {
                Graphs.addEdge(graph, arrival(off), TARGET, weight(walk, 0));
            }
        }
        return new DijkstraShortestPath<>(graph).getPathWeight(SOURCE, TARGET);
    }

    /** Departures are on whole minutes and walks whole seconds, so everyone within one second goes the same way. */
    @Test
    void lossesEqualThoseOfPassengersTakenSecondBySecond() {
        for (int seed = 0; seed < RandomDays.SEEDS / 5; seed++) {
            RandomDays days = new RandomDays(seed);
            List<Group> groups = days.groups();
            Hops hops = new Hops(days.scene.day, Changing.DEFAULT);
            Demand demand = new Demand(hops, groups);
            Loading loading =
                    Loading.of(demand, new Pricing(100_000, 1, 300, 60, CrowdingCurve.DEFAULT), days.scene.graph);
            double lost = 0;
            double stranded = 0;
            for (Group group : groups) {
                int span = group.endSeconds() - group.startSeconds();
                int destination = demand.destination(group).orElse(NONE);
                for (int i = span == 0 ? 0 : 1; i <= span && destination != NONE; i++) {
                    double people = group.passengers() / Math.max(1, span);
                    int time = group.startSeconds() + i;
                    List<Journeys.Ride> rides = loading.journeys().from(demand.origin(group), time, destination);
                    double cost = Math.floor(
                            weight(rides, time, demand.destinations().station(destination), days.scene, hops) / SCALE);
                    int nonStop = demand.destinations()
                            .nonStopSeconds(demand.origin(group).index(), destination);
                    stranded += rides.isEmpty() ? people : 0;
                    lost += rides.isEmpty() ? 0 : people * (cost + (span == 0 ? 0 : 0.5) - nonStop);
                }
            }
            Loss loss = loading.loss();
            assertThat(loss.timeYen() + loss.transferYen()).as("seed %d", seed).isCloseTo(lost, within(1.0));
            assertThat(loss.stranded()).as("seed %d", seed).isCloseTo(stranded, within(0.001));
        }
    }

    @Test
    void loadingAfterEditsEqualsLoadingAfreshAndNobodyVanishes() {
        double leftBehind = 0;
        for (int seed = 0; seed < RandomDays.SEEDS; seed++) {
            RandomDays days = new RandomDays(seed);
            EventGraph graph = days.scene.graph;
            Demand demand = new Demand(new Hops(graph.day(), Changing.DEFAULT), days.groups());
            Pricing pricing = new Pricing(
                    10 + days.random.nextInt(200), 1.5, 1 + days.random.nextInt(400), 50, CrowdingCurve.DEFAULT);
            Loading loading = Loading.of(demand, pricing, graph);
            EventGraph.Mark base = graph.mark();
            days.addHazards();
            for (int i = 0; i < 15; i++) {
                days.tryEdit(days.edit());
                if (i == 10) {
                    graph.undoTo(base);
                }
                loading = loading.at(graph);
                Loading afresh = Loading.of(demand, pricing, graph);
                Loss loss = loading.loss();
                assertThat(loss).as("seed %d, edit %d", seed, i).isEqualTo(afresh.loss());
                assertThat(loads(loading)).as("seed %d, edit %d", seed, i).isEqualTo(loads(afresh));
                assertThat(loss.arrived() + loss.stranded())
                        .as("seed %d", seed)
                        .isCloseTo(loss.passengers(), within(1e-9));
                assertThat(Arrays.stream(loads(loading)).max().orElseThrow())
                        .isLessThanOrEqualTo(pricing.capacity() * 1.5);
                leftBehind += loss.leftBehind();
            }
        }
        assertThat(leftBehind).isPositive();
    }

    private static double[] loads(Loading loading) {
        return IntStream.range(0, loading.demand.hops.day().visitCount())
                .mapToDouble(loading::load)
                .toArray();
    }
}
