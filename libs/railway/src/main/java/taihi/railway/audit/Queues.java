package taihi.railway.audit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import taihi.railway.audit.Violation.Rule;
import taihi.railway.network.Course;
import taihi.railway.rules.Capacity;
import taihi.railway.rules.OperatingRules;
import taihi.railway.rules.Road;
import taihi.railway.timetable.Timeline;

/** Walks each train along its course, and looks at every place for the trains that have been told to stop there. */
final class Queues {
    /** A train at a place, from its usual arrival until it leaves. */
    private record Standing(int number, double offset, double arrive, double usuallyLeaves, double leave) {}

    /** A place on a train's way at which others have been told to stop. */
    private record Obstacle(
            double chainage, boolean station, int tracks, List<Standing> stopped, Set<Integer> halting) {}

    private final List<TrainPath> paths;
    private final Capacity capacity;
    private final OperatingRules rules;
    private final double now;
    private final Map<Integer, List<Standing>> stoppedAtStations = new HashMap<>();
    private final Map<Integer, List<Standing>> haltingAtStations = new HashMap<>();
    private final Map<Integer, List<Standing>> stoppedOnTracks = new HashMap<>();

    Queues(List<TrainPath> paths, Capacity capacity, OperatingRules rules, double now) {
        this.paths = paths;
        this.capacity = capacity;
        this.rules = rules;
        this.now = now;
        for (int number = 0; number < paths.size(); number++) {
            if (paths.get(number).isKept()) {
                addStop(number);
            }
        }
        for (int number = 0; number < paths.size(); number++) {
            if (paths.get(number).usual().start() <= now) {
                addHalts(number);
            }
        }
    }

    private void addStop(int number) {
        TrainPath path = paths.get(number);
        Road road = capacity.road(path.course());
        double at = path.stopsAt();
        int index = path.course().stationBefore(at);
        double offset = at - path.course().chainage(index);
        Standing standing = new Standing(
                number,
                offset,
                path.usual().reaches(at),
                path.usual().leaves(at),
                path.stop().orElseThrow().resume());
        if (offset == 0) {
            put(stoppedAtStations, road.berths(index), standing);
        } else {
            put(stoppedOnTracks, road.track(index), standing);
        }
    }

    private void addHalts(int number) {
        Course course = paths.get(number).course();
        Timeline usual = paths.get(number).usual();
        Road road = capacity.road(course);
        for (int i = 0; i < course.legs().size(); i++) {
            if (stoppedAtStations.containsKey(road.berths(i))) {
                double arrive = usual.reaches(course.chainage(i));
                double leave = usual.leaves(course.chainage(i));
                if (arrive < leave) {
                    put(haltingAtStations, road.berths(i), new Standing(number, 0, arrive, leave, leave));
                }
            }
        }
    }

    private static void put(Map<Integer, List<Standing>> places, int key, Standing standing) {
        places.computeIfAbsent(key, unused -> new ArrayList<>()).add(standing);
    }

    boolean wouldBlock(int number) {
        return obstacles(number).stream().anyMatch(obstacle -> blocks(obstacle, number));
    }

    void check(int number, Report report) {
        TrainPath path = paths.get(number);
        double stop = path.stopsAt();
        boolean atStation =
                path.isKept() && path.course().chainage(path.course().stationBefore(stop)) == stop;
        for (Obstacle obstacle : obstacles(number)) {
            // Two stations are two places, however near each other.
            boolean staysBehind = path.isHeld()
                    || ((obstacle.station && atStation)
                            ? stop < obstacle.chainage
                            : stop <= obstacle.chainage - rules.trainMetres());
            if (!staysBehind && stop <= obstacle.chainage && crowds(obstacle, number, stop)) {
                report.add(
                        obstacle.station ? Rule.PLATFORM : Rule.BLOCK,
                        obstacle.chainage,
                        "finds no room at " + describe(obstacle, number));
            } else if (!staysBehind && blocks(obstacle, number)) {
                report.add(Rule.OVERTAKING, obstacle.chainage, "cannot get past " + describe(obstacle, number));
            }
            if (stop < obstacle.chainage) {
                double resume = path.stop().orElseThrow().resume();
                if (isFull(obstacle, other -> other.leave > resume && isInTheWay(other, obstacle, number))) {
                    report.add(
                            Rule.RESUME,
                            obstacle.chainage,
                            "resumes before there is room at " + describe(obstacle, number));
                }
            }
        }
        if (path.isKept() && !atStation) {
            checkBlocks(path, report);
        }
    }

