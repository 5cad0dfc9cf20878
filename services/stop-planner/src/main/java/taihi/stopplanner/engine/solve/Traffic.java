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

/** Some trains, and who comes upon whom when one of them stops. Trains are named by their index in the group. */
final class Traffic {
    private record Visit(int train, int chainage) {}

    private final List<Candidate> trains;
    private final Dwells dwells;
    private final Map<Integer, List<Visit>> visits = new HashMap<>();
    private final List<List<@Nullable List<Encounter>>> known = new ArrayList<>();

    Traffic(List<Candidate> trains, Dwells dwells) {
        this(trains, dwells, track -> true);
    }

    /** @param tracks those on which any of the trains will be asked to stop, and their other directions */
    Traffic(List<Candidate> trains, Dwells dwells, IntPredicate tracks) {
        this.trains = trains;
        this.dwells = dwells;
        for (int i = 0; i < trains.size(); i++) {
            int train = i;
            Candidate candidate = trains.get(i);
            known.add(new ArrayList<>(Collections.nCopies(candidate.choiceCount(), null)));
            candidate.spots.forEachTrackAhead(candidate.front, (track, chainage) -> {
                if (tracks.test(track)) {
                    visits.computeIfAbsent(track, unused -> new ArrayList<>()).add(new Visit(train, chainage));
                }
            });
        }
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
        return new Assignment(new Traffic(trains, dwells, tracks::get), picks);
    }

    int size() {
        return trains.size();
    }

    Candidate train(int index) {
        return trains.get(index);
    }

    /** Every other train that has yet to pass the place of this train's choice. */
    List<Encounter> encounters(int train, int choice) {
        List<Encounter> found = known.get(train).get(choice);
        if (found == null) {
            found = encounters(train, choice, other -> other != train);
            known.get(train).set(choice, found);
        }
        return found;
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
                        other.lastBehind(chainage, spot.isStation()),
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

    /** A train that stands on single track keeps those that come the other way out of the whole section. */
    private void addOpposing(Candidate stopped, Spot spot, IntPredicate others, List<Encounter> found) {
        Course course = stopped.train.course();
        int index = course.stationBefore(spot.chainage());
        int length = course.chainage(index + 1) - course.chainage(index);
        double entered = stopped.train.timeline().leaves(course.chainage(index));
        for (Visit visit : visits.getOrDefault(spot.opposingTrack(), List.of())) {
            Candidate other = trains.get(visit.train);
            if (others.test(visit.train) && visit.chainage + length - spot.offset() >= other.front) {
                double enters = other.train.timeline().leaves(visit.chainage);
                double gate = Math.nextUp((double) visit.chainage);
                found.add(new Encounter(
                        visit.train,
                        gate,
                        new Turn(enters, enters, other.number),
                        other.lastBefore(gate),
                        List.of(),
                        false,
                        true,
                        entered < other.train.timeline().reaches(visit.chainage + length)));
            }
        }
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
                && stop.resume() > encounter.turn().arrive()
                && tracksTaken(List.of(train), encounter)
                        >= requireNonNull(stop.spot()).tracks();
    }
}
