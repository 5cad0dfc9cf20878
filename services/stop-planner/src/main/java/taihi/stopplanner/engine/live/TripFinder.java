package taihi.stopplanner.engine.live;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import taihi.railway.Railway;
import taihi.railway.Seconds;
import taihi.railway.feed.TrainReport;
import taihi.railway.geo.BoxIndex;
import taihi.railway.geo.LatLon;
import taihi.railway.network.Course;
import taihi.railway.network.Section;
import taihi.railway.network.Station;
import taihi.railway.rules.Capacity;
import taihi.railway.timetable.Run;
import taihi.railway.timetable.Timeline;
import taihi.railway.timetable.Timetable;
import taihi.railway.timetable.Train;
import taihi.railway.timetable.Trip;

/** Finds the trip that a report is of: in the timetable, or else by laying it along the timetable's track. */
public final class TripFinder {
    private static final double NEAR_TRACK_METRES = 300;
    private static final double MOST_DEGREES_OFF = 60;
    private static final Duration SMALL_HOURS = Duration.ofHours(3);

    private final Railway railway;
    private final Timetable timetable;
    private final Map<String, List<Trip>> byRoute;
    /** One trip for each course, the longest first. */
    private final List<Trip> patterns;

    private final BoxIndex<Section> sections;
    private final Map<Set<String>, Capacity> capacities = new ConcurrentHashMap<>();

    public TripFinder(Railway railway) {
        this.railway = railway;
        timetable = railway.timetable();
        byRoute = timetable.trips().stream().collect(Collectors.groupingBy(Trip::routeId));
        Set<Course> seen = new HashSet<>();
        patterns = timetable.trips().stream()
                .filter(trip -> seen.add(trip.course()))
                .sorted(Comparator.comparingInt(trip -> -trip.course().lengthMetres()))
                .toList();
        sections = new BoxIndex<>(
                railway.network().sections(), section -> section.line().bounds());
    }

    public Railway railway() {
        return railway;
    }

    /** That of the service day which is running. The trains of the small hours belong to the day before. */
    public Capacity capacity(Instant at) {
        LocalDate day = LocalDate.ofInstant(at.minus(SMALL_HOURS), railway.zone());
        return capacities.computeIfAbsent(timetable.calendar().servicesOn(day), unused -> Capacity.of(railway, day));
    }

    /** Without a date, the day on which it runs nearest to the given time. */
    Optional<Tracked> planned(TrainReport.TripName name, Instant near) {
        List<Trip> trips = name.tripId().isEmpty() ? startingThen(name) : timetable.trips(name.tripId());
        LocalDate today = LocalDate.ofInstant(near, railway.zone());
        List<LocalDate> days = name.day().map(List::of).orElse(List.of(today, today.minusDays(1), today.plusDays(1)));
        double time = Seconds.of(near);
        Optional<Run> found = days.stream()
                .flatMap(day -> trips.stream().map(trip -> timetable.run(trip, day)))
                .min(Comparator.comparingDouble((Run run) ->
                                Math.abs(run.trip().timeline().leaves(0)
                                        - name.startSeconds().orElse((int)
                                                run.trip().timeline().leaves(0))))
                        .thenComparingDouble(run -> Math.max(
                                run.timeline().start() - time,
                                time - run.timeline().end())));
        return found.map(run -> {
            double shift = name.startSeconds().isEmpty()
                    ? 0
                    : name.startSeconds().getAsInt() - run.trip().timeline().leaves(0);
            // A feed may put the true start in start_time. That makes another train only of a frequency-based trip.
            boolean extra = shift != 0 && (name.standing() == TrainReport.Standing.ADDED || trips.size() > 1);
            return extra ? copy(run, shift) : Tracked.of(run);
        });
    }

    private List<Trip> startingThen(TrainReport.TripName name) {
        Set<String> services =
                name.day().map(timetable.calendar()::servicesOn).orElseGet(timetable.calendar()::serviceIds);
        List<Trip> trips = byRoute.getOrDefault(name.routeId(), List.of()).stream()
                .filter(trip -> trip.timeline().leaves(0) == name.startSeconds().orElse(-1)
                        && services.contains(trip.serviceId()))
                .toList();
        return trips.size() == 1 ? trips : List.of();
    }

    private static Tracked copy(Run run, double shift) {
        Trip trip = run.trip();
        return Tracked.of(run.of(new Trip(
                trip.id(),
                trip.routeName(),
                trip.serviceId(),
                trip.course(),
                trip.timeline().shifted(shift),
                trip.routeId(),
                "",
                "",
                trip.calls())));
    }

    /** Whether the report may be of a train at all: a feed often has its operator's buses too. */
    boolean mayBeRail(TrainReport report) {
        return report.stopTimes().stream()
                        .anyMatch(each ->
                                railway.network().station(each.stop().stopId()).isPresent())
                || ((report.trip().routeId().isEmpty()
                                || byRoute.containsKey(report.trip().routeId()))
                        && report.position()
                                .flatMap(TrainReport.Position::point)
                                .filter(this::isNearTrack)
                                .isPresent());
    }

