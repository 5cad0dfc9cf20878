package taihi.railway.geo;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Envelope;

/** Some of the cells of a grid. Kept as cells because a flood map has millions, far too many to outline. */
public final class GridArea implements Area {
    private final GridFrame frame;
    private final BitSet cells;

    public GridArea(GridFrame frame, BitSet cells) {
        this.frame = frame;
        this.cells = (BitSet) cells.clone();
    }

    public GridFrame frame() {
        return frame;
    }

    public BitSet cells() {
        return (BitSet) cells.clone();
    }

    public int cellCount() {
        return cells.cardinality();
    }

    public boolean isEmpty() {
        return cells.isEmpty();
    }

    /** @param other of the same grid */
    public GridArea with(GridArea other) {
        GridArea both = new GridArea(frame, cells);
        both.cells.or(other.cells);
        return both;
    }

    /** @param other of the same grid */
    public GridArea without(GridArea other) {
        GridArea rest = new GridArea(frame, cells);
        rest.cells.andNot(other.cells);
        return rest;
    }

    /** The grid's other cells. */
    public GridArea complement() {
        BitSet others = cells();
        others.flip(0, frame.cellCount());
        return new GridArea(frame, others);
    }

    @Override
    public Envelope bounds() {
        return frame.bounds();
    }

    @Override
    public boolean contains(LatLon point) {
        return has(frame.column(point.lon()), frame.row(point.lat()));
    }

    private boolean has(double column, double row) {
        return column >= 0
                && row >= 0
                && column < frame.columns()
                && row < frame.rows()
                && cells.get(((int) row) * frame.columns() + (int) column);
    }

    @Override
    public boolean touches(Envelope box) {
        return frame.cellsTouching(box).anyMatch(cells::get);
    }

    /** Cuts the line at every grid line that it crosses, so that no cell's corner is stepped over. */
    @Override
    public List<Span> partsOf(LatLon a, LatLon b) {
        double column = frame.column(a.lon());
        double row = frame.row(a.lat());
        double across = frame.column(b.lon()) - column;
        double down = frame.row(b.lat()) - row;
        double[] cuts = DoubleStream.concat(
                        DoubleStream.of(0, 1),
                        DoubleStream.concat(cuts(column, across, frame.columns()), cuts(row, down, frame.rows())))
                .toArray();
        Arrays.sort(cuts);
        List<Span> parts = new ArrayList<>();
        for (int i = 1; i < cuts.length; i++) {
            double middle = (cuts[i - 1] + cuts[i]) / 2;
            if (has(column + across * middle, row + down * middle)) {
                parts.add(new Span(cuts[i - 1], cuts[i]));
            }
        }
        return Span.merged(parts, 0);
    }

    private static DoubleStream cuts(double start, double change, int lines) {
        if (change == 0) {
            return DoubleStream.empty();
        }
        int first = (int) Math.max(0, Math.ceil(Math.min(start, start + change)));
        int last = (int) Math.min(lines, Math.floor(Math.max(start, start + change)));
        return IntStream.rangeClosed(first, last).mapToDouble(line -> (line - start) / change);
    }
}
