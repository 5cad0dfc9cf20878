package taihi.railway.network;

import java.util.List;
import taihi.railway.geo.Area;
import taihi.railway.geo.LatLon;
import taihi.railway.geo.Polyline;
import taihi.railway.geo.Span;

/** The track between two neighbouring stations. Its line runs from {@code from}. */
public record Section(int index, Station from, Station to, Polyline line) {
    @Override
    public int hashCode() {
        return index;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Section section
                && section.index == index
                && section.from.equals(from)
                && section.to.equals(to);
    }

    /** Whole metres, so that distances add up the same along every trip. */
    public int lengthMetres() {
        return (int) Math.max(1, Math.round(line.lengthMetres()));
    }

    public LatLon pointAt(double metres) {
        return line.pointAt(metres / lengthMetres() * line.lengthMetres());
    }

    /** The parts that lie in the area, on the scale of {@link #lengthMetres()}. */
    public List<Span> partsIn(Area area) {
        double length = Math.max(line.lengthMetres(), Double.MIN_NORMAL);
        return line.partsIn(area).stream()
                .map(part -> new Span(part.from() / length * lengthMetres(), part.to() / length * lengthMetres()))
                .toList();
    }
}
