package taihi.evacuation.engine.map;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Envelope;
import taihi.railway.geo.LatLon;
import taihi.railway.street.StreetMap;
import taihi.railway.street.Way;

/** The street map as a graph of numbered nodes and pieces, with an index by place. Safe to share between threads. */
public final class Streets {
    private final LatLon[] points;
    private final int[] froms;
    private final int[] tos;
    private final Way[] ways;
    private final double[] metres;
    private final int[] firsts;
    private final int[] pieces;
    private final Envelope bounds = new Envelope();
    private final SegmentGrid grid;

    public Streets(StreetMap map) {
        points = map.nodes().toArray(LatLon[]::new);
        froms = map.streets().stream().mapToInt(StreetMap.Street::from).toArray();
        tos = map.streets().stream().mapToInt(StreetMap.Street::to).toArray();
        ways = map.streets().stream().map(StreetMap.Street::way).toArray(Way[]::new);
        metres = new double[froms.length];
        firsts = new int[points.length + 1];
        for (int piece = 0; piece < froms.length; piece++) {
            metres[piece] = points[froms[piece]].metresTo(points[tos[piece]]);
            firsts[froms[piece]]++;
            firsts[tos[piece]]++;
        }
        for (int node = 0; node < points.length; node++) {
            firsts[node + 1] += firsts[node];
            bounds.expandToInclude(points[node].lon(), points[node].lat());
        }
        pieces = new int[2 * froms.length];
        for (int piece = froms.length - 1; piece >= 0; piece--) {
            pieces[--firsts[froms[piece]]] = piece;
            pieces[--firsts[tos[piece]]] = piece;
        }
        grid = new SegmentGrid(bounds, froms.length + 1, froms.length, this::start, this::end);
    }

    public int nodeCount() {
        return points.length;
    }

    public int pieceCount() {
        return froms.length;
    }

    public Envelope bounds() {
        return bounds.copy();
    }

    public LatLon point(int node) {
        return points[node];
    }

    public int from(int piece) {
        return froms[piece];
    }

    public int to(int piece) {
        return tos[piece];
    }

    public int across(int piece, int node) {
        return froms[piece] == node ? tos[piece] : froms[piece];
    }

    public LatLon start(int piece) {
        return points[froms[piece]];
    }

    public LatLon end(int piece) {
        return points[tos[piece]];
    }

    /** The node at fraction 0 or 1 of the piece. */
    public int node(int piece, int fraction) {
        return fraction == 0 ? froms[piece] : tos[piece];
    }

    /** The fraction, 0 or 1, at which the piece has the node. */
    public int fractionOf(int piece, int node) {
        return froms[piece] == node ? 0 : 1;
    }

    public LatLon pointOn(int piece, double fraction) {
        return fraction == 1 ? end(piece) : start(piece).toward(end(piece), fraction);
    }

    public Way way(int piece) {
        return ways[piece];
    }

    public double metres(int piece) {
        return metres[piece];
    }

    public int degree(int node) {
        return firsts[node + 1] - firsts[node];
    }

    /** The pieces at a node are counted from 0 up to its degree. */
    public int pieceAt(int node, int count) {
        return pieces[firsts[node] + count];
    }

    /** Gives every piece that touches the box, some more than once, and some others close by. */
    public void near(Envelope box, IntConsumer action) {
        grid.near(box, action);
    }

    /** The chosen pieces, in groups that hang together. */
    public List<int[]> groups(IntPredicate chosen) {
        List<int[]> groups = new ArrayList<>();
        BitSet seen = new BitSet();
        int[] queue = new int[pieceCount()];
        for (int seed = 0; seed < queue.length; seed++) {
            if (seen.get(seed) || !chosen.test(seed)) {
                continue;
            }
            seen.set(seed);
            queue[0] = seed;
            int size = 1;
            for (int head = 0; head < 2 * size; head++) {
                int node = node(queue[head / 2], head % 2);
                for (int i = 0; i < degree(node); i++) {
                    int piece = pieceAt(node, i);
                    if (!seen.get(piece) && chosen.test(piece)) {
                        seen.set(piece);
                        queue[size++] = piece;
                    }
                }
            }
            groups.add(Arrays.copyOf(queue, size));
        }
        return groups;
    }

    /** The nodes of a tunnel or a bridge at which another kind of street begins. */
    public int[] mouths(int[] group) {
        return Arrays.stream(group)
                .flatMap(piece -> IntStream.of(froms[piece], tos[piece])
                        .filter(node -> IntStream.range(0, degree(node))
                                .anyMatch(i -> ways[pieceAt(node, i)].grade() != ways[piece].grade())))
                .distinct()
                .toArray();
    }
}
