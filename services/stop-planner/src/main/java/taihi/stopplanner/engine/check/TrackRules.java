package taihi.stopplanner.engine.check;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import taihi.railway.network.Course;
import taihi.railway.timetable.Timeline;
import taihi.railway.timetable.Train;
import taihi.stopplanner.engine.plan.Action;
import taihi.stopplanner.engine.plan.Breach;
import taihi.stopplanner.engine.plan.Order;
import taihi.stopplanner.engine.plan.Site;
import taihi.stopplanner.engine.plan.Situation;

/** Walks each train along its course, and looks at every place for the trains that stand there. */
final class TrackRules {
    /** A train at a place, from its timetabled arrival until it leaves. */
    private record Standing(int number, double offset, double arrive, double planned, double leave) {}

    /** A place on a train's way at which other trains have been told to stop. */
    private record Obstacle(
            double chainage, boolean station, int tracks, List<Standing> stopped, Set<Integer> halting) {}

    private final Situation situation;
    private final List<Order> orders;
    private final Map<Integer, List<Standing>> stoppedAtPlatforms = new HashMap<>();
    private final Map<Integer, List<Standing>> haltingAtPlatforms = new HashMap<>();
    private final Map<Integer, List<Standing>> stoppedOnLegs = new HashMap<>();

    TrackRules(Situation situation, List<Order> orders) {
        this.situation = situation;
        this.orders = orders;
        for (int number = 0; number < orders.size(); number++) {
            Order order = orders.get(number);
            Course course = order.train().course();
            Timeline timeline = order.train().timeline();
            if (order.action().takesTrack()) {
                Order.Stand stand = order.stand().orElseThrow();
                double at = stand.site().chainage();
                int index = course.stationBefore(at);
                double offset = at - course.chainage(index);
                Standing standing =
                        new Standing(number, offset, timeline.reaches(at), timeline.leaves(at), stand.resume());
                if (offset == 0) {
                    put(stoppedAtPlatforms, course.platformGroup(index), standing);
                } else {
                    put(stoppedOnLegs, course.legs().get(index).index(), standing);
                }
            }
        }
        for (int number = 0; number < orders.size(); number++) {
            Train train = orders.get(number).train();
            Course course = train.course();
            for (int i = 0; i < course.legs().size() && train.hasStarted(situation.now()); i++) {
                if (stoppedAtPlatforms.containsKey(course.platformGroup(i))) {
                    double arrive = train.timeline().reaches(course.chainage(i));
                    double leave = train.timeline().leaves(course.chainage(i));
                    if (arrive < leave) {
                        put(haltingAtPlatforms, course.platformGroup(i), new Standing(number, 0, arrive, leave, leave));
                    }
                }
            }
        }
    }

    private static void put(Map<Integer, List<Standing>> places, int key, Standing standing) {
        places.computeIfAbsent(key, unused -> new ArrayList<>()).add(standing);
    }

    boolean wouldBeBlocked(int number) {
        return obstacles(number).stream().anyMatch(obstacle -> blocks(obstacle, number));
    }

    void check(int number, BiConsumer<Breach.Rule, String> report) {
        Order order = orders.get(number);
        double stop = order.stand().map(stand -> stand.site().chainage()).orElse(Double.POSITIVE_INFINITY);
        boolean excused = order.action() == Action.HOLD || (order.tooClose() && order.exposed());
        for (Obstacle obstacle : obstacles(number)) {
            boolean bothStations = obstacle.station && order.action() == Action.STOP_AT_STATION;
            boolean staysBehind = bothStations
                    ? stop < obstacle.chainage
                    : stop <= obstacle.chainage - situation.stock().lengthMetres();
            if (!excused && stop <= obstacle.chainage && !staysBehind && crowds(obstacle, number, stop)) {
                report.accept(Breach.Rule.CAPACITY, "finds no room at " + describe(obstacle, number));
            } else if (!excused && !staysBehind && blocks(obstacle, number)) {
                report.accept(Breach.Rule.ORDER, "cannot get past " + describe(obstacle, number));
            }
            if (stop < obstacle.chainage) {
                double since = Math.max(order.stand().orElseThrow().resume(), arrival(obstacle, number));
                if (isFull(obstacle, standing -> standing.leave > since)) {
                    report.accept(Breach.Rule.RESUME, "resumes before there is room at " + describe(obstacle, number));
                }
            }
        }
    }

    private boolean blocks(Obstacle obstacle, int number) {
        return !(obstacle.station && standsAt(number, obstacle.chainage))
                && isFull(
                        obstacle,
                        standing -> isAhead(standing, obstacle, number) && standing.leave > arrival(obstacle, number));
    }

    private boolean crowds(Obstacle obstacle, int number, double stop) {
        if (stop == obstacle.chainage) {
            return isFull(obstacle, standing -> isAhead(standing, obstacle, number));
        }
        Course course = orders.get(number).train().course();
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

    private boolean isAhead(Standing standing, Obstacle obstacle, int number) {
        double[] theirs = {standing.arrive, standing.planned, standing.number};
        double[] ours = {
            arrival(obstacle, number), orders.get(number).train().timeline().leaves(obstacle.chainage), number
        };
        return Arrays.compare(theirs, ours) < 0;
    }

    private double arrival(Obstacle obstacle, int number) {
        return orders.get(number).train().timeline().reaches(obstacle.chainage);
    }

    private boolean standsAt(int number, double chainage) {
        Train train = orders.get(number).train();
        double now = situation.now();
        return train.hasStarted(now)
                && train.timeline().speedAt(now) == 0
                && train.timeline().chainageAt(now) == chainage;
    }

    private List<Obstacle> obstacles(int number) {
        Train train = orders.get(number).train();
        Course course = train.course();
        List<Obstacle> obstacles = new ArrayList<>();
        for (int i = 0; i < course.stationCount(); i++) {
            int group = course.platformGroup(i);
            int chainage = course.chainage(i);
            List<Standing> stopped = others(stoppedAtPlatforms, group, number);
            if (!stopped.isEmpty()) {
                double arrive = train.timeline().reaches(chainage);
                Set<Integer> halting = new HashSet<>();
                for (Standing other : haltingAtPlatforms.getOrDefault(group, List.of())) {
                    if (other.number != number
                            && other.arrive < arrive
                            && arrive < other.leave
                            && !standsAt(number, chainage)) {
                        halting.add(other.number);
                    }
                }
                obstacles.add(new Obstacle(chainage, true, situation.network().tracks(group), stopped, halting));
            }
            if (i < course.legs().size()) {
                for (Standing other : others(stoppedOnLegs, course.legs().get(i).index(), number)) {
                    obstacles.add(new Obstacle(chainage + other.offset, false, 1, List.of(other), Set.of()));
                }
            }
        }
        double front = train.timeline().chainageAt(situation.now());
        obstacles.removeIf(obstacle -> obstacle.chainage < front);
        return obstacles;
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
        String trips = obstacle.stopped.stream()
                .map(standing -> orders.get(standing.number).train().tripId())
                .collect(Collectors.joining(" and "));
        return Site.at(orders.get(number).train().course(), obstacle.chainage).name() + ", taken by " + trips;
    }
}
