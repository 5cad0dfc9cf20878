package taihi.railway.geo;

/** A number for each cell of a grid; NaN where there is no data. */
public final class Raster {
    private final GridFrame frame;
    private final float[] values;

    /** Keeps the array, which may hold millions of cells, and does not copy it. */
    public Raster(GridFrame frame, float[] values) {
        this.frame = frame;
        this.values = values;
    }

    public GridFrame frame() {
        return frame;
    }

    /** Row by row from the north-west corner. Not to be written to. */
    public float[] values() {
        return values;
    }

    /** NaN outside the grid. */
    public double at(LatLon point) {
        int cell = frame.cellAt(point);
        return cell < 0 ? Double.NaN : values[cell];
    }
}
