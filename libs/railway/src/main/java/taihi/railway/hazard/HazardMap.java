package taihi.railway.hazard;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.locationtech.jts.geom.Envelope;
import taihi.railway.geo.Area;
import taihi.railway.geo.GridArea;
import taihi.railway.geo.PolygonArea;

/** A planning map of where water can come. It has no times. */
public final class HazardMap {
    private final Area floodable;

    public HazardMap(Area floodable) {
        this.floodable = floodable;
    }

    /** Of anything beyond its bounds the map says nothing. */
    public Envelope bounds() {
        return floodable.bounds();
    }

    /** Where water can come in these boxes. */
    public Optional<Area> within(List<Envelope> boxes) {
        if (floodable instanceof GridArea grid) {
            BitSet cells = new BitSet();
            boxes.forEach(box -> grid.frame().cellsTouching(box).forEach(cells::set));
            cells.and(grid.cells());
            return cells.isEmpty() ? Optional.empty() : Optional.of(new GridArea(grid.frame(), cells));
        }
        List<PolygonArea.Shape> shapes = boxes.stream()
                .flatMap(box -> ((PolygonArea) floodable).within(box).stream())
                .toList();
        return shapes.isEmpty() ? Optional.empty() : Optional.of(new PolygonArea(shapes));
    }
}
