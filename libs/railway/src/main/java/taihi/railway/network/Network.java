package taihi.railway.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.locationtech.jts.geom.Envelope;
import taihi.railway.feed.Infrastructure;
import taihi.railway.geo.BoxIndex;
import taihi.railway.geo.Polyline;
import taihi.railway.problem.Findings;
import taihi.railway.problem.Lookalikes;
import taihi.railway.problem.Origin;
import taihi.railway.problem.TaihiException;

/** A railway's physical track. Safe to share between threads. */
public final class Network {
    /** The track between two stops, and the stations along it without the two ends. */
    public record Reach(Set<Section> sections, Set<Station> stations) {}

    /** Track drawn as straight lines between stations can miss a true crossing by this much. */
    private static final double CROSSING_METRES = 300;
    /** A crossing also lies on every line that is within this of being the nearest. */
    private static final double PARALLEL_METRES = 15;

    /** A street map has the crossings of other railways too, so one of its own must lie closer. */
    private static final double MAPPED_CROSSING_METRES = 50;

    private static final int MOST_CANDIDATES = 20;

    /** A subway may be under the street or beside it, so it is given the hazards of both. */
    private static final Set<Structure> UNSURVEYED_SUBWAY = Set.of(Structure.TUNNEL, Structure.GROUND);

    private final Map<String, Station> stationsByStop;
    private final StationNames names;
    private final List<Station> stations;
    private final List<Section> sections;
    private final List<Course> courses;
    private final TrackBetween between;
    private final Envelope bounds = new Envelope();
    private final Set<Station> turnbacks = new HashSet<>();

    // By index, since a plan for a large city looks these up a million times.
    private final SectionTraits[] traits;
    private final List<List<Crossing>> crossings = new ArrayList<>();
    private final BitSet noStops = new BitSet();
    private final BitSet listedPlatforms = new BitSet();
    private final BitSet sharedPlatforms = new BitSet();
    private final BitSet assumedStructures = new BitSet();
    private final int[] preferences;
    private final int[] sidings;

    private final int[] tracks;

    /** @param tracksInUse for each platform group, the most trains that the timetable has there at once */
    public Network(TrackLayout layout, int[] tracksInUse, Infrastructure infrastructure, Findings findings) {
        stationsByStop = layout.stationsByStop();
        names = layout.names();
        stations = stationsByStop.values().stream()
                .distinct()
                .sorted(Comparator.comparingInt(Station::index))
                .toList();
        sections = layout.sections();
        traits = new SectionTraits[sections.size()];
        courses = List.copyOf(layout.courses());
        Arrays.fill(traits, SectionTraits.PLAIN.on(Set.of()));
        sections.forEach(section -> crossings.add(List.of()));
        preferences = new int[stations.size()];
        sidings = new int[stations.size()];
        between = new TrackBetween(sections, layout.courses());
        sections.forEach(section -> bounds.expandToInclude(section.line().bounds()));
        tracks = Arrays.stream(tracksInUse).map(count -> Math.max(1, count)).toArray();
        applyPlatforms(infrastructure.platforms(), findings);
        infrastructure.sections().forEach(this::applyTraits);
        assumeStructures(layout);
        BoxIndex<Section> index =
                new BoxIndex<>(sections, section -> section.line().bounds());
        for (Infrastructure.CrossingSite site : infrastructure.crossings()) {
            if (!placeCrossing(site, index, CROSSING_METRES)) {
                findings.add(
                        site.origin(),
                        "crossing " + site.id() + " is not within 300 m of track between two stations; left out");
            }
        }
        placeMappedCrossings(infrastructure.mappedCrossings(), findings);
    }

    public List<Station> stations() {
        return stations;
    }

    public List<Section> sections() {
        return sections;
    }

    /** Every course that some trip runs. */
    public List<Course> courses() {
        return courses;
    }

    public Envelope bounds() {
        return bounds.copy();
    }

    /** The station that a GTFS stop is, or is a platform of; else the only station of that name. */
    public Optional<Station> station(String stop) {
        return Optional.ofNullable(stationsByStop.get(stop)).or(() -> {
            Collection<Station> named = names.named(stop);
            return named.size() == 1 ? named.stream().findFirst() : Optional.empty();
        });
    }

