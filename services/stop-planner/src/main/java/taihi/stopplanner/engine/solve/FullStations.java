package taihi.stopplanner.engine.solve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import taihi.railway.network.Course;
import taihi.railway.rules.Capacity;
import taihi.railway.rules.Resource;
import taihi.railway.rules.Road;
import taihi.railway.timetable.Train;
import taihi.stopplanner.engine.plan.Action;
import taihi.stopplanner.engine.plan.Particulars;
import taihi.stopplanner.engine.plan.Situation;

/**
 * Lets trains into the stations where others wait for their next trips, in the order that they come, and finds those
 * for which no track is left.
 */
final class FullStations {
    /** After so many rounds a trip that was once shut out stays so, which ends them. */
    private static final int OPEN_ROUNDS = 12;

    /**
     * What a plan, or a guess at one, has a train do.
     *
     * @param chainage where it stops; NaN where that is not known yet
     * @param resume when it goes on; for a trip that has not started, when it would if it were held
     * @param committed true where it is too close to stop anywhere sooner
     * @param wouldRun true where it runs, or only a want of room keeps it from running
     */
    record Intent(Action action, double chainage, double resume, boolean committed, boolean wouldRun) {
        static final Intent RUN = new Intent(Action.RUN, Double.POSITIVE_INFINITY, 0, false, true);
    }

    /**
     * A train's wait for its next trip, if no order puts that off.
     *
     * @param next the number of that trip, or -1 where it is not in the plan
     */
    private record Layover(int next, double due, double leastUntil, boolean turns) {}

    /** A train at a station where some train ends its trip. */
    private record Arrival(
            int train,
            int station,
            double chainage,
            double time,
            double leaves,
            @Nullable Layover ends) {}

    /** @param ordered true where an order keeps it there: its own, or the hold of its next trip */
    private record Guest(double leaves, double usuallyLeaves, boolean layover, boolean turns, boolean ordered) {}

    private final Situation situation;
    private final Capacity capacity;
    private final int trainCount;

    /** Each such station's platforms, tracks and sidings. The last two are -1 until they are needed. */
    private final int[] stations;

    private final int[] tracks;
    private final int[] sidings;

    /** In the order that they come. */
    private final List<Arrival> arrivals = new ArrayList<>();

    FullStations(Situation situation) {
        this.situation = situation;
        capacity = situation.capacity();
        List<Train> trains = new ArrayList<>(situation.trains());
        Map<String, Integer> numbers = new HashMap<>();
        for (int number = 0; number < trains.size(); number++) {
            numbers.put(trains.get(number).id(), number);
        }
        trains.addAll(situation.arrived());
        trainCount = trains.size();
        Map<Integer, Integer> byPlatforms = new LinkedHashMap<>();
        @Nullable Layover[] layovers = new Layover[trainCount];
        for (int number = 0; number < trainCount; number++) {
            Train train = trains.get(number);
            Particulars known = situation.of(train);
            if (known.next().isPresent()) {
                int next = numbers.getOrDefault(known.next().get().id(), -1);
                layovers[number] = new Layover(
                        next,
                        (next < 0 ? known.next().get() : trains.get(next))
                                .timeline()
                                .leaves(0),
                        train.timeline().end() + known.staySeconds(),
                        !known.runsThrough());
                byPlatforms.putIfAbsent(
                        capacity.road(train.course())
                                .platforms(train.course().legs().size()),
                        byPlatforms.size());
            }
        }
        stations = byPlatforms.keySet().stream().mapToInt(Integer::intValue).toArray();
        tracks = new int[stations.length];
        Arrays.fill(tracks, -1);
        sidings = tracks.clone();
        int[] stationOf = new int[capacity.platformsCount()];
        Arrays.fill(stationOf, -1);
        byPlatforms.forEach((platforms, station) -> stationOf[platforms] = station);
        for (int number = 0; number < trainCount; number++) {
            addArrivals(number, trains.get(number), layovers[number], stationOf);
        }
        arrivals.sort(Comparator.comparingDouble(Arrival::time));
    }

    private void addArrivals(int number, Train train, @Nullable Layover layover, int[] stationOf) {
        Course course = train.course();
        Road road = capacity.road(course);
        for (int i = course.stationBefore(train.timeline().chainageAt(situation.now()));
                i < course.stationCount();
                i++) {
            int station = stationOf[road.platforms(i)];
            if (station >= 0) {
                double chainage = course.chainage(i);
                arrivals.add(new Arrival(
                        number,
                        station,
                        chainage,
                        train.timeline().reaches(chainage),
                        train.timeline().leaves(chainage),
                        i == course.legs().size() ? layover : null));
            }
        }
    }

