package taihi.railway.street;

import java.util.List;
import taihi.railway.geo.LatLon;

/** The streets that people may walk along, in both directions. Nodes are numbered from 0. */
public record StreetMap(List<LatLon> nodes, List<Street> streets) {
    /** A straight piece of street. */
    public record Street(int from, int to, Way way) {}
}
