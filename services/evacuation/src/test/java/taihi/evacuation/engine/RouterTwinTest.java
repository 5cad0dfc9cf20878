package taihi.evacuation.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static taihi.railway.testing.TestRailway.point;

import java.time.Instant;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jgrapht.Graph;
import org.jgrapht.Graphs;
import org.jgrapht.alg.shortestpath.AllDirectedPaths;
import org.jgrapht.graph.DefaultDirectedGraph;
import org.jgrapht.graph.DefaultEdge;
import org.junit.jupiter.api.Test;
import taihi.railway.Seconds;
import taihi.railway.geo.LatLon;
import taihi.railway.hazard.HazardWindow;
import taihi.railway.hazard.Kind;
import taihi.railway.hazard.Place;
import taihi.railway.street.Shelter;
import taihi.railway.street.StreetMap;
import taihi.railway.street.Way;
import taihi.railway.testing.TestRailway;
import taihi.railway.testing.TestWindows;

/** The router against every simple path, each played out street by street. */
class RouterTwinTest {
    private static final int SIDE = 4;
    private static final Instant START = TestRailway.time("08:00");

    @Test
    void shortestSafeWalkEqualsTheBestOfAllPaths() {
        int detours = 0;
        for (int seed = 0; seed < 400; seed++) {
            Random random = new Random(seed * 101L);
            List<LatLon> nodes = IntStream.range(0, SIDE * SIDE)
                    .mapToObj(i -> point(
                            i % SIDE * 200 + random.nextInt(60), Math.floorDiv(i, SIDE) * 200 + random.nextInt(60)))
                    .toList();
            List<StreetMap.Street> streets = new ArrayList<>();
            for (int i = 0; i < nodes.size(); i++) {
                if (i % SIDE > 0) {
                    streets.add(new StreetMap.Street(i - 1, i, Way.PLAIN));
                }
                if (i >= SIDE && (i % SIDE == 0 || random.nextInt(3) > 0)) {
                    streets.add(new StreetMap.Street(i - SIDE, i, Way.PLAIN));
                }
            }
            Set<Integer> doors = random.ints(2, 1, nodes.size()).boxed().collect(Collectors.toSet());
            List<HazardWindow> windows = Stream.generate(() -> flood(random))
                    .limit(random.nextInt(1, 5))
                    .toList();
            StreetMap map = new StreetMap(nodes, streets);
            Walk walk = new Walk(nodes.get(0), START, 1.2, 120);
            List<Shelter> shelters = doors.stream()
                    .map(door -> new Shelter("s" + door, nodes.get(door), Shelter.FloodRating.FIT, ""))
                    .toList();
            Answer answer = new Router(new Town(map, shelters), List.of(TestWindows.forecast(windows))).route(walk);
            double found = answer instanceof Answer.Route route ? route.metres() : -1;
            double best = best(map, doors, windows, walk);
            assertThat(found).as("seed %d", seed).isCloseTo(best, within(0.01));
            detours += best > best(map, doors, List.of(), walk) ? 1 : 0;
        }
        assertThat(detours).isGreaterThan(30);
    }

    private static HazardWindow flood(Random random) {
        double west = random.nextDouble(-50, 600);
        double south = random.nextDouble(-50, 600);
        Place box = TestWindows.box(west, south, west + random.nextInt(40, 200), south + random.nextInt(40, 200));
        return TestWindows.window(
                Kind.FLOOD,
                box,
                LocalTime.of(8, 0).plusSeconds(random.nextInt(900)).toString(),
                "10:00");
    }

    private static double best(StreetMap map, Set<Integer> doors, List<HazardWindow> windows, Walk walk) {
        Graph<Integer, DefaultEdge> graph = new DefaultDirectedGraph<>(DefaultEdge.class);
        for (StreetMap.Street street : map.streets()) {
            Graphs.addEdgeWithVertices(graph, street.from(), street.to());
            Graphs.addEdgeWithVertices(graph, street.to(), street.from());
        }
        Set<Integer> dry = doors.stream()
                .filter(door -> windows.stream()
                        .noneMatch(window ->
                                window.area().orElseThrow().contains(map.nodes().get(door))))
                .collect(Collectors.toSet());
        return new AllDirectedPaths<>(graph)
                .getAllPaths(Set.of(0), dry, true, null).stream()
                        .mapToDouble(path -> metresIfDry(
                                path.getVertexList().stream()
                                        .map(map.nodes()::get)
                                        .toList(),
                                windows,
                                walk))
                        .filter(metres -> metres >= 0)
                        .min()
                        .orElse(-1);
    }

    private static double metresIfDry(List<LatLon> path, List<HazardWindow> windows, Walk walk) {
        double metres = 0;
        for (int i = 1; i < path.size(); i++) {
            metres += path.get(i - 1).metresTo(path.get(i));
            for (HazardWindow window : windows) {
                double spare = window.startSeconds() - Seconds.of(START) - metres / walk.speedMps();
                if (spare < walk.marginSeconds()
                        && !window.area()
                                .orElseThrow()
                                .partsOf(path.get(i - 1), path.get(i))
                                .isEmpty()) {
                    return -1;
                }
            }
        }
        return metres;
    }
}
