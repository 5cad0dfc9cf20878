package taihi.formats.hazard;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import taihi.formats.raster.Grid;
import taihi.railway.geo.GridArea;
import taihi.railway.hazard.Depth;

/** Sorts a grid's cells into bands of depth, each of which becomes one area. */
final class DepthBands {
    private static final float[] TOPS = new float[Depth.BAND_TOPS.size()];

    static {
        for (int band = 0; band < TOPS.length; band++) {
            TOPS[band] = Depth.BAND_TOPS.get(band).floatValue();
        }
    }

    private final Grid grid;
    private final Scale scale;
    private final BitSet unknown = new BitSet();
    private final BitSet[] bands =
            Stream.generate(BitSet::new).limit(TOPS.length).toArray(BitSet[]::new);
    private final float[] deepest = new float[TOPS.length];

    DepthBands(Grid grid, Scale scale) {
        this.grid = grid;
        this.scale = scale;
    }

    /** Where several layers are added, a cell has the greatest of their depths, and is unknown if it is so in any. */
    void add(int layer) {
        grid.read(layer, this::addRow);
    }

    private void addRow(int row, float[] values) {
        int first = row * values.length;
        for (int column = 0; column < values.length; column++) {
            float value = values[column];
            if (value == 0) {
                continue;
            }
            int from = column;
            int bits = Float.floatToRawIntBits(value);
            while (column + 1 < values.length && Float.floatToRawIntBits(values[column + 1]) == bits) {
                column++;
            }
            (Float.isNaN(value) ? unknown : band(value, row, from)).set(first + from, first + column + 1);
        }
    }

    private BitSet band(float value, int row, int column) {
        if (!scale.allows(value)) {
            throw grid.error(
                    row,
                    column,
                    value + " is not " + (scale == Scale.METRES ? "a depth" : "a rank from 0 to 6")
                            + ", nor the NODATA_value");
        }
        float metres = (float) scale.metres(value);
        int band = 0;
        while (metres > TOPS[band]) {
            band++;
        }
        deepest[band] = Math.max(deepest[band], metres);
        return bands[band];
    }

    DepthMap map() {
        List<DepthMap.Patch> patches = new ArrayList<>();
        BitSet deeper = new BitSet();
        for (int band = TOPS.length - 1; band >= 0; band--) {
            bands[band].andNot(deeper);
            deeper.or(bands[band]);
            if (!bands[band].isEmpty()) {
                // By way of its text, so that 0.3f is 0.3 and not 0.30000001.
                double metres = Double.parseDouble(Float.toString(deepest[band]));
                patches.add(0, new DepthMap.Patch(new GridArea(grid.frame(), bands[band]), scale.depth(metres)));
            }
        }
        return new DepthMap(patches, Optional.of(new GridArea(grid.frame(), unknown).complement()));
    }
}
