package taihi.railway.network;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jgrapht.alg.util.UnionFind;

/**
 * Learns which neighbours lie on which side of each station, from the trips that run through it. Neighbours that no
 * through trip relates are on separate lines, with tracks of their own.
 */
final class StationSides {
    /** The heading of a train at a station that runs toward a neighbour, or away from it. */
    private record Heading(Station at, Station neighbour, boolean toward) {}

    private static final double SHARPEST_TURN = Math.cos(Math.toRadians(110));

    private final UnionFind<Heading> same = new UnionFind<>(Set.of());
    private final Set<Heading> known = new HashSet<>();
    private final Map<Heading, Integer> numbers = new HashMap<>();

    /** @param paths the busiest first: where trips contradict each other, as around a triangle, those are believed */
    StationSides(List<List<Station>> paths) {
        for (List<Station> path : paths) {
            for (int i = 1; i < path.size() - 1; i++) {
                runsThrough(path.get(i - 1), path.get(i), path.get(i + 1));
            }
        }
    }

    /**
     * A station with just two sections is on one line, even if every trip ends there, unless the feed gives the trips
     * on each side platforms of their own.
     *
     * @param endPlatforms by a station and its neighbour, the platforms where the trips on that side start and end
     */
    void joinPlainLine(Collection<Section> sections, Map<List<Station>, Set<String>> endPlatforms) {
        Map<Station, List<Station>> neighbours = new LinkedHashMap<>();
        for (Section section : sections) {
            neighbours
                    .computeIfAbsent(section.from(), unused -> new ArrayList<>())
                    .add(section.to());
            neighbours
                    .computeIfAbsent(section.to(), unused -> new ArrayList<>())
                    .add(section.from());
        }
        neighbours.forEach((at, beside) -> {
            if (beside.size() != 2) {
                return;
            }
            Set<String> one = endPlatforms.getOrDefault(List.of(at, beside.get(0)), Set.of());
            Set<String> other = endPlatforms.getOrDefault(List.of(at, beside.get(1)), Set.of());
            boolean apart = !one.isEmpty() && !other.isEmpty() && Collections.disjoint(one, other);
            if (!apart && canRunThrough(beside.get(0), at, beside.get(1))) {
                runsThrough(beside.get(0), at, beside.get(1));
            }
        });
    }

    private void runsThrough(Station last, Station at, Station next) {
        if (!onOneSide(at, last, next)) {
            same.union(find(at, last, false), find(at, next, true));
            same.union(find(at, last, true), find(at, next, false));
        }
    }

    /** Whether trips are seen to, or else nothing speaks against it and the turn is not too sharp. */
    boolean canRunThrough(Station last, Station at, Station next) {
        return !onOneSide(at, last, next)
                && (find(at, last, false).equals(find(at, next, true)) || turn(last, at, next) >= SHARPEST_TURN);
    }

    /** The cosine of the change of direction, by the law of cosines. */
    private static double turn(Station last, Station at, Station next) {
        double in = last.point().metresTo(at.point());
        double out = at.point().metresTo(next.point());
        double across = last.point().metresTo(next.point());
        return (across * across - in * in - out * out) / (2 * in * out);
    }

    /** Whether a train would have to reverse to get from one neighbour to the other. */
    private boolean onOneSide(Station at, Station one, Station other) {
        return find(at, one, true).equals(find(at, other, true));
    }

    /** A number from 0 up for each station, line and direction. */
    int platformGroup(List<Station> path, int index) {
        Heading heading =
                index == 0 ? find(path.get(0), path.get(1), true) : find(path.get(index), path.get(index - 1), false);
        return numbers.computeIfAbsent(heading, unused -> numbers.size());
    }

    int platformGroupCount() {
        return numbers.size();
    }

    private Heading find(Station at, Station neighbour, boolean toward) {
        Heading heading = new Heading(at, neighbour, toward);
        if (known.add(heading)) {
            same.addElement(heading);
        }
        return same.find(heading);
    }
}