    /** Why {@link #station} finds none, starting with the quoted text. */
    public String whyUnknown(String stop) {
        Collection<Station> named = names.named(stop);
        if (named.size() > 1) {
            return "\"" + stop + "\" is the name of " + named.size() + " stations; give the stop_id of one: "
                    + named.stream().limit(MOST_CANDIDATES).map(this::described).collect(Collectors.joining(", "));
        }
        return "\"" + stop + "\" is not a stop_id where any train of the timetable calls, nor a station's name"
                + Lookalikes.hint(stop, stationsByStop.keySet().stream());
    }

    private String described(Station station) {
        return station.id()
                + adjoining(station).stream()
                        .map(section -> (section.from().equals(station) ? section.to() : section.from()).name())
                        .min(Comparator.naturalOrder())
                        .map(neighbour -> " (next to " + neighbour + ")")
                        .orElse("");
    }

    public Set<Section> adjoining(Station station) {
        return between.adjoining(station);
    }

    public SectionTraits traits(Section section) {
        return traits[section.index()];
    }

    /** Whether the section is a subway's with no structure given, and so is taken as both tunnel and ground. */
    public boolean isStructureAssumed(Section section) {
        return assumedStructures.get(section.index());
    }

    public List<Crossing> crossings(Section section) {
        return crossings.get(section.index());
    }

    /** Whether the platforms table says that a train can reverse here. */
    public boolean isTurnback(Station station) {
        return turnbacks.contains(station);
    }

    /** Whether no train is to be kept at the station. */
    public boolean isNoStop(Station station) {
        return noStops.get(station.index());
    }

    /** How many kilometres of a stop policy it is worth to wait at the station. */
    public int preference(Station station) {
        return preferences[station.index()];
    }

    /** How many trains the station can put away, beyond those at its platforms. */
    public int sidings(Station station) {
        return sidings[station.index()];
    }

    /** Whether the platforms table gives the station a count, or says whether its tracks serve both ways. */
    public boolean hasListedPlatforms(Station station) {
        return listedPlatforms.get(station.index());
    }

    /** Whether the station's {@link #tracks} serve both directions together, as at a halt on a single line. */
    public boolean sharesPlatforms(Station station) {
        return sharedPlatforms.get(station.index());
    }

    public int platformGroupCount() {
        return tracks.length;
    }

    /** How many trains a platform group holds. */
    public int tracks(int platformGroup) {
        return tracks[platformGroup];
    }

    /** The track that trips take between two stops. An unknown stop, or two that no track joins, is an error. */
    public Reach between(String fromStop, String toStop) {
        Station from = known(fromStop);
        Station to = known(toStop);
        if (from.equals(to)) {
            return new Reach(Set.of(), Set.of(from));
        }
        Set<Section> found = between.sections(from, to);
        if (found.isEmpty()) {
            throw TaihiException.badArgument("no track joins \"" + fromStop + "\" and \"" + toStop + "\"");
        }
        Set<Station> along = new LinkedHashSet<>();
        found.forEach(section -> Collections.addAll(along, section.from(), section.to()));
        along.removeAll(Set.of(from, to));
        return new Reach(found, along);
    }

    /** As {@link #station}, but an unknown stop is an error. */
    public Station known(String stopId) {
        return station(stopId).orElseThrow(() -> TaihiException.badArgument(unknown(stopId)));
    }

    private String unknown(String stop) {
        return "stop " + whyUnknown(stop);
    }

