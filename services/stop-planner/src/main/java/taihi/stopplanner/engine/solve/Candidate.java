package taihi.stopplanner.engine.solve;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import taihi.railway.timetable.Train;
import taihi.stopplanner.engine.plan.Action;
import taihi.stopplanner.engine.plan.Meeting;
import taihi.stopplanner.engine.plan.Order;
import taihi.stopplanner.engine.plan.Particulars;
import taihi.stopplanner.engine.plan.Site;
import taihi.stopplanner.engine.plan.Situation;

/**
 * A train and its choices, in order along its course. The first is always open to it: a hold for a train that has
 * not started, else to stop at once. Running on is the last, unless a hazard bars it.
 */
final class Candidate {
    final int number;
    final Train train;
    final Particulars particulars;
    final HazardsAhead hazards;
    final Spots spots;
    final double front;
    final boolean started;
    final boolean standing;

    private final Situation situation;
    /** The nearest point that a new order could stop it at. */
    private final double brakesFor;
    /** That, or the nearer stop that it is making already. */
    private final double earliestStop;

    private final List<Choice> choices = new ArrayList<>();
    private final Map<Long, List<Integer>> byPlace = new HashMap<>();
    private boolean hasStops;

    Candidate(Situation situation, int number) {
        this.situation = situation;
        this.number = number;
        train = situation.trains().get(number);
        particulars = situation.of(train);
        hazards = new HazardsAhead(situation, train);
        spots = new Spots(situation, train.course());
        front = train.timeline().chainageAt(situation.now());
        started = train.hasStarted(situation.now());
        double speed = train.timeline().speedAt(situation.now());
        standing = started && speed == 0;
        double braking =
                speed * situation.stock().reactionSeconds() + situation.stock().brakingMetres(speed);
        // A train that is nearly at a halt of its own, or at the stop that it was told of, is braking already.
        double soonest = speed == 0
                ? front
                : Math.min(Math.ceil(front + braking), train.timeline().nextHalt(front));
        brakesFor = soonest;
        earliestStop = particulars
                .given()
                .filter(given -> given.underWay() && given.chainage() >= front)
                .map(given -> Math.min(soonest, given.chainage()))
                .orElse(soonest);
    }

    /** Whether the train would run on if it had the railway to itself. */
    boolean isUntroubled() {
        return particulars.pin().isEmpty() && hazards.firstMeeting().isEmpty();
    }

    /** The soonest that any stop which it needs for its own sake could end. */
    double firstRelease() {
        return Math.min(
                hazards.firstEnd(), particulars.pin().isPresent() ? situation.pinnedUntil() : Double.POSITIVE_INFINITY);
    }

    /** Gives it the choice between a hold and running on. Most trains need no more worked out. */
    void offerHold() {
        double resume = hazards.resume(0, particulars.isPinnedAt(0) ? situation.pinnedUntil() : situation.now());
        choices.add(Choice.hold(turnAt(0), situation.now(), resume, particulars.isPinnedAt(0)));
        choices.add(run());
    }

    /** Lets an untroubled train be tested against others' stops. Its first choice only stands for its own stops. */
    void offerRunAlone() {
        choices.add(Choice.hold(turnAt(0), situation.now(), situation.now(), false));
        choices.add(run());
    }

    /** Gives it every stop that it can make, once. None of them ends before {@code firstRelease}. */
    void offerStops(Dwells dwells, double firstRelease) {
        if (hasStops) {
            return;
        }
        hasStops = true;
        choices.clear();
        double barrier = hazards.barrier(earliestStop);
        NavigableMap<Double, Choice> stops = new TreeMap<>();
        Consumer<Spot> offer =
                spot -> stops.computeIfAbsent(spot.chainage(), unused -> stop(spot, firstRelease, false));
        spots.stationsAndCrossings(brakesFor, barrier).forEach(offer);
        spots.berths(brakesFor, barrier).forEach(offer);
        offer.accept(spots.at(earliestStop));
        DoubleStream.concat(
                        particulars.pin().stream(),
                        particulars.given().stream().mapToDouble(Particulars.Given::chainage))
                .filter(chainage -> chainage >= brakesFor && chainage <= barrier)
                .mapToObj(spots::at)
                .forEach(offer);
        offerGaps(stops, barrier, firstRelease);
        choices.add(stop(spots.at(earliestStop), firstRelease, true));
        for (Choice stop : stops.values()) {
            Spot spot = requireNonNull(stop.spot());
            if (spot.chainage() < train.course().lengthMetres()
                    && (isStandingAt(spot.chainage())
                            || dwells.found(spot, stop.turn()).size() < spot.tracks())) {
                byPlace.computeIfAbsent(spot.place(), unused -> new ArrayList<>(1))
                        .add(choices.size());
                choices.add(stop);
            }
        }
        if (barrier == Double.POSITIVE_INFINITY) {
            choices.add(run());
        }
    }

