package taihi.formats.street;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jgrapht.alg.util.UnionFind;
import taihi.railway.feed.Infrastructure;
import taihi.railway.geo.BoxIndex;
import taihi.railway.geo.LatLon;
import taihi.railway.problem.Findings;
import taihi.railway.problem.Origin;

/** Keeps the level crossings. The map has a node for each track and each lane or pavement, and these are merged. */
final class CrossingCollector implements OsmSink {
    private static final double SAME_CROSSING_METRES = 30;

    private record Node(long id, LatLon point, String name) {}

    private final NavigableMap<Long, Node> nodes = new TreeMap<>();
    private int misplaced;

    @Override
    public void node(long id, double lat, double lon, Map<String, String> tags) {
        OsmTags meaning = new OsmTags(tags);
        if (meaning.isLevelCrossing() && LatLon.isValid(lat, lon)) {
            nodes.put(id, new Node(id, new LatLon(lat, lon), meaning.name()));
        } else if (meaning.isLevelCrossing()) {
            misplaced++;
        }
    }

    @Override
    public void way(long[] ids, Map<String, String> tags) {}

    List<Infrastructure.CrossingSite> finish(Origin origin, Findings findings) {
        if (misplaced > 0) {
            findings.add(origin, misplaced + " level crossings are not on the earth, and are left out");
        }
        BoxIndex<Node> index = new BoxIndex<>(nodes.values(), node -> node.point.boxWith(node.point));
        UnionFind<Long> same = new UnionFind<>(nodes.keySet());
        for (Node node : nodes.values()) {
            index.touching(node.point.around(SAME_CROSSING_METRES)).stream()
                    .filter(other -> other.point.metresTo(node.point) <= SAME_CROSSING_METRES)
                    .forEach(other -> same.union(node.id, other.id));
        }
        return nodes.values().stream()
                .collect(Collectors.groupingBy(node -> same.find(node.id), LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(group -> site(group, origin))
                .toList();
    }

    private static Infrastructure.CrossingSite site(List<Node> group, Origin file) {
        long first = group.get(0).id;
        String id = "osm-" + first;
        LatLon middle = new LatLon(
                group.stream().collect(Collectors.averagingDouble(node -> node.point.lat())),
                group.stream().collect(Collectors.averagingDouble(node -> node.point.lon())));
        String name = group.stream()
                .map(Node::name)
                .filter(each -> !each.isEmpty())
                .findFirst()
                .orElse(id);
        return new Infrastructure.CrossingSite(id, name, middle, false, new Origin(file.file(), "node", first));
    }
}
