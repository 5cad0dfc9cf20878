package taihi.stopplanner.engine.live;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import taihi.railway.network.Course;
import taihi.railway.rules.Road;
import taihi.railway.timetable.Timeline;
import taihi.stopplanner.engine.plan.Situation;

/**
 * Passes a train's delay on to those that cannot get by it: the trains behind it, up to the next station with a
 * second track, and those that must wait for it to leave single track.
 */
final class KnockOn {
    private static final double LEAST_DELAY_SECONDS = 1;
    /** Trains on a circular line are all behind each other, so this ends what could go round for ever. */
    private static final int MOST_TURNS_PER_TRAIN = 8;

    private record Visit(int train, int leg) {}

    private final Situation situation;
    private final List<Vehicle> vehicles;
    /** By track. */
    private final Map<Integer, List<Visit>> visits = new HashMap<>();

    private final Set<Integer> late = new LinkedHashSet<>();

    private KnockOn(Situation situation, List<Vehicle> vehicles) {
        this.situation = situation;
        this.vehicles = new ArrayList<>(vehicles);
    }

    static List<Vehicle> of(Situation situation, List<Vehicle> vehicles) {
        KnockOn knockOn = new KnockOn(situation, vehicles);
        for (int i = 0; i < vehicles.size(); i++) {
            Vehicle vehicle = vehicles.get(i);
            if (vehicle.first().heard().isPresent()
                    && !vehicle.first().timeline().equals(vehicle.first().planned())) {
                knockOn.late.add(i);
            }
        }
        return knockOn.late.isEmpty() ? vehicles : knockOn.spread();
    }

    private List<Vehicle> spread() {
        for (int train = 0; train < vehicles.size(); train++) {
            Course course = course(train);
            Road road = road(train);
            for (int i = course.stationBefore(front(train)); i < course.legs().size(); i++) {
                visits.computeIfAbsent(road.track(i), unused -> new ArrayList<>())
                        .add(new Visit(train, i));
            }
        }
        int[] turns = new int[vehicles.size()];
        while (!late.isEmpty()) {
            int train = late.iterator().next();
            late.remove(train);
            Course course = course(train);
            int leg = course.stationBefore(front(train));
            if (turns[train]++ < MOST_TURNS_PER_TRAIN && leg < course.legs().size()) {
                for (Visit visit : visits.getOrDefault(road(train).track(leg), List.of())) {
                    holdBehind(train, leg, visit);
                }
                for (int i = leg; i < course.legs().size(); i++) {
                    crossOnSingleTrack(train, i);
                }
            }
        }
        return vehicles;
    }

    private void holdBehind(int leader, int leg, Visit visit) {
        int follower = visit.train;
        Course ahead = course(leader);
        Course behind = course(follower);
        Road theirRoad = road(leader);
        Road ownRoad = road(follower);
        double offset = front(leader) - ahead.chainage(leg);
        if (follower == leader
                || behind.chainage(visit.leg) + offset <= front(follower)
                || !vehicles.get(leader).train().hasStarted(situation.now())) {
            return;
        }
        for (int step = offset > 0 ? 1 : 0;
                leg + step < ahead.stationCount() && visit.leg + step < behind.stationCount();
                step++) {
            double theirs = ahead.chainage(leg + step);
            double own = behind.chainage(visit.leg + step);
            if ((step > 0 && theirRoad.track(leg + step - 1) != ownRoad.track(visit.leg + step - 1))
                    || vehicles.get(follower).due(own) < vehicles.get(leader).due(theirs)) {
                return;
            }
            boolean canPass = situation.capacity().berths(theirRoad.berths(leg + step)) > 1
                    || theirRoad.berths(leg + step) != ownRoad.berths(visit.leg + step);
            double free = canPass
                    ? timeline(leader).reaches(theirs)
                    : timeline(leader).leaves(theirs);
            if (free - timeline(follower).reaches(own) >= LEAST_DELAY_SECONDS && own > front(follower)) {
                double from = Math.max(own - situation.rules().trainMetres(), (front(follower) + own) / 2);
                delay(follower, timeline(follower).crawling(from, own, free));
            }
            if (canPass) {
                return;
            }
        }
    }

    /** Of two trains that would be on a single line at once, the one that comes to it later waits. */
    private void crossOnSingleTrack(int train, int index) {
        Visit own = new Visit(train, index);
        for (Visit other : visits.getOrDefault(road(train).opposingTrack(index), List.of())) {
            Visit first = enters(own) <= enters(other) ? own : other;
            Visit second = first.equals(own) ? other : own;
            double gate = gate(second);
            double free = timeline(first.train)
                    .reaches(course(first.train).chainage(road(first.train).loopAfter(first.leg)));
            if (other.train != train && gate >= front(second.train) && free - enters(second) >= LEAST_DELAY_SECONDS) {
                delay(second.train, timeline(second.train).standing(gate, free));
            }
        }
    }

    private double enters(Visit visit) {
        return timeline(visit.train).leaves(gate(visit));
    }

    private double gate(Visit visit) {
        return course(visit.train).chainage(road(visit.train).loopBefore(visit.leg));
    }

    private Road road(int train) {
        return situation.capacity().road(course(train));
    }

    private void delay(int train, Timeline timeline) {
        vehicles.set(train, vehicles.get(train).with(timeline));
        late.add(train);
    }

    private Course course(int train) {
        return vehicles.get(train).train().course();
    }

    private Timeline timeline(int train) {
        return vehicles.get(train).train().timeline();
    }

    private double front(int train) {
        return timeline(train).chainageAt(situation.now());
    }
}
