package taihi.railway.feed;

import java.util.List;
import java.util.Optional;
import taihi.railway.geo.LatLon;
import taihi.railway.network.SectionTraits;
import taihi.railway.problem.Origin;

/**
 * What a railway knows of its track that GTFS does not carry.
 *
 * @param mappedCrossings those of a street map, which has other railways' crossings too
 */
public record Infrastructure(
        List<Platforms> platforms,
        List<CrossingSite> crossings,
        List<Stretch> sections,
        List<CrossingSite> mappedCrossings) {
    public static final Infrastructure NONE = new Infrastructure(List.of(), List.of(), List.of());

    public Infrastructure(List<Platforms> platforms, List<CrossingSite> crossings, List<Stretch> sections) {
        this(platforms, crossings, sections, List.of());
    }

    /**
     * A station's tracks for each direction, and whether a train can reverse there.
     *
     * @param preference how many kilometres of a stop policy it is worth to wait here; negative to avoid it
     * @param noStop forbids keeping a train here
     * @param sidings room for trains that have ended their trips, beyond the platforms
     * @param bothWays true where the tracks serve both directions together; empty where the table does not say
     */
    public record Platforms(
            String stopId,
            int tracks,
            boolean turnback,
            int preference,
            boolean noStop,
            int sidings,
            Optional<Boolean> bothWays,
            Origin origin) {
        /** In place of a count: as many as the timetable uses. */
        public static final int AS_TIMETABLED = 0;

        public Platforms(String stopId, int tracks, boolean turnback, int preference, boolean noStop, Origin origin) {
            this(stopId, tracks, turnback, preference, noStop, 0, Optional.empty(), origin);
        }

        public Platforms(String stopId, int tracks, boolean turnback, Origin origin) {
            this(stopId, tracks, turnback, 0, false, origin);
        }
    }

    public record CrossingSite(String id, String name, LatLon point, boolean noStop, Origin origin) {}

    /** What the track between two stops is like. */
    public record Stretch(String fromStop, String toStop, SectionTraits traits, Origin origin) {}
}
