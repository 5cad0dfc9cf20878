package taihi.railway.geo;

import java.util.stream.IntStream;
import org.locationtech.jts.geom.Envelope;

/** Where a grid's cells lie, in degrees. Cells are numbered row by row from the north-west corner. */
public record GridFrame(double west, double north, double cellWidth, double cellHeight, int columns, int rows) {
    public static final int MOST_CELLS = 100_000_000;

    public int cellCount() {
        return columns * rows;
    }

    public Envelope bounds() {
        return new Envelope(west, west + columns * cellWidth, north - rows * cellHeight, north);
    }

    public Envelope cellBounds(int cell) {
        double left = west + (cell % columns) * cellWidth;
        int row = cell / columns;
        double top = north - row * cellHeight;
        return new Envelope(left, left + cellWidth, top - cellHeight, top);
    }

    /** -1 outside the grid. */
    public int cellAt(LatLon point) {
        double column = column(point.lon());
        double row = row(point.lat());
        return column >= 0 && row >= 0 && column < columns && row < rows ? ((int) row) * columns + (int) column : -1;
    }

    /** The cells that the box overlaps. To share only an edge with a cell is not to overlap it. */
    public IntStream cellsTouching(Envelope box) {
        double hair = 1e-6;
        int left = (int) Math.max(0, Math.floor(column(box.getMinX()) + hair));
        int right = (int) Math.min(columns - 1, Math.floor(column(box.getMaxX()) - hair));
        int top = (int) Math.max(0, Math.floor(row(box.getMaxY()) + hair));
        int bottom = (int) Math.min(rows - 1, Math.floor(row(box.getMinY()) - hair));
        return IntStream.rangeClosed(top, bottom)
                .flatMap(row -> IntStream.rangeClosed(left, right).map(column -> row * columns + column));
    }

    /** In cells from the western edge. */
    double column(double lon) {
        return (lon - west) / cellWidth;
    }

    /** In cells from the northern edge. */
    double row(double lat) {
        return (north - lat) / cellHeight;
    }
}
