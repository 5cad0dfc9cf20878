package taihi.railway.hazard;

import java.time.Instant;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import taihi.railway.geo.LatLon;
import taihi.railway.geo.Span;
import taihi.railway.network.Network;
import taihi.railway.network.Section;
import taihi.railway.network.Station;
import taihi.railway.problem.Origin;
import taihi.railway.problem.TaihiException;
import taihi.railway.rules.Exposure;

/** Forecasts laid over one railway: which windows lie on each section and station. */
public final class TrackHazards {
    /**
     * A window on part of a section, in metres from the section's first station.
     *
     * @param betweenStations true where the window covers the whole section and neither station: one given by stops,
     *     or street water that has got into a tunnel
     */
    public record Stretch(HazardWindow window, double fromMetres, double toMetres, boolean betweenStations) {}

    /** A window that names track which the railway does not have. */
    public record Unplaced(String source, HazardWindow window, String cause) {}

    private final Network network;
    private final Exposure exposure;
    private final List<List<Stretch>> onSections = new ArrayList<>();
    private final List<List<HazardWindow>> atStations = new ArrayList<>();
    private final BitSet uncovered = new BitSet();
    private final List<Unplaced> unplaced = new ArrayList<>();
    private final boolean hasSlowZones;

    public TrackHazards(Network network, List<Forecast> forecasts) {
        this.network = network;
        exposure = new Exposure(network);
        network.sections().forEach(section -> onSections.add(new ArrayList<>()));
        network.stations().forEach(station -> atStations.add(new ArrayList<>()));
        List<Forecast> whole = new ArrayList<>();
        for (Forecast forecast : forecasts) {
            int before = unplaced.size();
            forecast.windows().forEach(window -> layTrack(forecast.source(), window));
            if (unplaced.size() == before) {
                whole.add(forecast);
            }
        }
        AreaWindows areas = new AreaWindows(
                forecasts.stream().flatMap(each -> each.windows().stream()).toList());
        network.sections().forEach(section -> floodTunnel(section, areas));
        network.stations().forEach(this::coverIfSurrounded);
        layAreas(areas);
        hasSlowZones = Stream.concat(
                        onSections.stream().flatMap(List::stream).map(Stretch::window),
                        atStations.stream().flatMap(List::stream))
                .anyMatch(window -> window.level() == Level.SLOW);
        // A forecast of wind must not hide a gap in those of water, nor the other way round.
        Set<Subject> subjects = forecasts.stream()
                .map(Forecast::subject)
                .filter(Subject::isRegional)
                .collect(Collectors.toSet());
        for (Subject subject : subjects.isEmpty() ? Set.of(Subject.ANY) : subjects) {
            findUncovered(new Coverage(
                    whole.stream().filter(each -> each.subject() == subject).toList(), network.bounds()));
        }
        forecasts.forEach(forecast -> forecast.silentSensors().forEach(this::uncover));
    }

    public List<Stretch> on(Section section) {
        return onSections.get(section.index());
    }

    public boolean hasSlowZones() {
        return hasSlowZones;
    }

    /**
     * How much of the section, from 0 to 1, lies in a slow zone at some time.
     *
     * @deprecated ask {@link taihi.railway.rules.Passage} what a slow zone costs
     */
    @Deprecated
    public double slowShare(Section section) {
        List<Span> spans = on(section).stream()
                .filter(each -> each.window().level() == Level.SLOW)
                .map(each -> new Span(each.fromMetres(), each.toMetres()))
                .toList();
        return Span.merged(spans, 0).stream()
                        .mapToDouble(span -> span.to() - span.from())
                        .sum()
                / section.lengthMetres();
    }

    public List<HazardWindow> at(Station station) {
        return atStations.get(station.index());
    }

    public boolean isUncovered(Section section) {
        return uncovered.get(section.index());
    }

    public List<Unplaced> unplaced() {
        return unplaced;
    }

    /** For a forecast that its user can mend at once: a window that names unknown track refuses it. */
    public static void requirePlaced(List<Unplaced> unplaced) {
        if (!unplaced.isEmpty()) {
            throw Origin.of(unplaced.get(0).window().origin())
                    .error(unplaced.get(0).cause());
        }
    }

    private void layTrack(String source, HazardWindow window) {
        if (!(window.place() instanceof Place.OnTrack stops)) {
            return;
        }
        Network.Reach reach;
        try {
            reach = network.between(stops.fromStop(), stops.toStop());
        } catch (TaihiException e) {
            unplaced.add(new Unplaced(source, window, String.valueOf(e.getMessage())));
            return;
        }
        reach.sections().forEach(section -> add(section, new Stretch(window, 0, section.lengthMetres(), true)));
        reach.stations().forEach(station -> add(station, window));
    }

    /** Which way the water runs is not known here, so it is taken to reach the next station both ways at once. */
    private void floodTunnel(Section section, AreaWindows areas) {
        exposure.entering(section, areas::along)
                .forEach(window -> on(section).add(new Stretch(window, 0, section.lengthMetres(), true)));
    }

    private void layAreas(AreaWindows windows) {
        for (Section section : network.sections()) {
            for (AreaWindows.Entry entry : windows.near(section.line().bounds())) {
                for (Span part : section.partsIn(entry.area())) {
                    add(section, new Stretch(entry.window(), part.from(), part.to(), false));
                }
            }
        }
        for (Station station : network.stations()) {
            windows.along(station.point(), station.point()).forEach(window -> add(station, window));
        }
    }

    /** A station is covered for as long as every adjoining section is wholly under a flood or gust. */
    private void coverIfSurrounded(Station station) {
        List<HazardWindow> common = null;
        for (Section section : network.adjoining(station)) {
            List<HazardWindow> here = on(section).stream()
                    .map(Stretch::window)
                    .filter(window -> window.kind().forbidsStanding())
                    .toList();
            common = common == null ? here : overlaps(common, here);
        }
        if (common != null) {
            common.forEach(window -> add(station, window));
        }
    }

    private static List<HazardWindow> overlaps(List<HazardWindow> some, List<HazardWindow> others) {
        Set<HazardWindow> both = new LinkedHashSet<>();
        for (HazardWindow one : some) {
            for (HazardWindow other : others) {
                Instant start = Collections.max(List.of(one.start(), other.start()));
                Instant end = Collections.min(List.of(one.end(), other.end()));
                if (start.isBefore(end)) {
                    both.add(one.during(start, end));
                }
            }
        }
        return List.copyOf(both);
    }

    private void add(Section section, Stretch stretch) {
        if (exposure.reaches(stretch.window, section)) {
            on(section).add(stretch);
        }
    }

    private void add(Station station, HazardWindow window) {
        if (exposure.reaches(window, station) && !at(station).contains(window)) {
            at(station).add(window);
        }
    }

    private void uncover(SilentSensor sensor) {
        Place.OnTrack track = sensor.track();
        try {
            network.between(track.fromStop(), track.toStop())
                    .sections()
                    .forEach(section -> uncovered.set(section.index()));
        } catch (TaihiException e) {
            // It guards no track of this railway. Its silence is reported all the same.
        }
    }

    private void findUncovered(Coverage coverage) {
        for (Section section : network.sections()) {
            List<LatLon> points = section.line().points();
            for (int i = 1; i < points.size() && !isUncovered(section); i++) {
                uncovered.set(
                        section.index(), coverage.along(points.get(i - 1), points.get(i)) != Coverage.Sight.COVERED);
            }
        }
    }
}
