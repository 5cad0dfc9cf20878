package taihi.railway.audit;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import taihi.railway.audit.TrainPath.Ending;
import taihi.railway.audit.Violation.Rule;
import taihi.railway.network.Course;
import taihi.railway.rules.Capacity;
import taihi.railway.rules.OperatingRules;
import taihi.railway.rules.Resource;
import taihi.railway.rules.Road;

/** Finds the stations that fill up, under a plan of orders, with trains that wait for their next trips. */
final class Layovers {
    /**
     * A train at a station.
     *
     * @param ordered true where an order keeps it there: its own, or the hold of its next trip
     */
    private record Guest(
            int number, double arrives, double leaves, double usuallyLeaves, Ending ending, boolean ordered) {}

    /** A station that a train would find full, and the first time that a track there is free. */
    private record Full(double chainage, double until) {}

    private final List<TrainPath> paths;
    private final Capacity capacity;
    private final OperatingRules rules;
    private final double now;
    private final Map<Integer, List<Guest>> guests = new HashMap<>();

    Layovers(List<TrainPath> paths, Capacity capacity, OperatingRules rules, double now) {
        this.paths = paths;
        this.capacity = capacity;
        this.rules = rules;
        this.now = now;
        for (int number = 0; number < paths.size(); number++) {
            TrainPath path = paths.get(number);
            Course course = path.course();
            int index = course.stationBefore(path.stopsAt());
            if (path.stop().isEmpty() && path.stay().ending().isTimetabled()) {
                addLayover(number);
            } else if (path.isKept() && course.chainage(index) == path.stopsAt()) {
                add(
                        capacity.road(course).platforms(index),
                        new Guest(
                                number,
                                path.usual().reaches(path.stopsAt()),
                                path.stop().orElseThrow().resume(),
                                path.usual().leaves(path.stopsAt()),
                                Ending.PARKED,
                                true));
            }
        }
        guests.values()
                .removeIf(all -> all.stream().noneMatch(Guest::ordered)
                        || all.stream().allMatch(guest -> guest.ending == Ending.PARKED));
    }

    private void addLayover(int number) {
        TrainPath path = paths.get(number);
        Optional<TrainPath> next =
                path.stay().next().stream().mapToObj(paths::get).findFirst();
        // A next trip that is stopped at its first station is the same train, and is counted as that.
        if (next.filter(each -> each.isKept() && each.stopsAt() == 0).isEmpty()) {
            add(
                    capacity.road(path.course()).platforms(path.lastStation()),
                    new Guest(
                            number,
                            path.usual().end(),
                            path.stay().until(),
                            next.map(each -> each.usual().leaves(0))
                                    .orElse(path.stay().until()),
                            path.stay().ending(),
                            next.filter(TrainPath::isHeld).isPresent()));
        }
    }

    private void add(int platforms, Guest guest) {
        guests.computeIfAbsent(platforms, unused -> new ArrayList<>()).add(guest);
    }

    boolean wouldBlock(int number) {
        return !ahead(number).isEmpty();
    }

    void check(int number, Report report) {
        TrainPath path = paths.get(number);
        Course course = path.course();
        double stop = path.stopsAt();
        for (Full full : ahead(number)) {
            boolean staysOut = stop <= full.chainage - rules.trainMetres()
                    || (stop < full.chainage && course.chainage(course.stationBefore(stop)) == stop);
            String where = path.place(full.chainage) + ", where trains wait for their next trips";
            if (!staysOut) {
                report.add(Rule.PLATFORM, full.chainage, "finds no room at " + where);
            } else if (path.stop().orElseThrow().resume() < full.until) {
                report.add(Rule.RESUME, full.chainage, "resumes before there is room at " + where);
            }
        }
    }

    /** A trip starts with a train that is at its first station already. */
    private List<Full> ahead(int number) {
        TrainPath path = paths.get(number);
        Course course = path.course();
        Road road = capacity.road(course);
        List<Full> found = new ArrayList<>();
        for (int i = 1; i < course.stationCount() && !guests.isEmpty(); i++) {
            List<Guest> all = guests.get(road.platforms(i));
            double arrives = all == null ? now : path.usual().reaches(course.chainage(i));
            if (all != null && arrives > now) {
                List<Guest> there = all.stream()
                        .filter(guest -> isThere(guest, number, arrives))
                        .toList();
                if (isFull(there, road.platforms(i))) {
                    found.add(new Full(course.chainage(i), firstFree(there, road.platforms(i))));
                }
            }
        }
        return found;
    }

    private boolean isThere(Guest guest, int number, double arrives) {
        boolean first = guest.arrives < arrives || (guest.arrives == arrives && guest.number < number);
        double gap = guest.ordered ? rules.platformGap(Math.max(0, arrives - guest.usuallyLeaves)) : 0;
        return guest.number != number && first && guest.leaves + gap > arrives;
    }

    /** Stopped trains alone are a queue like any other, and trains that keep their times are the signals' matter. */
    private boolean isFull(List<Guest> there, int platforms) {
        long turning = there.stream()
                .filter(guest -> guest.ending == Ending.TURNS_BACK)
                .count();
        long inSidings = turning == 0 ? 0 : Math.min(turning, capacity.room(Resource.sidings(platforms)));
        long parked =
                there.stream().filter(guest -> guest.ending == Ending.PARKED).count();
        return there.size() - inSidings > parked
                && there.stream().anyMatch(Guest::ordered)
                && there.size() - inSidings >= capacity.tracks(platforms);
    }

    private double firstFree(List<Guest> there, int platforms) {
        return there.stream()
                .mapToDouble(Guest::leaves)
                .filter(time -> !isFull(
                        there.stream().filter(guest -> guest.leaves > time).toList(), platforms))
                .min()
                .orElseThrow();
    }
}
