package taihi.bench;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jgrapht.Graph;
import org.jgrapht.alg.flow.mincost.CapacityScalingMinimumCostFlow;
import org.jgrapht.alg.flow.mincost.MinimumCostFlowProblem;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.DirectedWeightedMultigraph;
import taihi.railway.hazard.TrackHazards;
import taihi.railway.network.Course;
import taihi.railway.network.Network;
import taihi.railway.timetable.Train;

/**
 * The stop planner's peer: the whole network of Ozaki, Watanabe and Fukasawa's figure 2, on JGraphT. Each train has a
 * node for every station of its trip, and the edges behind it and through a hazard have no capacity.
 */
final class PaperNetwork {
    private static final int SINK = 0;
    /** The paper's cost of a station, scaled so that packing can be less than it. */
    private static final int STATION = 1000;
    /** For a train that finds no station, for which the paper has no flow at all. */
    private static final int NO_PLACE = 100 * STATION;

    private final Graph<Integer, DefaultWeightedEdge> graph =
            new DirectedWeightedMultigraph<>(DefaultWeightedEdge.class);
    private final Map<DefaultWeightedEdge, Integer> capacities = new HashMap<>();
    private final Map<Integer, Integer> supplies = new HashMap<>();

    private PaperNetwork() {}

    /** Builds the network and solves it. Gives the flow's cost. */
    static double solve(Network network, TrackHazards hazards, List<Train> trains, double now) {
        PaperNetwork paper = new PaperNetwork();
        paper.node();
        for (int group = 0; group < network.platformGroupCount(); group++) {
            paper.edge(paper.node(), SINK, network.tracks(group), 0);
        }
        trains.forEach(train -> paper.chain(train, hazards, now));
        paper.supplies.put(SINK, -trains.size());
        return new CapacityScalingMinimumCostFlow<Integer, DefaultWeightedEdge>()
                .getMinimumCostFlow(new MinimumCostFlowProblem.MinimumCostFlowProblemImpl<>(
                        paper.graph, node -> paper.supplies.getOrDefault(node, 0), paper.capacities::get))
                .getCost();
    }

    private void chain(Train train, TrackHazards hazards, double now) {
        Course course = train.course();
        int here = course.stationBefore(train.timeline().chainageAt(now));
        int last = SINK;
        for (int i = 0; i < course.stationCount(); i++) {
            int node = node();
            if (i > 0) {
                boolean open = i > here
                        && hazards.on(course.legs().get(i - 1).section()).isEmpty();
                edge(last, node, open ? 1 : 0, 0);
            }
            if (i == here) {
                supplies.put(node, 1);
                edge(node, SINK, 1, NO_PLACE);
            }
            edge(node, 1 + course.platformGroup(i), 1, STATION + course.stationCount() - i);
            last = node;
        }
        edge(last, SINK, 1, 0);
    }

    private int node() {
        int node = graph.vertexSet().size();
        graph.addVertex(node);
        return node;
    }

    private void edge(int from, int to, int capacity, int cost) {
        DefaultWeightedEdge edge = graph.addEdge(from, to);
        graph.setEdgeWeight(edge, cost);
        capacities.put(edge, capacity);
    }
}