    /**
     * The trains that are shut out, by their numbers. A trip that is shut out is held, and its train may then fill
     * another station. That is followed from nothing each time, so that no two full stations keep each other so.
     *
     * @param plan with no trip held for want of room
     */
    Map<Integer, NoRoom> find(List<Candidate> all, IntFunction<Intent> plan) {
        if (arrivals.isEmpty()) {
            return Map.of();
        }
        Intent[] planned = new Intent[trainCount];
        Arrays.setAll(planned, train -> train < all.size() ? plan.apply(train) : Intent.RUN);
        Intent[] intents = planned.clone();
        @Nullable NoRoom[] shutOut = new NoRoom[trainCount];
        boolean changed = true;
        for (int round = 0; changed; round++) {
            changed = false;
            @Nullable NoRoom[] found = admit(intents);
            for (int train = 0; train < all.size(); train++) {
                NoRoom before = shutOut[train];
                NoRoom full = round < OPEN_ROUNDS || before == null ? found[train] : before.and(found[train]);
                if (full == null ? before != null : !full.equals(before)) {
                    Intent intent =
                            all.get(train).started ? planned[train] : held(all.get(train), planned[train], full);
                    changed |= !intent.equals(intents[train]);
                    shutOut[train] = full;
                    intents[train] = intent;
                }
            }
        }
        Map<Integer, NoRoom> byTrain = new HashMap<>();
        for (int train = 0; train < all.size(); train++) {
            NoRoom full = shutOut[train];
            if (full != null) {
                byTrain.put(train, full);
            }
        }
        return byTrain;
    }

    private static Intent held(Candidate trip, Intent planned, @Nullable NoRoom full) {
        if (full == null || (planned.action == Action.HOLD && planned.resume >= full.until())) {
            return planned;
        }
        double resume = trip.hazards.resume(0, Math.max(planned.resume, full.until()));
        return new Intent(Action.HOLD, 0, resume, false, planned.wouldRun);
    }

    private @Nullable NoRoom[] admit(Intent[] intents) {
        @Nullable NoRoom[] shutOut = new NoRoom[trainCount];
        List<List<Guest>> present = new ArrayList<>(stations.length);
        for (int station = 0; station < stations.length; station++) {
            present.add(new ArrayList<>());
        }
        for (Arrival arrival : arrivals) {
            List<Guest> there = present.get(arrival.station);

            // A trip starts with a train that is at its first station already.
            if (arrival.chainage > 0
                    && arrival.time > situation.now()
                    && isFull(there, arrival.station, arrival.time, Double.NEGATIVE_INFINITY)) {
                shutOut[arrival.train] = new NoRoom(arrival.chainage, firstFree(there, arrival.station, arrival.time))
                        .and(shutOut[arrival.train]);
            }
            Intent intent = intents[arrival.train];
            if (intent.committed || shutOut[arrival.train] == null) {
                stay(arrival, intent, intents, there);
            }
        }
        return shutOut;
    }

    private static void stay(Arrival arrival, Intent intent, Intent[] intents, List<Guest> there) {
        Layover layover = arrival.ends;
        if (intent.action == Action.STOP_AT_STATION && intent.chainage == arrival.chainage) {
            there.add(new Guest(intent.resume, arrival.leaves, false, false, true));
        } else if (layover != null && intent.wouldRun) {
            Intent onward = layover.next < 0 ? Intent.RUN : intents[layover.next];
            boolean held = onward.action == Action.HOLD;
            // A next trip that is stopped at its first station is the same train, and is counted as that.
            if (held || onward.chainage != 0) {
                double leaves = Math.max(held ? onward.resume : layover.due, layover.leastUntil);
                there.add(new Guest(leaves, layover.due, true, layover.turns, held));
            }
        }
    }

    private boolean isInTheWay(Guest guest, double arrives) {
        return guest.leaves > arrives
                || (guest.ordered
                        && guest.leaves + situation.rules().platformGap(Math.max(0, arrives - guest.usuallyLeaves))
                                > arrives);
    }

    /**
     * Stopped trains alone are a queue like any other, and trains that keep their times are the signals' matter.
     *
     * @param gone those that leave by then do not count
     */
    private boolean isFull(List<Guest> there, int station, double arrives, double gone) {
        int count = 0;
        int layovers = 0;
        int turning = 0;
        boolean ordered = false;
        for (int i = 0; i < there.size(); i++) {
            Guest guest = there.get(i);
            if (guest.leaves > gone && isInTheWay(guest, arrives)) {
                count++;
                layovers += guest.layover ? 1 : 0;
                turning += guest.turns ? 1 : 0;
                ordered |= guest.ordered;
            }
        }
        if (!ordered || layovers == 0) {
            return false;
        }
        if (tracks[station] < 0) {
            tracks[station] = capacity.tracks(stations[station]);
            sidings[station] = capacity.room(Resource.sidings(stations[station]));
        }
        int inSidings = Math.min(turning, sidings[station]);
        return layovers > inSidings && count - inSidings >= tracks[station];
    }

    private double firstFree(List<Guest> there, int station, double arrives) {
        double first = Double.POSITIVE_INFINITY;
        for (Guest guest : there) {
            if (guest.leaves < first && isInTheWay(guest, arrives) && !isFull(there, station, arrives, guest.leaves)) {
                first = guest.leaves;
            }
        }
        return first;
    }
}
