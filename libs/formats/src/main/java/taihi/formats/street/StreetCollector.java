package taihi.formats.street;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import taihi.railway.geo.LatLon;
import taihi.railway.problem.Findings;
import taihi.railway.problem.Origin;
import taihi.railway.street.StreetMap;
import taihi.railway.street.Way;

/** Keeps the ways that people may walk along, and joins them to their nodes, which may come in any order. */
final class StreetCollector implements OsmSink {
    private final OsmNodes nodes = new OsmNodes();
    private final Set<Long> walls = new HashSet<>();
    private final Set<Long> stiles = new HashSet<>();
    private final Map<Way, Way> known = new HashMap<>();
    private final List<Way> ways = new ArrayList<>();
    private final List<long[]> wayNodes = new ArrayList<>();
    private final Map<Integer, long[]> bridges = new HashMap<>();
    private final List<long[]> roads = new ArrayList<>();
    private final List<long[]> waters = new ArrayList<>();
    private final List<LatLon> points = new ArrayList<>();
    private final List<StreetMap.Street> streets = new ArrayList<>();

    @Override
    public void node(long id, double lat, double lon, Map<String, String> tags) {
        if (LatLon.isValid(lat, lon)) {
            nodes.add(id, new LatLon(lat, lon));
        }
        if (!tags.isEmpty()) {
            OsmTags meaning = new OsmTags(tags);
            if (meaning.blocksWalkers()) {
                walls.add(id);
            } else if (meaning.blocksWheelchairs()) {
                stiles.add(id);
            }
        }
    }

    @Override
    public void way(long[] ids, Map<String, String> tags) {
        OsmTags meaning = new OsmTags(tags);
        if (meaning.isWalkable()) {
            Way way = known.computeIfAbsent(meaning.way(), first -> first);
            if (way.grade() == Way.Grade.BRIDGE) {
                bridges.put(ways.size(), ids);
            }
            ways.add(way);
            wayNodes.add(ids);
        }
        if (meaning.needsHeadroom()) {
            roads.add(ids);
        } else if (meaning.isOpenWater()) {
            waters.add(ids);
        }
    }

    StreetMap finish(Origin origin, Findings findings) {
        BitSet overpasses = bridges.isEmpty() ? new BitSet() : new Overpasses(nodes, bridges).among(roads, waters);
        int[] numbers = new int[nodes.count()];
        Arrays.fill(numbers, OsmNodes.ABSENT);
        int clipped = 0;
        for (int i = 0; i < ways.size(); i++) {
            Way way = overpasses.get(i) ? ways.get(i).with(Way.Grade.OVERPASS) : ways.get(i);
            clipped += cut(way, wayNodes.get(i), numbers) ? 0 : 1;
        }
        if (streets.isEmpty()) {
            throw origin.error("there is no street that people may walk along");
        }
        if (clipped > 0) {
            findings.add(origin, clipped + " streets run off the extract; the parts inside it are used");
        }
        return new StreetMap(points, streets);
    }

    /** Adds the way's pieces. Returns whether the extract has all its nodes. */
    private boolean cut(Way way, long[] ids, int[] numbers) {
        int[] places = nodes.find(ids);
        for (int i = 1; i < places.length; i++) {
            if (places[i - 1] != OsmNodes.ABSENT && places[i] != OsmNodes.ABSENT && places[i - 1] != places[i]) {
                boolean obstructed = way.surface() == Way.Surface.STEP_FREE
                        && (stiles.contains(ids[i - 1]) || stiles.contains(ids[i]));
                streets.add(new StreetMap.Street(
                        number(ids[i - 1], places[i - 1], numbers),
                        number(ids[i], places[i], numbers),
                        obstructed ? way.with(Way.Surface.OBSTRUCTED) : way));
            }
        }
        return Arrays.stream(places).noneMatch(place -> place == OsmNodes.ABSENT);
    }

    /** Each piece that ends at a wall gets a node of its own there, so that nothing leads through. */
    private int number(long id, int place, int[] numbers) {
        if (numbers[place] == OsmNodes.ABSENT || walls.contains(id)) {
            numbers[place] = points.size();
            points.add(nodes.point(place));
        }
        return numbers[place];
    }
}