    private void checkBlocks(TrainPath path, Report report) {
        Course course = path.course();
        int index = course.stationBefore(path.stopsAt());
        int track = capacity.road(course).track(index);
        long ahead = stoppedOnTracks.getOrDefault(track, List.of()).stream()
                .filter(other -> other.offset > path.stopsAt() - course.chainage(index))
                .count();
        if (ahead >= capacity.statedBlocks(track)) {
            report.add(Rule.BLOCK, path.stopsAt(), "finds every block taken at " + path.place(path.stopsAt()));
        }
    }

    private boolean blocks(Obstacle obstacle, int number) {
        return !(obstacle.station && paths.get(number).standsAt(obstacle.chainage, now))
                && isFull(obstacle, other -> isAhead(other, obstacle, number) && isInTheWay(other, obstacle, number));
    }

    /** Whether the other is still there, or has left its platform too lately, when this train would come. */
    private boolean isInTheWay(Standing other, Obstacle obstacle, int number) {
        double arrives = arrival(obstacle, number);
        double gap = obstacle.station ? rules.platformGap(Math.max(0, arrives - other.usuallyLeaves)) : 0;
        return other.leave + gap > arrives;
    }

    /** One plan never gives a place to two trains in turn. */
    private boolean crowds(Obstacle obstacle, int number, double stop) {
        if (stop == obstacle.chainage) {
            return isFull(obstacle, other -> isAhead(other, obstacle, number));
        }
        Course course = paths.get(number).course();
        int index = course.stationBefore(stop);
        return !obstacle.station && stop > course.chainage(index) && index == course.stationBefore(obstacle.chainage);
    }

    private static boolean isFull(Obstacle obstacle, Predicate<Standing> counts) {
        int stopped = 0;
        int alsoHalting = 0;
        for (Standing standing : obstacle.stopped) {
            if (counts.test(standing)) {
                stopped++;
                alsoHalting += obstacle.halting.contains(standing.number) ? 1 : 0;
            }
        }
        return stopped > 0 && stopped + obstacle.halting.size() - alsoHalting >= obstacle.tracks;
    }

    private boolean isAhead(Standing other, Obstacle obstacle, int number) {
        double[] theirs = {other.arrive, other.usuallyLeaves, other.number};
        double[] ours = {arrival(obstacle, number), paths.get(number).usual().leaves(obstacle.chainage), number};
        return Arrays.compare(theirs, ours) < 0;
    }

    private double arrival(Obstacle obstacle, int number) {
        return paths.get(number).usual().reaches(obstacle.chainage);
    }

    private List<Obstacle> obstacles(int number) {
        TrainPath path = paths.get(number);
        Course course = path.course();
        Road road = capacity.road(course);
        double front = path.usual().chainageAt(now);
        List<Obstacle> obstacles = new ArrayList<>();
        for (int i = course.stationBefore(front);
                i < course.stationCount() && path.usual().end() > now;
                i++) {
            int chainage = course.chainage(i);
            List<Standing> stopped = others(stoppedAtStations, road.berths(i), number);
            if (!stopped.isEmpty()) {
                obstacles.add(new Obstacle(
                        chainage,
                        true,
                        capacity.berths(road.berths(i)),
                        stopped,
                        halting(road.berths(i), number, chainage)));
            }
            if (i < course.legs().size()) {
                for (Standing other : others(stoppedOnTracks, road.track(i), number)) {
                    obstacles.add(new Obstacle(chainage + other.offset, false, 1, List.of(other), Set.of()));
                }
            }
        }
        obstacles.removeIf(obstacle -> obstacle.chainage < front);
        return obstacles;
    }

    private Set<Integer> halting(int berths, int number, double chainage) {
        double arrive = paths.get(number).usual().reaches(chainage);
        Set<Integer> halting = new HashSet<>();
        for (Standing other : haltingAtStations.getOrDefault(berths, List.of())) {
            if (other.number != number
                    && other.arrive < arrive
                    && arrive < other.leave
                    && !paths.get(number).standsAt(chainage, now)) {
                halting.add(other.number);
            }
        }
        return halting;
    }

    private static List<Standing> others(Map<Integer, List<Standing>> places, int key, int number) {
        List<Standing> there = places.get(key);
        if (there == null) {
            return List.of();
        }
        List<Standing> others = new ArrayList<>(there);
        others.removeIf(standing -> standing.number == number);
        return others;
    }

    private String describe(Obstacle obstacle, int number) {
        return paths.get(number).place(obstacle.chainage) + ", taken by "
                + obstacle.stopped.stream()
                        .map(standing -> paths.get(standing.number).name())
                        .collect(Collectors.joining(" and "));
    }
}