    private boolean isNearTrack(LatLon point) {
        return sections.touching(point.around(NEAR_TRACK_METRES)).stream()
                .anyMatch(section -> section.line().project(point).awayMetres() <= NEAR_TRACK_METRES);
    }

    /** The same for all the reports of one train: its id, or else the name that they give it. */
    public String trainOf(TrainReport report) {
        return planned(report.trip(), report.at())
                .map(trip -> trip.train().id())
                .orElse(report.name());
    }

    /** Whether a plan could make any use of the report. */
    public boolean isUsable(TrainReport report) {
        return mayBeRail(report) || planned(report.trip(), report.at()).isPresent();
    }

    /** An unknown trip by way of its predicted stops, at the running times of trips that join them. */
    Optional<Tracked> byStops(String name, TrainReport times, Optional<LatLon> seenAt) {
        Course course = null;
        Timeline timeline = null;
        Station last = null;
        OptionalDouble shift = OptionalDouble.empty();
        for (TrainReport.StopTime stop : times.stopTimes()) {
            Station station = railway.network().station(stop.stop().stopId()).orElse(null);
            if (station == null || station.equals(last)) {
                continue;
            }
            if (last != null) {
                Optional<Train> hop = hop(last, station, course == null ? seenAt : Optional.empty());
                if (hop.isEmpty()) {
                    break;
                }
                Timeline run = hop.get().timeline();
                course = course == null
                        ? hop.get().course()
                        : course.then(hop.get().course());
                timeline = timeline == null ? run : timeline.then(run.shifted(timeline.end() - run.leaves(0)));
            }
            last = station;
        }
        if (course == null || timeline == null) {
            return Optional.empty();
        }
        for (TrainReport.StopTime stop : times.stopTimes()) {
            Course whole = course;
            int index = railway.network()
                    .station(stop.stop().stopId())
                    .map(station -> whole.indexOf(station, 0))
                    .orElse(-1);
            java.util.OptionalLong time = stop.arrival().time().isPresent()
                    ? stop.arrival().time()
                    : stop.departure().time();
            if (index >= 0 && time.isPresent()) {
                shift = OptionalDouble.of((double) time.getAsLong() - timeline.reaches(course.chainage(index)));
                break;
            }
        }
        if (shift.isEmpty() && seenAt.isEmpty()) {
            return Optional.empty();
        }
        double startsNow = Seconds.of(times.at()) - timeline.leaves(0);
        return Optional.of(extra(name, times, course, timeline.shifted(shift.orElse(startsNow))));
    }

    /** The shortest way that some trip takes, begun further back where the train is seen to be short of it. */
    private Optional<Train> hop(Station from, Station to, Optional<LatLon> seenAt) {
        Train best = null;
        double least = Double.POSITIVE_INFINITY;
        for (Trip trip : patterns) {
            Course course = trip.course();
            int first = course.indexOf(from, 0);
            int last = first < 0 ? -1 : course.indexOf(to, first);
            if (last > 0 && course.chainage(last) - course.chainage(first) < least) {
                least = course.chainage(last) - course.chainage(first);
                double start = course.chainage(first);
                double seen = seenAt.map(point -> Placing.project(
                                        course,
                                        trip.timeline(),
                                        point,
                                        trip.timeline().reaches(start))
                                .orElse(start))
                        .orElse(start);
                best = part(trip, Math.min(first, course.stationBefore(seen)), last);
            }
        }
        return Optional.ofNullable(best);
    }

    private static Train part(Trip trip, int first, int last) {
        Course course = trip.course();
        return new Train(
                "",
                "",
                "",
                course.part(first, last),
                trip.timeline().part(course.chainage(first), course.chainage(last)));
    }

    /** An unknown trip of a known route, taken to run like the route's longest trip that passes it the way it faces. */
    Optional<Tracked> byBearing(String name, TrainReport report) {
        TrainReport.Position position = report.position().orElseThrow();
        for (Trip trip : patterns) {
            if (trip.routeId().equals(report.trip().routeId())
                    && position.point().isPresent()
                    && position.bearing().isPresent()) {
                double at = Placing.project(
                                trip.course(),
                                trip.timeline(),
                                position.point().get(),
                                trip.timeline().start())
                        .orElse(Double.NaN);
                if (at < trip.course().lengthMetres()
                        && Math.abs(Math.IEEEremainder(
                                        trip.course().bearingAt(at)
                                                - position.bearing().getAsDouble(),
                                        360))
                                <= MOST_DEGREES_OFF) {
                    return Optional.of(extra(
                            name,
                            report,
                            trip.course(),
                            trip.timeline()
                                    .shifted(Seconds.of(report.at())
                                            - trip.timeline().leaves(at))));
                }
            }
        }
        return Optional.empty();
    }

    private Tracked extra(String name, TrainReport report, Course course, Timeline timeline) {
        String routeId = report.trip().routeId();
        String route =
                byRoute.containsKey(routeId) ? byRoute.get(routeId).get(0).routeName() : routeId;
        return new Tracked(
                new Train(name + "@added", name, route, course, timeline),
                timeline,
                Optional.empty(),
                Tracking.TIMETABLE,
                Optional.empty());
    }
}
