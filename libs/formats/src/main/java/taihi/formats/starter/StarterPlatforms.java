package taihi.formats.starter;

import java.util.Comparator;
import java.util.HashSet;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import taihi.formats.table.TableWriter;
import taihi.railway.Railway;
import taihi.railway.network.Course;
import taihi.railway.network.Station;
import taihi.railway.timetable.Timetable;
import taihi.railway.timetable.Trip;

/** A platforms table to start from: for each station, what the timetable itself shows of it. */
public final class StarterPlatforms {
    private final Map<Station, IntSummaryStatistics> tracks = new TreeMap<>(Comparator.comparingInt(Station::index));
    private final Set<Station> turnbacks = new HashSet<>();
    private final Timetable timetable;

    public StarterPlatforms(Railway railway) {
        timetable = railway.timetable();
        Set<List<Station>> arrivals = new HashSet<>();
        Set<List<Station>> departures = new HashSet<>();
        for (Trip trip : railway.timetable().trips()) {
            Course course = trip.course();
            int last = course.stationCount() - 1;
            for (int i = 0; i <= last; i++) {
                tracks.computeIfAbsent(course.station(i), unused -> new IntSummaryStatistics())
                        .accept(railway.network().tracks(course.platformGroup(i)));
            }
            departures.add(List.of(course.station(0), course.station(1)));
            arrivals.add(List.of(course.station(last), course.station(last - 1)));
        }
        // A trip ends there, and another starts back the way that it came.
        arrivals.stream().filter(departures::contains).forEach(end -> turnbacks.add(end.get(0)));
    }

    /** How many stations have only one track for each line and direction. */
    public long singles() {
        return tracks.values().stream().filter(each -> each.getMax() == 1).count();
    }

    public byte[] table() {
        Set<Station> passing = PassingPlaces.of(timetable);
        return TableWriter.forPeople(
                List.of("stop_id", "platforms", "turnback", "sidings", "both_ways", "stop_name", "note"),
                tracks.entrySet().stream()
                        .map(entry -> row(entry.getKey(), entry.getValue(), passing.contains(entry.getKey()))));
    }

    /** A count gives that many tracks to every line and direction, so it is written only where all are seen to have them. */
    private List<String> row(Station station, IntSummaryStatistics used, boolean trainsMeet) {
        String doubt = used.getMin() != used.getMax()
                ? "the timetable uses " + used.getMin() + " to " + used.getMax() + ", by line and direction"
                : trainsMeet ? "" : "the timetable uses " + used.getMax() + ", and has no opposing trains pass here";
        return List.of(
                station.id(),
                doubt.isEmpty() ? String.valueOf(used.getMax()) : "",
                turnbacks.contains(station) ? "1" : "0",
                "",
                "",
                station.name(),
                doubt);
    }
}
