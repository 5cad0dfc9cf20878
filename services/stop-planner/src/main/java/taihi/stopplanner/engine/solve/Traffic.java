package taihi.stopplanner.engine.solve;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import taihi.railway.network.Course;
import taihi.railway.rules.Road;

/** Some trains, and who comes upon whom when one of them stops. Trains are named by their index in the group. */
final class Traffic {
    private record Visit(int train, int index, int chainage) {}

    /** Who comes upon a train that stops at the chainage. */
    private record Met(double chainage, List<Encounter> encounters) {}

    private final List<Candidate> trains;
    private final Dwells dwells;
    private final Map<Integer, List<Visit>> visits = new HashMap<>();
    private final List<List<@Nullable List<Encounter>>> known = new ArrayList<>();

    /** For {@link #lasting} traffic, by train; else empty. */
    private final @Nullable Met[] lastMet;

    Traffic(List<Candidate> trains, Dwells dwells) {
        this(trains, dwells, track -> true, false);
    }

    /** @param tracks those on which any of the trains will be asked to stop, and their other directions */
    private Traffic(List<Candidate> trains, Dwells dwells, IntPredicate tracks, boolean lasting) {
        lastMet = new Met[lasting ? trains.size() : 0];
        this.trains = trains;
        this.dwells = dwells;
        for (int i = 0; i < trains.size(); i++) {
            int train = i;
            Candidate candidate = trains.get(i);
            known.add(lasting ? List.of() : new ArrayList<>(Collections.nCopies(candidate.choiceCount(), null)));
            candidate.spots.forEachTrackAhead(candidate.front, (track, index) -> {
                if (tracks.test(track)) {
                    visits.computeIfAbsent(track, unused -> new ArrayList<>())
                            .add(new Visit(
                                    train, index, candidate.train.course().chainage(index)));
                }
            });
        }
    }

    /**
     * Traffic that stays true while trains of the list are given new choices. Its encounters do not say which of
     * those stay behind a stop, so it tells who waits for whom, but not what is in conflict.
     */
    static Traffic lasting(List<Candidate> trains, Dwells dwells) {
        return new Traffic(trains, dwells, track -> true, true);
    }

    private boolean isLasting() {
        return lastMet.length > 0;
    }

    /** The trains, for the one assignment given and any in which fewer of them stop. */
    static Assignment assigned(List<Candidate> trains, Dwells dwells, int[] picks) {
        BitSet tracks = new BitSet();
        for (int i = 0; i < picks.length; i++) {
            Spot spot = trains.get(i).choice(picks[i]).spot();
            if (spot != null) {
                tracks.set(spot.track());
                tracks.set(spot.opposingTrack() == Spot.NONE ? spot.track() : spot.opposingTrack());
            }
        }
        return new Assignment(new Traffic(trains, dwells, tracks::get, false), picks);
    }

    int size() {
        return trains.size();
    }

    Candidate train(int index) {
        return trains.get(index);
    }

    /** Every other train that has yet to pass the place of this train's choice. */
    List<Encounter> encounters(int train, int choice) {
        if (isLasting()) {
            return lastingEncounters(train, choice);
        }
        List<Encounter> found = known.get(train).get(choice);
        if (found == null) {
            found = encounters(train, choice, other -> other != train);
            known.get(train).set(choice, found);
        }
        return found;
    }

    private List<Encounter> lastingEncounters(int train, int choice) {
        Spot spot = trains.get(train).choice(choice).spot();
        if (spot == null) {
            return List.of();
        }
        Met met = lastMet[train];
        if (met == null || met.chainage != spot.chainage()) {
            met = new Met(spot.chainage(), encounters(train, choice, other -> other != train));
            lastMet[train] = met;
        }
        return met.encounters;
    }

    List<Encounter> encounters(int train, int choice, IntPredicate others) {
        Choice stop = trains.get(train).choice(choice);
        Spot spot = stop.spot();
        if (spot == null) {
            return List.of();
        }
        List<Encounter> found = new ArrayList<>();
        for (Visit visit : visits.getOrDefault(spot.track(), List.of())) {
            Candidate other = trains.get(visit.train);
            double chainage = visit.chainage + spot.offset();
            if (others.test(visit.train) && chainage >= other.front) {
                Turn turn = other.turnAt(chainage);
                boolean inside = spot.isStation() && other.isStandingAt(chainage);
                found.add(new Encounter(
                        visit.train,
                        chainage,
                        turn,
                        isLasting() ? 0 : other.lastBehind(chainage, spot.isStation()),
                        inside ? List.of() : dwells.found(spot, turn),
                        inside,
                        false,
                        stop.turn().isBefore(turn)));
            }
        }
        if (spot.opposingTrack() != Spot.NONE) {
            addOpposing(trains.get(train), spot, others, found);
        }
        return found;
    }

    /** A train that stands on a single line keeps those that come the other way back at the last passing place. */
    private void addOpposing(Candidate stopped, Spot spot, IntPredicate others, List<Encounter> found) {
        Course course = stopped.train.course();
        int index = course.stationBefore(spot.chainage());
        int legBefore = spot.isStation() ? 1 : 0;
        int loop = stopped.spots.road.loopBefore(Math.max(0, index - legBefore));
        double entered = Math.min(
                stopped.train.timeline().leaves(course.chainage(loop)),
                stopped.train.timeline().reaches(spot.chainage()));
        double toGo = spot.isStation() ? 0 : course.chainage(index + 1) - spot.chainage();
        for (Visit visit : visits.getOrDefault(spot.opposingTrack(), List.of())) {
            Candidate other = trains.get(visit.train);
            if (others.test(visit.train) && visit.chainage + toGo >= other.front) {
                Course theirs = other.train.course();
                Road road = other.spots.road;
                double before = theirs.chainage(road.loopBefore(Math.max(0, visit.index - legBefore)));
                double after = theirs.chainage(
                        road.loopAfter(Math.min(visit.index, theirs.legs().size() - 1)));
                double enters = other.train.timeline().leaves(before);
                double gate = Math.nextUp(before);
                found.add(new Encounter(
                        visit.train,
                        gate,
                        new Turn(enters, enters, other.number),
                        isLasting() ? 0 : other.lastBefore(gate),
                        List.of(),
                        false,
                        true,
                        entered < other.train.timeline().reaches(after)));
            }
        }
    }

    /** A stop is in the way of the train that comes upon it if it lasts beyond this. */
    double mustEndBy(Choice stop, Encounter encounter) {
        double arrives = encounter.turn().arrive();
        return encounter.opposing() || !requireNonNull(stop.spot()).isStation()
                ? arrives
                : arrives
                        - trains.get(encounter.train())
                                .rules()
                                .platformGap(Math.max(0, arrives - stop.turn().depart()));
    }

    /** The tracks taken when a train arrives: by these stopped trains, and by others that are only halting. */
    int tracksTaken(List<Integer> stopped, Encounter encounter) {
        int taken = stopped.size() + encounter.dwellers().size();
        for (int i = 0; i < stopped.size() && !encounter.dwellers().isEmpty(); i++) {
            taken -= encounter.dwellers().contains(trains.get(stopped.get(i)).number) ? 1 : 0;
        }
        return taken;
    }

    /** Whether this stop by itself, however short it is, leaves no way past for the train that comes upon it. */
    boolean bars(int train, Choice stop, Encounter encounter) {
        return encounter.second()
                && !encounter.inside()
                && stop.resume() > mustEndBy(stop, encounter)
                && tracksTaken(List.of(train), encounter)
                        >= requireNonNull(stop.spot()).tracks();
    }
}
