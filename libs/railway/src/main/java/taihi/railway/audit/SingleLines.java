package taihi.railway.audit;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import taihi.railway.audit.Violation.Rule;
import taihi.railway.network.Course;
import taihi.railway.rules.Capacity;
import taihi.railway.rules.Road;

/** A train that stands on a single line keeps those that come the other way back at the last passing place. */
final class SingleLines {
    /** So many metres along its track, or 0 at a station with one track. */
    private record Standing(int number, double offset, double entered, double leave) {}

    /** A standing train that this one would meet head on, beyond the station at {@code gate}. */
    private record Facing(Standing other, double gate, double enters, double exits) {
        boolean blocks() {
            return other.entered < exits && other.leave > enters;
        }
    }

    private final List<TrainPath> paths;
    private final Capacity capacity;
    private final double now;

    // By the track or side that trains coming the other way would use.
    private final Map<Integer, List<Standing>> onLine = new HashMap<>();
    private final Map<Integer, List<Standing>> atStations = new HashMap<>();

    SingleLines(List<TrainPath> paths, Capacity capacity, double now) {
        this.paths = paths;
        this.capacity = capacity;
        this.now = now;
        for (int number = 0; number < paths.size(); number++) {
            TrainPath path = paths.get(number);
            if (path.isKept()) {
                Course course = path.course();
                Road road = capacity.road(course);
                int index = course.stationBefore(path.stopsAt());
                double offset = path.stopsAt() - course.chainage(index);
                int opposing = offset == 0 ? road.opposingSide(index) : road.opposingTrack(index);
                if (opposing != Road.NONE) {
                    int gate = road.loopBefore(offset == 0 ? Math.max(0, index - 1) : index);
                    double entered = Math.min(
                            path.usual().leaves(course.chainage(gate)),
                            path.usual().reaches(path.stopsAt()));
                    (offset == 0 ? atStations : onLine)
                            .computeIfAbsent(opposing, unused -> new ArrayList<>())
                            .add(new Standing(
                                    number,
                                    offset,
                                    entered,
                                    path.stop().orElseThrow().resume()));
                }
            }
        }
    }

    boolean wouldBlock(int number) {
        return facing(number).stream().anyMatch(Facing::blocks);
    }

    void check(int number, Report report) {
        TrainPath path = paths.get(number);
        for (Facing facing : facing(number)) {
            String where = "the single line after " + path.place(facing.gate) + ", where "
                    + paths.get(facing.other.number).name() + " stands";
            if (path.stopsAt() > facing.gate) {
                if (facing.blocks()) {
                    report.add(Rule.SINGLE_TRACK, facing.gate, "enters " + where);
                }
            } else if (facing.other.leave > Math.max(path.stop().orElseThrow().resume(), facing.enters)) {
                report.add(Rule.RESUME, facing.gate, "resumes toward " + where);
            }
        }
    }

    private List<Facing> facing(int number) {
        List<Facing> found = new ArrayList<>();
        TrainPath path = paths.get(number);
        if ((onLine.isEmpty() && atStations.isEmpty()) || path.usual().end() <= now) {
            return found;
        }
        Course course = path.course();
        Road road = capacity.road(course);
        double front = path.usual().chainageAt(now);
        int legs = course.legs().size();
        for (int i = 0; i <= legs; i++) {
            for (Standing other : atStations.getOrDefault(road.side(i), List.of())) {
                if (other.number != number && course.chainage(i) >= front) {
                    found.add(facing(
                            path, other, road.loopBefore(Math.max(0, i - 1)), road.loopAfter(Math.min(i, legs - 1))));
                }
            }
            for (Standing other : i < legs ? onLine.getOrDefault(road.track(i), List.of()) : List.<Standing>of()) {
                if (other.number != number && course.chainage(i + 1) - other.offset >= front) {
                    found.add(facing(path, other, road.loopBefore(i), road.loopAfter(i)));
                }
            }
        }
        return found;
    }

    private static Facing facing(TrainPath path, Standing other, int gate, int exit) {
        int chainage = path.course().chainage(gate);
        return new Facing(
                other,
                chainage,
                path.usual().leaves(chainage),
                path.usual().reaches(path.course().chainage(exit)));
    }
}