    private void applyPlatforms(List<Infrastructure.Platforms> rows, Findings findings) {
        Map<Station, Integer> listed = new HashMap<>();
        Map<Station, Integer> preferred = new HashMap<>();
        Map<Station, Integer> stabling = new HashMap<>();
        for (Infrastructure.Platforms row : rows) {
            Optional<Station> station = station(row.stopId());
            if (station.isEmpty()) {
                findings.add(row.origin(), unknown(row.stopId()) + "; row left out");
            } else if (listed.containsKey(station.get())) {
                findings.add(row.origin(), "station " + station.get().id() + " is listed again; the lower count holds");
            }
            station.filter(unused -> row.tracks() != Infrastructure.Platforms.AS_TIMETABLED)
                    .ifPresent(each -> listed.merge(each, row.tracks(), Math::min));
            station.ifPresent(each -> preferred.merge(each, row.preference(), Math::min));
            station.filter(unused -> row.turnback()).ifPresent(turnbacks::add);
            station.filter(unused -> row.noStop()).map(Station::index).ifPresent(noStops::set);
            station.filter(unused -> row.sidings() > 0)
                    .ifPresent(each -> stabling.merge(each, row.sidings(), Math::min));
            station.filter(unused -> row.bothWays().isPresent())
                    .map(Station::index)
                    .ifPresent(listedPlatforms::set);
            station.filter(unused -> row.bothWays().orElse(false))
                    .map(Station::index)
                    .ifPresent(sharedPlatforms::set);
        }
        sharedPlatforms.stream().forEach(index -> listed.putIfAbsent(stations.get(index), 1));
        listed.keySet().forEach(station -> listedPlatforms.set(station.index()));
        stabling.forEach((station, count) -> sidings[station.index()] = count);
        preferred.forEach((station, preference) -> preferences[station.index()] = preference);
        for (Course course : courses) {
            for (int i = 0; i < course.stationCount(); i++) {
                int group = course.platformGroup(i);
                tracks[group] = listed.getOrDefault(course.station(i), tracks[group]);
            }
        }
    }

    /** A row that cannot be placed is an error: to leave it out could put a train on a bridge in a gale. */
    private void applyTraits(Infrastructure.Stretch row) {
        Reach reach;
        try {
            reach = between(row.fromStop(), row.toStop());
        } catch (TaihiException e) {
            throw row.origin().error(String.valueOf(e.getMessage()));
        }
        if (reach.sections.isEmpty()) {
            throw row.origin().error("from_stop and to_stop are the same station");
        }
        reach.sections.forEach(section -> traits[section.index()] = row.traits());
    }

    private void assumeStructures(TrackLayout layout) {
        for (Section section : sections) {
            if (traits(section).structures().isEmpty()) {
                boolean subway = layout.isSubway(section);
                assumedStructures.set(section.index(), subway);
                traits[section.index()] = traits(section).on(subway ? UNSURVEYED_SUBWAY : Set.of(Structure.GROUND));
            }
        }
    }

    /** A crossing above a subway is another railway's, so track that is only assumed to be on the ground gets none. */
    private void placeMappedCrossings(List<Infrastructure.CrossingSite> sites, Findings findings) {
        if (sites.isEmpty()) {
            return;
        }
        BoxIndex<Section> level = new BoxIndex<>(
                sections.stream()
                        .filter(section ->
                                traits(section).structures().contains(Structure.GROUND) && !isStructureAssumed(section))
                        .toList(),
                section -> section.line().bounds());
        int placed = 0;
        for (Infrastructure.CrossingSite site : sites) {
            placed += placeCrossing(site, level, MAPPED_CROSSING_METRES) ? 1 : 0;
        }
        findings.add(
                Origin.of(sites.get(0).origin().file()),
                placed + " of the map's " + sites.size()
                        + " level crossings lie within 50 m of this railway's track on the ground, and are used");
    }

    private boolean placeCrossing(Infrastructure.CrossingSite site, BoxIndex<Section> index, double withinMetres) {
        Map<Section, Polyline.Projection> near = new LinkedHashMap<>();
        for (Section section : index.touching(site.point().around(withinMetres))) {
            near.put(section, section.line().project(site.point()));
        }
        double nearest = near.values().stream()
                .mapToDouble(Polyline.Projection::awayMetres)
                .min()
                .orElse(Double.POSITIVE_INFINITY);
        boolean placed = false;
        for (Map.Entry<Section, Polyline.Projection> entry : near.entrySet()) {
            int metres = (int) Math.round(entry.getValue().alongMetres());
            if (entry.getValue().awayMetres() <= Math.min(withinMetres, nearest + PARALLEL_METRES)
                    && metres > 0
                    && metres < entry.getKey().lengthMetres()) {
                List<Crossing> more = new ArrayList<>(crossings(entry.getKey()));
                more.add(new Crossing(site.id(), site.name(), site.point(), metres, site.noStop()));
                crossings.set(entry.getKey().index(), List.copyOf(more));
                placed = true;
            }
        }
        return placed;
    }
}
