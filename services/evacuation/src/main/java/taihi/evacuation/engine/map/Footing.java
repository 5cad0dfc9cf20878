package taihi.evacuation.engine.map;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import taihi.railway.geo.LatLon;
import taihi.railway.street.Way;

/** The streets that one kind of walker can use, and where such a walker steps on to them. */
public final class Footing {
    /** A point further than this from every street is off the map. */
    public static final double MOST_SNAP_METRES = 250;

    /** A point goes this much further to reach a street on the ground, and not a bridge. */
    private static final double BRIDGE_METRES = 30;

    /** An island is a scrap of the network, shorter than this and than half of the largest part. */
    private static final double ISLAND_METRES = 2000;

    private static final double FIRST_LOOK_METRES = 30;

    private final Streets streets;
    private final boolean wheels;
    private final BitSet islands = new BitSet();
    private final Comparator<Landing> bestFirst =
            Comparator.comparingDouble(this::score).thenComparingInt(Landing::piece);

    public Footing(Streets streets, boolean wheels) {
        this.streets = streets;
        this.wheels = wheels;
        List<int[]> groups = streets.groups(this::allows);
        double largest = groups.stream().mapToDouble(this::metres).max().orElse(0);
        groups.stream()
                .filter(group -> metres(group) < Math.min(ISLAND_METRES, largest / 2))
                .flatMapToInt(Arrays::stream)
                .forEach(islands::set);
    }

    private double metres(int[] group) {
        return Arrays.stream(group).mapToDouble(streets::metres).sum();
    }

    public boolean allows(int piece) {
        return !wheels || streets.way(piece).surface() == Way.Surface.STEP_FREE;
    }

    /** The nearest usable street. An island or a tunnel is taken only where there is nothing else in reach. */
    public Optional<Landing> landing(LatLon point) {
        for (double reach = FIRST_LOOK_METRES; ; reach = Math.min(MOST_SNAP_METRES, 3 * reach)) {
            List<Landing> found = landingsWithin(point, reach);
            Optional<Landing> best =
                    found.isEmpty() ? Optional.empty() : Optional.of(Collections.min(found, bestFirst));
            if (reach == MOST_SNAP_METRES || (best.isPresent() && score(best.get()) <= reach)) {
                return best;
            }
        }
    }

    /** The streets that are at most so much worse to step on to than the given one, best first. */
    public List<Landing> landingsBeside(LatLon point, Landing best, double furtherMetres) {
        double most = score(best) + furtherMetres;
        return landingsWithin(point, Math.min(MOST_SNAP_METRES, most)).stream()
                .filter(landing -> score(landing) <= most)
                .distinct()
                .sorted(bestFirst)
                .toList();
    }

    /** Every usable piece within the distance, some more than once. */
    public List<Landing> landingsWithin(LatLon point, double metres) {
        List<Landing> found = new ArrayList<>();
        streets.near(point.around(metres), piece -> {
            double fraction = point.nearestFraction(streets.start(piece), streets.end(piece));
            LatLon foot = streets.pointOn(piece, fraction);
            double away = point.metresTo(foot);
            if (away <= metres && allows(piece)) {
                found.add(new Landing(piece, fraction, foot, away));
            }
        });
        return found;
    }

    private double score(Landing landing) {
        double grade = switch (streets.way(landing.piece()).grade()) {
            case GROUND -> 0;
            case BRIDGE, OVERPASS -> BRIDGE_METRES;
            case UNDERPASS -> MOST_SNAP_METRES;
        };
        return landing.metres() + grade + (islands.get(landing.piece()) ? 2 * MOST_SNAP_METRES : 0);
    }
}
