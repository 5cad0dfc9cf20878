package taihi.scheduling.engine.journey;

import static taihi.scheduling.engine.day.Events.NONE;
import static taihi.scheduling.engine.day.Events.arrival;
import static taihi.scheduling.engine.day.Events.departure;

import java.util.Arrays;
import java.util.List;
import org.jgrapht.Graph;
import org.jgrapht.Graphs;
import org.jgrapht.alg.interfaces.ShortestPathAlgorithm;
import org.jgrapht.alg.shortestpath.DijkstraShortestPath;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.DirectedWeightedPseudograph;
import taihi.railway.network.Leg;
import taihi.railway.network.Section;
import taihi.railway.network.Station;
import taihi.railway.problem.ErrorCode;
import taihi.railway.problem.TaihiException;
import taihi.scheduling.engine.day.ServiceDay;

/** The stations that passengers want, numbered from 0, and how far every station is from each. */
public final class Destinations {
    /** The journey search keeps 12 bytes for each pair of a hop and a destination. */
    static final long MOST_PAIRS = 60_000_000;

    private static final int NO_WAY = Integer.MAX_VALUE;

    private final List<Station> stations;

    /** By station, then by destination. */
    private final int[][] nonStop;

    private final int[][] onFoot;

    public Destinations(Hops hops, List<Station> stations) {
        this.stations = List.copyOf(stations);
        if ((long) hops.count() * stations.size() > MOST_PAIRS) {
            throw new TaihiException(
                    ErrorCode.TOO_LARGE,
                    "the demand has " + stations.size() + " destinations, and the limit for a day of " + hops.count()
                            + " departures is " + MOST_PAIRS / hops.count()
                            + "; cut the feed down to the lines that matter");
        }
        List<Station> all = hops.day().network().stations();
        nonStop = new int[all.size()][stations.size()];
        onFoot = new int[all.size()][stations.size()];
        ShortestPathAlgorithm<Station, DefaultWeightedEdge> search = new DijkstraShortestPath<>(quickestBackward(hops));
        for (int destination = 0; destination < stations.size(); destination++) {
            var paths = search.getPaths(stations.get(destination));
            for (Station from : all) {
                nonStop[from.index()][destination] = (int) Math.min(NO_WAY, paths.getWeight(from));
                onFoot[from.index()][destination] =
                        hops.interchanges().walksFrom(from).getOrDefault(stations.get(destination), NONE);
            }
        }
    }

    /** Each section at the least time that any train is planned to take, and each walk, all turned round. */
    private static Graph<Station, DefaultWeightedEdge> quickestBackward(Hops hops) {
        ServiceDay day = hops.day();
        int[] quickest = new int[day.network().sections().size() * 2];
        Arrays.fill(quickest, NO_WAY);
        for (int visit = 0; visit < day.visitCount(); visit++) {
            int leg = day.legIndex(visit);
            if (leg != NONE) {
                quickest[leg] =
                        Math.min(quickest[leg], day.planned(arrival(visit + 1)) - day.planned(departure(visit)));
            }
        }
        Graph<Station, DefaultWeightedEdge> graph = new DirectedWeightedPseudograph<>(DefaultWeightedEdge.class);
        Graphs.addAllVertices(graph, day.network().stations());
        for (Section section : day.network().sections()) {
            for (Leg leg : List.of(new Leg(section, true), new Leg(section, false))) {
                if (quickest[leg.index()] != NO_WAY) {
                    Graphs.addEdge(graph, leg.to(), leg.from(), quickest[leg.index()]);
                }
            }
        }
        for (Station from : day.network().stations()) {
            hops.interchanges().walksFrom(from).forEach((to, seconds) -> Graphs.addEdge(graph, to, from, seconds));
        }
        return graph;
    }

    public int count() {
        return stations.size();
    }

    public Station station(int destination) {
        return stations.get(destination);
    }

    /** How long a train would take that never stopped. It has a meaning only where there is a way. */
    public int nonStopSeconds(int station, int destination) {
        return nonStop[station][destination];
    }

    /** 0 at the destination itself, and {@code NONE} where it is too far to walk. */
    public int walkSeconds(int station, int destination) {
        return onFoot[station][destination];
    }
}
