package taihi.evacuation.engine.map;

import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import org.locationtech.jts.geom.Envelope;
import taihi.railway.geo.LatLon;

/**
 * Finds the straight segments near a place. It is an even grid in two arrays and not an R-tree, which takes ten times
 * the memory and time on a million streets.
 */
public final class SegmentGrid {
    /** In cells. A segment that grazes a cell is listed in it. */
    private static final double HAIR = 1e-6;

    private static final double LEAST_DEGREES = 1e-6;

    private final Envelope bounds;
    private final double cellDegrees;
    private final int columns;
    private final int rows;
    private final int[] firsts;
    private final int[] segments;

    /** Segments are known by their numbers. Those outside the bounds are left out. */
    public SegmentGrid(Envelope bounds, int cells, int count, IntFunction<LatLon> from, IntFunction<LatLon> to) {
        this.bounds = bounds.copy();
        cellDegrees =
                Math.max(LEAST_DEGREES, Math.max(Math.sqrt(bounds.getArea() / cells), bounds.maxExtent() / cells));
        columns = (int) (bounds.getWidth() / cellDegrees) + 1;
        rows = (int) (bounds.getHeight() / cellDegrees) + 1;
        firsts = new int[cellCount() + 1];
        for (int i = 0; i < count; i++) {
            forEachCell(from.apply(i), to.apply(i), cell -> firsts[cell]++);
        }
        for (int cell = 1; cell < firsts.length; cell++) {
            firsts[cell] += firsts[cell - 1];
        }
        segments = new int[firsts[cellCount()]];
        for (int i = count - 1; i >= 0; i--) {
            int segment = i;
            forEachCell(from.apply(i), to.apply(i), cell -> segments[--firsts[cell]] = segment);
        }
    }

    private void forEachCell(LatLon a, LatLon b, IntConsumer action) {
        if (!bounds.intersects(a.boxWith(b))) {
            return;
        }
        double south = y(Math.min(a.lat(), b.lat()));
        double north = y(Math.max(a.lat(), b.lat()));
        double southX = x(a.lat() <= b.lat() ? a.lon() : b.lon());
        double northX = x(a.lat() <= b.lat() ? b.lon() : a.lon());
        for (int row = row(south - HAIR); row <= row(north + HAIR); row++) {
            double enters = row - HAIR <= south ? 0 : (row - HAIR - south) / (north - south);
            double leaves = row + 1 + HAIR >= north ? 1 : (row + 1 + HAIR - south) / (north - south);
            double one = southX + (northX - southX) * enters;
            double other = southX + (northX - southX) * leaves;
            int last = column(Math.max(one, other) + HAIR);
            for (int column = column(Math.min(one, other) - HAIR); column <= last; column++) {
                action.accept(row * columns + column);
            }
        }
    }

    /** Gives every segment that touches the box, some of them more than once, and some others close by. */
    public void near(Envelope box, IntConsumer action) {
        if (!bounds.intersects(box)) {
            return;
        }
        int west = column(x(box.getMinX()));
        int east = column(x(box.getMaxX()));
        int north = row(y(box.getMaxY()));
        for (int row = row(y(box.getMinY())); row <= north; row++) {
            for (int i = firsts[row * columns + west]; i < firsts[row * columns + east + 1]; i++) {
                action.accept(segments[i]);
            }
        }
    }

    /** The cell that holds all of the box and no segment, or else -1. */
    public int emptyCellAround(Envelope box) {
        int cell = row(y(box.getMinY())) * columns + column(x(box.getMinX()));
        boolean single = cell == row(y(box.getMaxY())) * columns + column(x(box.getMaxX()));
        return single && firsts[cell] == firsts[cell + 1] && bounds.covers(box) ? cell : -1;
    }

    public int cellCount() {
        return columns * rows;
    }

    private double x(double lon) {
        return (lon - bounds.getMinX()) / cellDegrees;
    }

    private double y(double lat) {
        return (lat - bounds.getMinY()) / cellDegrees;
    }

    private int column(double x) {
        return Math.max(0, Math.min(columns - 1, (int) x));
    }

    private int row(double y) {
        return Math.max(0, Math.min(rows - 1, (int) y));
    }
}
