package taihi.railway.feed;

import java.util.List;
import taihi.railway.geo.LatLon;
import taihi.railway.network.SectionTraits;
import taihi.railway.problem.Origin;

/** What a railway knows of its track that GTFS does not carry. */
public record Infrastructure(List<Platforms> platforms, List<CrossingSite> crossings, List<Stretch> sections) {
    public static final Infrastructure NONE = new Infrastructure(List.of(), List.of(), List.of());

    /** A station's tracks for each direction, and whether a train can reverse there. */
    public record Platforms(String stopId, int tracks, boolean turnback, Origin origin) {}

    public record CrossingSite(String id, String name, LatLon point, boolean noStop, Origin origin) {}

    /** What the track between two stops is like. */
    public record Stretch(String fromStop, String toStop, SectionTraits traits, Origin origin) {}
}
