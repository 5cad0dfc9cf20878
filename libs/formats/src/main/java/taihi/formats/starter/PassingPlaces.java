package taihi.formats.starter;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import taihi.railway.network.Course;
import taihi.railway.network.Leg;
import taihi.railway.network.Station;
import taihi.railway.timetable.Timetable;
import taihi.railway.timetable.Trip;

/** Finds the stations where a timetable has opposing trains at once, which proves a track for each direction. */
final class PassingPlaces {
    /** @param inward whether the train comes by the leg, or else leaves against it */
    private record Stay(double arrive, double depart, String serviceId, boolean inward) {}

    private PassingPlaces() {}

    /** The ends of trips prove nothing, since one vehicle may work both. */
    static Set<Station> of(Timetable timetable) {
        Map<Leg, List<Stay>> stays = new HashMap<>();
        for (Trip trip : timetable.trips()) {
            Course course = trip.course();
            for (int i = 1; i < course.legs().size(); i++) {
                double arrive = trip.timeline().reaches(course.chainage(i));
                double depart = trip.timeline().leaves(course.chainage(i));
                stays.computeIfAbsent(course.legs().get(i - 1), unused -> new ArrayList<>())
                        .add(new Stay(arrive, depart, trip.serviceId(), true));
                stays.computeIfAbsent(course.legs().get(i).reversed(), unused -> new ArrayList<>())
                        .add(new Stay(arrive, depart, trip.serviceId(), false));
            }
        }
        Set<Set<String>> days = timetable.calendar().kindsOfDay();
        Set<Station> found = new HashSet<>();
        stays.forEach((leg, each) -> {
            each.sort(Comparator.comparingDouble(Stay::arrive));
            if (days.stream().anyMatch(services -> meet(each, services))) {
                found.add(leg.to());
            }
        });
        return found;
    }

    private static boolean meet(List<Stay> byArrival, Set<String> services) {
        double[] heldUntil = {Double.NEGATIVE_INFINITY, Double.NEGATIVE_INFINITY};
        for (Stay stay : byArrival) {
            if (services.contains(stay.serviceId)) {
                int side = stay.inward ? 0 : 1;
                if (stay.arrive <= heldUntil[1 - side]) {
                    return true;
                }
                heldUntil[side] = Math.max(heldUntil[side], stay.depart);
            }
        }
        return false;
    }
}
