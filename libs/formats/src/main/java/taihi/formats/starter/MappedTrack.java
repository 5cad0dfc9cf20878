package taihi.formats.starter;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.jgrapht.Graph;
import org.jgrapht.GraphPath;
import org.jgrapht.Graphs;
import org.jgrapht.alg.shortestpath.DijkstraShortestPath;
import org.jgrapht.graph.WeightedMultigraph;
import org.locationtech.jts.geom.Envelope;
import taihi.formats.street.RailPiece;
import taihi.railway.geo.BoxIndex;
import taihi.railway.geo.LatLon;
import taihi.railway.network.Section;
import taihi.railway.network.Structure;

/** Finds a section of the timetable among the tracks of a map, which has other railways' tracks too. */
final class MappedTrack {
    private static final double STATION_METRES = 250;
    private static final double LONGEST_DETOUR = 1.6;

    /** A metre from a station to the track counts for more than one along it, so that a way ends at its nearest point. */
    private static final double OFFSET_WEIGHT = 3;

    /** A way that costs at most this much more than the best could as well be the railway's own. */
    private static final double RIVAL = 1.25;

    /** A shorter name, such as a letter, is found in the names of other lines. */
    private static final int SHORTEST_NAME = 3;

    /**
     * @param hasOpenRival whether the way is all in tunnel, and another as likely is not
     * @param isNamed whether it bears the name of one of the section's routes
     */
    record Match(List<RailPiece> pieces, boolean hasOpenRival, boolean isNamed) {}

    /** The two ends of a search, which are no points of the map. */
    private enum End {
        FROM,
        TO
    }

    private record Way(List<RailPiece> pieces, double cost) {}

    private final BoxIndex<RailPiece> index;

    MappedTrack(List<RailPiece> pieces) {
        index = new BoxIndex<>(pieces, piece -> piece.from().boxWith(piece.to()));
    }

    /** Track that bears the name of one of the section's routes is preferred to any other. */
    Optional<Match> find(Section section, Set<String> routeNames) {
        Envelope box = section.line().bounds();
        box.expandToInclude(section.pointAt(section.lengthMetres() / 2.0)
                .around(STATION_METRES + section.lengthMetres() * LONGEST_DETOUR / 2));
        List<RailPiece> near = index.touching(box);
        Predicate<RailPiece> named = piece -> routeNames.stream()
                .anyMatch(name ->
                        name.length() >= SHORTEST_NAME && piece.names().contains(name.toLowerCase(Locale.ROOT)));
        return match(section, near.stream().filter(named).toList(), true).or(() -> match(section, near, false));
    }

    private static Optional<Match> match(Section section, List<RailPiece> pieces, boolean named) {
        return way(section, pieces, 1).map(best -> {
            // With tunnels made dearer, a way in the open wins wherever it is nearly as good.
            boolean rival = isTunnel(best.pieces)
                    && way(section, pieces, 10)
                            .filter(other -> !isTunnel(other.pieces) && other.cost <= RIVAL * best.cost)
                            .isPresent();
            return new Match(best.pieces, rival, named);
        });
    }

    static boolean isTunnel(List<RailPiece> pieces) {
        return pieces.stream().allMatch(piece -> piece.structure() == Structure.TUNNEL);
    }

    private static Optional<Way> way(Section section, List<RailPiece> pieces, double tunnelWeight) {
        Graph<Object, Object> graph = new WeightedMultigraph<>(null, Object::new);
        Graphs.addAllVertices(graph, List.of(End.FROM, End.TO));
        for (RailPiece piece : pieces) {
            double weight = piece.structure() == Structure.TUNNEL ? tunnelWeight : 1;
            for (LatLon point : List.of(piece.from(), piece.to())) {
                if (graph.addVertex(point)) {
                    join(graph, End.FROM, section.from().point(), point, weight);
                    join(graph, End.TO, section.to().point(), point, weight);
                }
            }
            if (!piece.from().equals(piece.to()) && graph.addEdge(piece.from(), piece.to(), piece)) {
                graph.setEdgeWeight(piece, weight * piece.metres());
            }
        }
        return Optional.ofNullable(DijkstraShortestPath.findPathBetween(graph, End.FROM, End.TO))
                .map(path -> way(section, path))
                .filter(way -> !way.pieces.isEmpty()
                        && metres(way.pieces) <= LONGEST_DETOUR * section.lengthMetres() + STATION_METRES);
    }

    private static void join(Graph<Object, Object> graph, End end, LatLon station, LatLon point, double weight) {
        if (station.metresTo(point) <= STATION_METRES) {
            graph.setEdgeWeight(
                    Objects.requireNonNull(graph.addEdge(end, point)),
                    weight * OFFSET_WEIGHT * station.metresTo(point));
        }
    }

    private static Way way(Section section, GraphPath<Object, Object> path) {
        List<RailPiece> pieces = path.getEdgeList().stream()
                .filter(RailPiece.class::isInstance)
                .map(RailPiece.class::cast)
                .toList();
        List<Object> points = path.getVertexList();
        double offsets = section.from().point().metresTo((LatLon) points.get(1))
                + section.to().point().metresTo((LatLon) points.get(points.size() - 2));
        return new Way(pieces, metres(pieces) + OFFSET_WEIGHT * offsets);
    }

    static double metres(List<RailPiece> pieces) {
        return pieces.stream().mapToDouble(RailPiece::metres).sum();
    }
}
