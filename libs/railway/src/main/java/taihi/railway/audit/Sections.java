package taihi.railway.audit;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import taihi.railway.audit.Violation.Rule;
import taihi.railway.network.Course;
import taihi.railway.rules.Capacity;
import taihi.railway.rules.Occupation;
import taihi.railway.rules.OperatingRules;
import taihi.railway.rules.Resource;
import taihi.railway.rules.Road;

/** Checks how a timetable keeps trains apart between stations: headways, order, blocks and single track. */
final class Sections {
    private record Run(int path, double chainage, int track, Occupation actual, Occupation usual) {}

    private final List<TrainPath> paths;
    private final Capacity capacity;
    private final OperatingRules rules;
    private final List<Violation> violations = new ArrayList<>();

    Sections(List<TrainPath> paths, Capacity capacity, OperatingRules rules) {
        this.paths = paths;
        this.capacity = capacity;
        this.rules = rules;
    }

    List<Violation> check() {
        // Where every train runs as usual there is nothing to find.
        BitSet changed = new BitSet();
        for (TrainPath path : paths) {
            Road road = capacity.road(path.course());
            for (int i = path.firstStation();
                    i < path.lastStation() && !path.actual().equals(path.usual());
                    i++) {
                changed.set(rails(road, i));
            }
        }
        Map<Integer, List<Run>> byRails = new TreeMap<>();
        for (int number = 0; number < paths.size() && !changed.isEmpty(); number++) {
            TrainPath path = paths.get(number);
            Road road = capacity.road(path.course());
            for (int i = path.firstStation(); i < path.lastStation(); i++) {
                if (changed.get(rails(road, i))) {
                    byRails.computeIfAbsent(rails(road, i), unused -> new ArrayList<>())
                            .add(run(number, i, road.track(i)));
                }
            }
        }
        byRails.values().forEach(this::check);
        return violations;
    }

    /** One number for both directions of single track. */
    private static int rails(Road road, int leg) {
        return Math.max(road.track(leg), road.opposingTrack(leg));
    }

    private Run run(int number, int leg, int track) {
        TrainPath path = paths.get(number);
        Course course = path.course();
        double from = course.chainage(leg);
        double to = course.chainage(leg + 1);
        return new Run(
                number,
                from,
                track,
                new Occupation(path.actual().leaves(from), path.actual().reaches(to)),
                new Occupation(path.usual().leaves(from), path.usual().reaches(to)));
    }

    private void check(List<Run> runs) {
        runs.sort(Comparator.comparingDouble(run -> run.actual.from()));
        List<Run> near = new ArrayList<>();
        for (Run run : runs) {
            near.removeIf(other -> other.actual.until() + rules.headwaySeconds() < run.actual.from());
            near.forEach(other -> checkPair(other, run));
            near.add(run);
            long inside = near.stream()
                    .filter(other -> other.track == run.track && other.actual.until() > run.actual.from())
                    .count();
            if (inside > capacity.room(Resource.blocks(run.track))) {
                violations.add(new Violation(Rule.BLOCK, run.path, run.chainage, "finds no free block"));
            }
        }
    }

    private void checkPair(Run first, Run second) {
        if (first.track != second.track) {
            if (first.actual.overlaps(second.actual) && !Capacity.mayMeet(first.usual, second.usual)) {
                add(Rule.SINGLE_TRACK, second, "meets on single track", first);
            }
            return;
        }
        double entering = second.actual.from() - first.actual.from();
        double leaving = second.actual.until() - first.actual.until();
        if (isClose(entering, second.usual.from() - first.usual.from())
                || isClose(leaving, second.usual.until() - first.usual.until())) {
            add(Rule.HEADWAY, second, "is too close to", first);
        }
        if (entering > 0 && leaving < 0 && !Capacity.mayOvertake(first.usual, second.usual)) {
            add(Rule.OVERTAKING, second, "overtakes on open line", first);
        }
    }

    private boolean isClose(double apart, double usually) {
        return apart < rules.headway(usually) && -apart < rules.headway(-usually);
    }

    private void add(Rule rule, Run run, String what, Run other) {
        violations.add(new Violation(
                rule, run.path, run.chainage, what + " " + paths.get(other.path).name()));
    }
}