    /** A clear stretch between two hazards may be long enough for the train and yet hold no berth. */
    private void offerGaps(NavigableMap<Double, Choice> stops, double barrier, double firstRelease) {
        for (Zone zone : hazards.zones()) {
            double chainage = Math.ceil(zone.to());
            if (chainage <= brakesFor
                    || chainage > barrier
                    || chainage >= train.course().lengthMetres()) {
                continue;
            }
            Map.Entry<Double, Choice> next = stops.ceilingEntry(chainage);
            if (next == null || next.getValue().isExposed(next.getValue().resume())) {
                Choice gap = stop(spots.at(chainage), firstRelease, false);
                if (!gap.isExposed(gap.resume())) {
                    stops.putIfAbsent(chainage, gap);
                }
            }
        }
    }

    Choice run() {
        double never = Double.POSITIVE_INFINITY;

        Optional<Meeting> onTheWay = hazards.meetingBefore(never, never);
        return new Choice(
                Action.RUN,
                null,
                never,
                turnAt(never),
                never,
                situation.now(),
                onTheWay,
                onTheWay.isEmpty() ? 0 : hazards.secondsExposedBefore(never, never),
                Optional.empty(),
                false,
                false,
                false,
                hazards.meetingDuringStay().isPresent());
    }

    Choice stop(Spot spot, double firstRelease, boolean tooClose) {
        double chainage = spot.chainage();
        Turn turn = turnAt(chainage);
        double arrive = Math.max(situation.now(), turn.arrive());
        Optional<Meeting> onTheWay = hazards.meetingBefore(chainage, arrive);
        boolean pinned = !tooClose && particulars.isPinnedAt(chainage);
        return new Choice(
                spot.action(),
                spot,
                chainage,
                turn,
                arrive,
                hazards.resume(chainage, pinned ? situation.pinnedUntil() : firstRelease),
                onTheWay,
                onTheWay.isEmpty() ? 0 : hazards.secondsExposedBefore(chainage, arrive),
                hazards.meetingWhileStanding(chainage, arrive, spot.isStation()),
                tooClose,
                spots.isForbidden(spot),
                pinned,
                false);
    }

    Turn turnAt(double chainage) {
        return new Turn(train.timeline().reaches(chainage), train.timeline().leaves(chainage), number);
    }

    boolean isStandingAt(double chainage) {
        return standing && front == chainage;
    }

    Choice choice(int index) {
        return choices.get(index);
    }

    int choiceCount() {
        return choices.size();
    }

    /** The index of running on, where that meets no hazard; else -1. */
    int clearRun() {
        Choice last = choices.get(choices.size() - 1);
        return last.action() == Action.RUN && last.onTheWay().isEmpty() && !last.left() ? choices.size() - 1 : -1;
    }

    /** Its choices at the place, other than the last resort. A loop may offer a station twice. */
    List<Integer> choicesAt(long place) {
        return byPlace.getOrDefault(place, List.of());
    }

    /** The index of its furthest choice short of the chainage, or else 0. */
    int lastBefore(double chainage) {
        int low = 0;
        int high = choices.size() - 1;
        while (low < high) {
            int middle = (low + high + 1) >>> 1;
            if (choices.get(middle).chainage() < chainage) {
                low = middle;
            } else {
                high = middle - 1;
            }
        }
        return low;
    }

    /** The index of its furthest choice that stays behind a train which stands with its front at the chainage. */
    int lastBehind(double chainage, boolean atStation) {
        int index = lastBefore(chainage);
        // Two stations are two places, however near each other.
        while (index > 0
                && choices.get(index).chainage() > chainage - situation.stock().lengthMetres()
                && !(atStation && choices.get(index).action() == Action.STOP_AT_STATION)) {
            index--;
        }
        return index;
    }

    Order order(Choice choice, double resume, Optional<Train> waitsFor) {
        Spot spot = choice.spot();
        Optional<Order.Stand> stand = choice.action() == Action.RUN
                ? Optional.empty()
                : Optional.of(new Order.Stand(
                        spot == null ? Site.station(train.course(), 0) : spot.site(train.course()),
                        choice.arrive(),
                        resume));
        return new Order(
                train,
                choice.action(),
                stand,
                choice.isExposed(resume),
                choice.tooClose(),
                hazards.firstMeeting(),
                choice.exposure(resume),
                waitsFor,
                Optional.empty());
    }
}
