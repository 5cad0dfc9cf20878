package taihi.evacuation.engine.water;

import java.util.List;
import org.locationtech.jts.geom.Envelope;
import taihi.railway.geo.Area;
import taihi.railway.geo.GridArea;
import taihi.railway.geo.LatLon;
import taihi.railway.geo.PolygonArea;
import taihi.railway.geo.Span;

/** An area made ready to be asked about every street of a town. It answers as {@link Area#partsOf} does. */
sealed interface Shore permits CellShore, OutlineShore {
    List<Span> WHOLE = List.of(new Span(0, 1));

    List<Span> partsOf(LatLon a, LatLon b);

    /** @param region where the questions will be */
    static Shore of(Area area, Envelope region) {
        return area instanceof GridArea grid ? new CellShore(grid) : new OutlineShore((PolygonArea) area, region);
    }
}
