package taihi.evacuation.engine;

import static taihi.railway.testing.TestRailway.point;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jgrapht.Graph;
import org.jgrapht.graph.DefaultDirectedWeightedGraph;
import taihi.railway.geo.LatLon;
import taihi.railway.hazard.Depth;
import taihi.railway.hazard.HazardWindow;
import taihi.railway.hazard.Kind;
import taihi.railway.hazard.Level;
import taihi.railway.street.Shelter;
import taihi.railway.street.StreetMap;
import taihi.railway.street.Way;
import taihi.railway.testing.TestRailway;
import taihi.railway.testing.TestWindows;

/** A crooked grid with gaps, shelters at some of its corners, and boxes of water that come and go around 08:00. */
public record RandomTown(StreetMap map, List<Shelter> shelters, List<HazardWindow> windows) {
    public static final Instant START = TestRailway.time("08:00");
    public static final int SEEDS = Integer.getInteger("taihi.seeds", 400);

    public static RandomTown of(Random random, int side, List<Optional<Depth>> depths, boolean steps) {
        List<LatLon> nodes = IntStream.range(0, side * side)
                .mapToObj(i -> point(
                        i % side * 200 + random.nextDouble(60), Math.floorDiv(i, side) * 200 + random.nextDouble(60)))
                .toList();
        List<StreetMap.Street> streets = new ArrayList<>();
        for (int i = 0; i < nodes.size(); i++) {
            if (i % side > 0) {
                streets.add(new StreetMap.Street(i - 1, i, Way.PLAIN));
            }
            if (i >= side && (i % side == 0 || random.nextInt(3) > 0)) {
                streets.add(new StreetMap.Street(
                        i - side,
                        i,
                        steps && i % side > 0 && random.nextBoolean() ? Way.PLAIN.with(Way.Surface.STEPS) : Way.PLAIN));
            }
        }
        List<Shelter> shelters = random.ints(2, 1, nodes.size())
                .distinct()
                .mapToObj(door -> new Shelter("s" + door, nodes.get(door), Shelter.FloodRating.FIT, ""))
                .toList();
        List<HazardWindow> windows = new ArrayList<>();
        for (int count = random.nextInt(1, side * side / 2); count > 0; count--) {
            double west = random.nextDouble(-100, side * 200 - 150);
            double south = random.nextDouble(-100, side * 200 - 150);
            Instant start = START.plusSeconds(random.nextInt(-600, side * 250));
            windows.add(new HazardWindow(
                    Kind.FLOOD,
                    TestWindows.box(west, south, west + random.nextInt(40, 250), south + random.nextInt(40, 250)),
                    start,
                    start.plusSeconds(random.nextInt(100, 4000)),
                    Level.STOP,
                    depths.get(random.nextInt(depths.size())),
                    "test"));
        }
        return new RandomTown(new StreetMap(nodes, streets), shelters, windows);
    }

    public Router router() {
        return new Router(new Town(map, shelters), List.of(TestWindows.forecast(windows)));
    }

    /** Each street in both directions, weighed in metres. */
    public Graph<LatLon, StreetMap.Street> graph() {
        Graph<LatLon, StreetMap.Street> graph = new DefaultDirectedWeightedGraph<>(null, null);
        map.nodes().forEach(graph::addVertex);
        for (StreetMap.Street street : map.streets()) {
            for (StreetMap.Street edge :
                    List.of(street, new StreetMap.Street(street.to(), street.from(), street.way()))) {
                LatLon from = map.nodes().get(edge.from());
                LatLon to = map.nodes().get(edge.to());
                graph.addEdge(from, to, edge);
                graph.setEdgeWeight(edge, from.metresTo(to));
            }
        }
        return graph;
    }

    /** The windows on the line that have not ended by one time and start before another. */
    public List<HazardWindow> met(LatLon a, LatLon b, Instant from, double beforeSeconds) {
        return windows.stream()
                .filter(window -> window.end().isAfter(from) && window.startSeconds() < beforeSeconds)
                .filter(window -> !window.area().orElseThrow().partsOf(a, b).isEmpty())
                .toList();
    }

    public Set<LatLon> dryShelters(Instant from) {
        return shelters.stream()
                .map(Shelter::point)
                .filter(point ->
                        met(point, point, from, Double.POSITIVE_INFINITY).isEmpty())
                .collect(Collectors.toSet());
    }
}
