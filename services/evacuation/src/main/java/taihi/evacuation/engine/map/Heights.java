package taihi.evacuation.engine.map;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.Optional;
import java.util.stream.IntStream;
import taihi.railway.geo.GridFrame;
import taihi.railway.geo.LatLon;
import taihi.railway.geo.Raster;
import taihi.railway.street.Way;

/** How high each node lies. Where that is not known the street counts as level. */
public final class Heights {
    /** Values beyond these are marks for no data that the file did not declare. */
    private static final double LOWEST_METRES = -450;

    private static final double HIGHEST_METRES = 8900;

    private final Streets streets;
    private final float[] metres;

    public Heights(Streets streets, Optional<Raster> ground) {
        this.streets = streets;
        metres = new float[streets.nodeCount()];
        Arrays.fill(metres, Float.NaN);
        ground.ifPresent(raster -> {
            float[] values = raster.values();
            for (int node = 0; node < metres.length; node++) {
                metres[node] = (float) between(raster.frame(), values, streets.point(node));
            }
            for (Way.Grade grade : EnumSet.complementOf(EnumSet.of(Way.Grade.GROUND))) {
                streets.groups(piece -> streets.way(piece).grade() == grade).forEach(this::span);
            }
        });
    }

    /** Bilinear between the cells' centres, so that a street does not climb a stair at each cell's edge. */
    private static double between(GridFrame frame, float[] values, LatLon point) {
        double x = (point.lon() - frame.west()) / frame.cellWidth();
        double y = (frame.north() - point.lat()) / frame.cellHeight();
        if (x < 0 || y < 0 || x > frame.columns() || y > frame.rows()) {
            return Double.NaN;
        }
        double sum = 0;
        double weights = 0;
        for (int row = Math.max(0, (int) (y - 0.5)); row <= Math.min(frame.rows() - 1, (int) (y + 0.5)); row++) {
            for (int column = Math.max(0, (int) (x - 0.5));
                    column <= Math.min(frame.columns() - 1, (int) (x + 0.5));
                    column++) {
                double value = values[row * frame.columns() + column];
                if (value >= LOWEST_METRES && value <= HIGHEST_METRES) {
                    double weight = (1 - Math.abs(x - 0.5 - column)) * (1 - Math.abs(y - 0.5 - row));
                    sum += weight * value;
                    weights += weight;
                }
            }
        }
        return sum / weights;
    }

    /** A bridge does not follow the valley, nor a tunnel the hill: each takes its height from its ends. */
    private void span(int[] group) {
        int[] ends = Arrays.stream(streets.mouths(group))
                .filter(node -> !Float.isNaN(metres[node]))
                .sorted()
                .toArray();
        Arrays.stream(group)
                .flatMap(piece -> IntStream.of(streets.from(piece), streets.to(piece)))
                .filter(node -> Arrays.binarySearch(ends, node) < 0)
                .forEach(node -> {
                    double sum = 0;
                    double weights = 0;
                    for (int end : ends) {
                        double weight = 1 / Math.max(0.01, streets.point(node).metresTo(streets.point(end)));
                        sum += weight * metres[end];
                        weights += weight;
                    }
                    metres[node] = (float) (sum / weights);
                });
    }

    /** How much higher the piece's end is than its start. */
    public double riseMetres(int piece) {
        double rise = metres[streets.to(piece)] - metres[streets.from(piece)];
        return Double.isNaN(rise) ? 0 : rise;
    }

    /** The share of the nodes whose height is known. */
    public double knownShare() {
        return IntStream.range(0, metres.length)
                        .filter(node -> !Float.isNaN(metres[node]))
                        .count()
                / (double) metres.length;
    }
}
