package taihi.railway.audit;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import taihi.railway.Railway;
import taihi.railway.Seconds;
import taihi.railway.audit.TrainPath.Ending;
import taihi.railway.hazard.HazardWindow;
import taihi.railway.hazard.TrackHazards;
import taihi.railway.network.Course;
import taihi.railway.rules.Capacity;
import taihi.railway.rules.OperatingRules;
import taihi.railway.rules.Restrictions;
import taihi.railway.testing.TestRailway;
import taihi.railway.testing.TestWindows;
import taihi.railway.timetable.Timeline;
import taihi.railway.timetable.Trip;
import taihi.railway.timetable.Workings;

/** A timetable's paths, to be spoilt by hand and audited. Times are seconds of the day. */
final class Trains {
    private final Railway railway;
    private final Audit audit;
    private final Map<String, Timeline> runs = new LinkedHashMap<>();
    private final Map<String, TrainPath.Stop> stops = new LinkedHashMap<>();
    private final Map<String, String> turns = new LinkedHashMap<>();

    Trains(TestRailway line, HazardWindow... windows) {
        railway = line.build();
        TrackHazards hazards = new TrackHazards(railway.network(), List.of(TestWindows.forecast(List.of(windows))));
        audit = new Audit(
                new Restrictions(
                        railway.network(), hazards, OperatingRules.DEFAULT, Seconds.of(TestRailway.time("00:00"))),
                Capacity.of(railway, TestRailway.DAY));
        railway.timetable().trips().forEach(trip -> runs.put(trip.id(), trip.timeline()));
    }

    private static double clock(String time) {
        return Seconds.of(TestRailway.time(time)) - Seconds.of(TestRailway.time("00:00"));
    }

    private Trip trip(String name) {
        return railway.timetable().trips(name).get(0);
    }

    /** In a timetable: the train waits at the chainage, and is that much later afterwards. */
    Trains waits(String name, double chainage, String until) {
        runs.put(name, runs.get(name).standing(chainage, clock(until)));
        return this;
    }

    Trains shifted(String name, int seconds) {
        runs.put(name, runs.get(name).shifted(seconds));
        return this;
    }

    /** The train gains so many seconds on its last section. */
    Trains hurries(String name, int seconds) {
        List<Timeline.Point> points = runs.get(name).points();
        Timeline.Point last = points.remove(points.size() - 1);
        points.add(new Timeline.Point(last.chainage(), last.arrive() - seconds, last.depart() - seconds, true));
        runs.put(name, new Timeline(points));
        return this;
    }

    /** The one train ends at a chainage of its own, and goes back as the other from a chainage of that one's. */
    Trains turns(String name, double end, String other, double start) {
        runs.put(name, part(name, 0, end));
        runs.put(other, part(other, start, Double.POSITIVE_INFINITY));
        turns.put(name, other);
        return this;
    }

    private Timeline part(String name, double from, double to) {
        return new Timeline(runs.get(name).points().stream()
                .filter(point -> point.chainage() >= from && point.chainage() <= to)
                .toList());
    }

    /** In a plan of orders made at 08:00. A trip that has not started by then is held. */
    Trains stops(String name, double chainage, String until) {
        Timeline usual = trip(name).timeline();
        double now = clock("08:00");
        stops.put(
                name,
                new TrainPath.Stop(
                        chainage, Math.max(now, usual.reaches(chainage)), clock(until), usual.start() > now, false));
        return waits(name, chainage, until);
    }

    List<String> asTimetable() {
        return text(audit.ofTimetable(paths(), 0, Double.POSITIVE_INFINITY));
    }

    List<String> asOrders() {
        return text(audit.ofOrders(paths(), clock("08:00")));
    }

    private List<String> text(List<Violation> violations) {
        List<String> names = List.copyOf(runs.keySet());
        return violations.stream()
                .map(violation -> names.get(violation.path()) + " " + violation.rule())
                .distinct()
                .toList();
    }

    private List<TrainPath> paths() {
        List<TrainPath> paths = new ArrayList<>();
        runs.forEach((name, actual) -> {
            Course course = trip(name).course();
            paths.add(new TrainPath(
                    name, course, trip(name).timeline(), actual, Optional.ofNullable(stops.get(name)), stay(name), 0));
        });
        return paths;
    }

    private TrainPath.Stay stay(String name) {
        Timeline usual = trip(name).timeline();
        if (turns.containsKey(name)) {
            return stay(Ending.TURNS_SHORT, turns.get(name), runs.get(name).end());
        }
        return railway.timetable()
                .workings(TestRailway.DAY)
                .after(trip(name))
                .map(link -> stay(
                        link.kind() == Workings.Kind.THROUGH ? Ending.RUNS_THROUGH : Ending.TURNS_BACK,
                        link.to().id(),
                        link.to().timeline().leaves(0)))
                .orElse(new TrainPath.Stay(Ending.PUT_AWAY, runs.get(name).end(), usual.end(), OptionalInt.empty()));
    }

    private TrainPath.Stay stay(Ending ending, String next, double usuallyUntil) {
        return new TrainPath.Stay(
                ending,
                runs.get(next).point(0).depart(),
                usuallyUntil,
                OptionalInt.of(List.copyOf(runs.keySet()).indexOf(next)));
    }
}
