package taihi.railway.rules;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import taihi.railway.network.Course;
import taihi.railway.timetable.Timeline;
import taihi.railway.timetable.Trip;

/** Finds the timetable's trips at each side of a station and on each track. Times are whole seconds of their day. */
final class UsualTraffic {
    /** A trip at a station of its course. */
    record Visit(Trip trip, int station) {
        boolean starts() {
            return station == 0;
        }

        boolean ends() {
            return station == trip.course().legs().size();
        }

        int arrives() {
            return (int) Math.round(timeline().reaches(trip.course().chainage(station)));
        }

        int leaves() {
            return (int) Math.round(timeline().leaves(trip.course().chainage(station)));
        }

        Visit next() {
            return new Visit(trip, station + 1);
        }

        int runsOnFor() {
            return ends() ? Integer.MAX_VALUE : next().arrives() - leaves();
        }

        /** From the station before to the one after. */
        Occupation about() {
            return new Occupation(
                    starts() ? arrives() : new Visit(trip, station - 1).leaves(), ends() ? leaves() : next().arrives());
        }

        private Timeline timeline() {
            return trip.timeline();
        }
    }

    /** The trips of one course, and a station or leg of it. */
    private record Users(List<Trip> trips, int index) {}

    private final Map<Integer, List<Users>> bySide = new HashMap<>();
    private final Map<Integer, List<Users>> byTrack = new HashMap<>();

    UsualTraffic(TrackPlan plan, List<Trip> trips) {
        Map<Course, List<Trip>> byCourse = new LinkedHashMap<>();
        trips.forEach(trip -> byCourse.computeIfAbsent(trip.course(), unused -> new ArrayList<>())
                .add(trip));
        byCourse.forEach((course, users) -> {
            Road road = new Road(plan, course);
            for (int i = 0; i < course.stationCount(); i++) {
                put(bySide, road.side(i), new Users(users, i));
                if (i < course.legs().size()) {
                    put(byTrack, road.track(i), new Users(users, i));
                }
            }
        });
    }

    private static void put(Map<Integer, List<Users>> index, int key, Users users) {
        index.computeIfAbsent(key, unused -> new ArrayList<>()).add(users);
    }

    List<Visit> at(int side, Predicate<Trip> runs) {
        return visits(bySide.getOrDefault(side, List.of()), runs);
    }

    /** Each by the visit that it leaves. */
    List<Visit> on(int track, Predicate<Trip> runs) {
        return visits(byTrack.getOrDefault(track, List.of()), runs);
    }

    private static List<Visit> visits(List<Users> all, Predicate<Trip> runs) {
        List<Visit> visits = new ArrayList<>();
        for (Users users : all) {
            users.trips.stream().filter(runs).forEach(trip -> visits.add(new Visit(trip, users.index)));
        }
        return visits;
    }
}
