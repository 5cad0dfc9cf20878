package taihi.evacuation.engine.water;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.locationtech.jts.geom.Envelope;
import taihi.evacuation.engine.map.SegmentGrid;
import taihi.railway.geo.LatLon;
import taihi.railway.geo.PolygonArea;
import taihi.railway.geo.Span;

/** Cuts a street where it crosses the polygons' outlines. A general overlay of each is hundreds of times slower. */
final class OutlineShore implements Shore {
    private static final int CELLS_PER_SIDE = 16;
    private static final int MOST_CELLS = 1 << 20;
    /** Lines this close touch, as far as rounding can tell. It is less than the hair by which the grid lists a side. */
    private static final double TOUCH_DEGREES = 1e-12;

    /** The repair of an outline that crosses itself rounds its corners, so the outline may lie just outside the bounds. */
    private static final double REPAIR_DEGREES = 1e-6;

    private static final byte INSIDE = 1;
    private static final byte OUTSIDE = 2;

    private final PolygonArea area;
    private final Envelope bounds;
    private final List<LatLon> starts = new ArrayList<>();
    private final List<LatLon> ends = new ArrayList<>();
    private final SegmentGrid sides;

    /** For each cell that no outline crosses, once it has been asked about. Threads that race write the same. */
    private final byte[] known;

    OutlineShore(PolygonArea area, Envelope region) {
        this.area = area;
        Envelope whole = area.bounds();
        whole.expandBy(REPAIR_DEGREES);
        bounds = whole.intersection(region);
        for (PolygonArea.Shape shape : area.shapes()) {
            for (List<LatLon> ring : shape.rings()) {
                for (int i = 1; i < ring.size(); i++) {
                    if (bounds.intersects(ring.get(i - 1).boxWith(ring.get(i)))) {
                        starts.add(ring.get(i - 1));
                        ends.add(ring.get(i));
                    }
                }
            }
        }
        int cells = (int) Math.min(MOST_CELLS, CELLS_PER_SIDE * (starts.size() + 1L));
        sides = new SegmentGrid(bounds, cells, starts.size(), starts::get, ends::get);
        known = new byte[sides.cellCount()];
    }

    @Override
    public List<Span> partsOf(LatLon a, LatLon b) {
        Envelope box = a.boxWith(b);
        if (!bounds.intersects(box)) {
            return List.of();
        }
        if (sides.emptyCellAround(box) >= 0) {
            return contains(a) ? WHOLE : List.of();
        }
        List<Double> cuts = new ArrayList<>();
        sides.near(box, side -> cut(a, b, starts.get(side), ends.get(side), cuts));
        if (cuts.isEmpty()) {
            return contains(a) ? WHOLE : List.of();
        }
        if (cuts.stream().anyMatch(cut -> cut.isNaN())) {
            return area.partsOf(a, b);
        }
        // The outline belongs to the area, even where the polygon has no width.
        List<Span> parts = new ArrayList<>();
        cuts.forEach(cut -> parts.add(new Span(cut, cut)));
        Collections.addAll(cuts, 0.0, 1.0);
        Collections.sort(cuts);
        for (int i = 1; i < cuts.size(); i++) {
            Span part = new Span(cuts.get(i - 1), cuts.get(i));
            if (part.from() < part.to() && contains(a.toward(b, (part.from() + part.to()) / 2))) {
                parts.add(part);
            }
        }
        return Span.merged(parts, 0);
    }

    /** Adds the fraction of a to b at which c to d crosses it, or NaN where the two touch without crossing. */
    private static void cut(LatLon a, LatLon b, LatLon c, LatLon d, List<Double> cuts) {
        Envelope side = c.boxWith(d);
        side.expandBy(TOUCH_DEGREES);
        if (!side.intersects(a.boxWith(b))) {
            return;
        }
        int one = side(a, b, c) * side(a, b, d);
        int other = side(c, d, a) * side(c, d, b);
        if (one < 0 && other < 0) {
            double before = offset(c, d, a);
            cuts.add(Math.max(0, Math.min(1, before / (before - offset(c, d, b)))));
        } else if (one <= 0 && other <= 0) {
            cuts.add(Double.NaN);
        }
    }

    private static int side(LatLon from, LatLon to, LatLon point) {
        double offset = offset(from, to, point);
        double span = Math.abs(to.lon() - from.lon()) + Math.abs(to.lat() - from.lat());
        return Math.abs(offset) <= TOUCH_DEGREES * span ? 0 : offset > 0 ? 1 : -1;
    }

    private static double offset(LatLon from, LatLon to, LatLon point) {
        return (to.lon() - from.lon()) * (point.lat() - from.lat())
                - (to.lat() - from.lat()) * (point.lon() - from.lon());
    }

    private boolean contains(LatLon point) {
        int cell = sides.emptyCellAround(point.boxWith(point));
        if (cell < 0) {
            return area.contains(point);
        }
        if (known[cell] == 0) {
            known[cell] = area.contains(point) ? INSIDE : OUTSIDE;
        }
        return known[cell] == INSIDE;
    }
}
