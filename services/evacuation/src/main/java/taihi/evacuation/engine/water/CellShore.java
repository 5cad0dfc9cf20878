package taihi.evacuation.engine.water;

import java.util.BitSet;
import java.util.List;
import taihi.railway.geo.GridArea;
import taihi.railway.geo.GridFrame;
import taihi.railway.geo.LatLon;
import taihi.railway.geo.Span;

/** Most streets lie among cells that are all wet or all dry, and need no cutting. */
final class CellShore implements Shore {
    private final GridArea area;
    private final GridFrame frame;
    private final BitSet cells;

    CellShore(GridArea area) {
        this.area = area;
        frame = area.frame();
        cells = area.cells();
    }

    @Override
    public List<Span> partsOf(LatLon a, LatLon b) {
        double west = (Math.min(a.lon(), b.lon()) - frame.west()) / frame.cellWidth();
        double east = (Math.max(a.lon(), b.lon()) - frame.west()) / frame.cellWidth();
        double north = (frame.north() - Math.max(a.lat(), b.lat())) / frame.cellHeight();
        double south = (frame.north() - Math.min(a.lat(), b.lat())) / frame.cellHeight();
        if (west < 0 || north < 0 || east >= frame.columns() || south >= frame.rows()) {
            return area.partsOf(a, b);
        }
        boolean wet = cells.get(((int) north) * frame.columns() + (int) west);
        for (int row = (int) north; row <= (int) south; row++) {
            for (int column = (int) west; column <= (int) east; column++) {
                if (cells.get(row * frame.columns() + column) != wet) {
                    return area.partsOf(a, b);
                }
            }
        }
        return wet ? WHOLE : List.of();
    }
}
