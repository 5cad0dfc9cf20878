package taihi.stopplanner.engine.solve;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import taihi.railway.rules.OperatingRules;
import taihi.railway.rules.Zone;
import taihi.railway.timetable.Train;
import taihi.stopplanner.engine.plan.Action;
import taihi.stopplanner.engine.plan.Meeting;
import taihi.stopplanner.engine.plan.Order;
import taihi.stopplanner.engine.plan.Particulars;
import taihi.stopplanner.engine.plan.Site;
import taihi.stopplanner.engine.plan.Situation;
import taihi.stopplanner.engine.solve.FullStations.Intent;

/**
 * A train and its choices, in order along its course. The first is always open to it: a hold for a train that has
 * not started, else to stop at once. Running on is the last, unless a hazard bars it. A choice is worked out when it
 * is first asked for.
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
    private final @Nullable NoRoom noRoom;
    /** The nearest point that a new order could stop it at. */
    private final double brakesFor;
    /** That, or the nearer stop that it is making already. */
    private final double earliestStop;

    private final BitSet stations = new BitSet();
    private final BitSet offLine = new BitSet();
    private double[] chainages = {};
    private @Nullable Choice[] choices = {};
    /** NaN until its stops are offered. */
    private double firstRelease = Double.NaN;

    Candidate(Situation situation, int number) {
        this(situation, number, new HazardsAhead(situation, situation.trains().get(number)), null);
    }

    private Candidate(Situation situation, int number, HazardsAhead hazards, @Nullable NoRoom noRoom) {
        this.situation = situation;
        this.hazards = hazards;
        this.noRoom = noRoom;
        this.number = number;
        train = situation.trains().get(number);
        particulars = situation.of(train);

        spots = new Spots(situation, train.course());
        front = train.timeline().chainageAt(situation.now());
        started = train.hasStarted(situation.now());
        double speed = train.timeline().speedAt(situation.now());
        standing = started && speed == 0;
        // A train that is nearly at a halt of its own, or at the stop that it was told of, is braking already.
        double soonest = speed == 0
                ? front
                : Math.min(
                        Math.ceil(front + situation.rules().stoppingMetres(speed)),
                        train.timeline().nextHalt(front));
        brakesFor =
                speed > 0 && spots.lacksPlatform(soonest) && !train.timeline().haltsAt(soonest) ? soonest + 1 : soonest;
        earliestStop = particulars
                .given()
                .filter(given -> given.underWay() && given.chainage() >= front)
                .map(given -> Math.min(brakesFor, given.chainage()))
                .orElse(brakesFor);
    }

    /** The same train with no choices offered yet, and shut out of a station or not. */
    Candidate afresh(@Nullable NoRoom shutOut) {
        return new Candidate(situation, number, hazards, shutOut);
    }

    OperatingRules rules() {
        return situation.rules();
    }

    /** Whether the train would run on if it had the railway to itself. */
    boolean isClearAlone() {
        return particulars.pin().isEmpty() && hazards.firstMeeting().isEmpty();
    }

    /** Whether it would run on if no running train were stopped. */
    boolean isUntroubled() {
        return isClearAlone() && noRoom == null;
    }

    /** What can be said of it before any queue is planned. */
    Intent intentAlone() {
        if (isClearAlone()) {
            return Intent.RUN;
        }
        return started
                ? new Intent(Action.STOP_AT_STATION, Double.NaN, 0, false, false)
                : new Intent(Action.HOLD, 0, heldUntil(), false, false);
    }

    /** The order for a trip that has not started, and that would find a station full. */
    Order heldFor(NoRoom full, double notBefore, Optional<Train> waitsFor) {
        Candidate held = afresh(full);
        held.offerHold();
        return held.order(held.choice(0), held.resume(0, notBefore), waitsFor);
    }

    private double heldUntil() {
        return resume(0, particulars.isPinnedAt(0) ? situation.pinnedUntil() : situation.now());
    }

    private double resume(double chainage, double notBefore) {
        return hazards.resume(
                chainage,
                noRoom != null && chainage < noRoom.chainage() ? Math.max(notBefore, noRoom.until()) : notBefore);
    }

    /** The soonest that any stop which it needs for its own sake could end. */
    double firstRelease() {
        double release =
                Math.min(hazards.firstEnd(earliestStop), noRoom == null ? Double.POSITIVE_INFINITY : noRoom.until());
        return particulars.pin().isPresent() ? Math.min(release, situation.pinnedUntil()) : release;
    }

    /** Gives it the choice between a hold and running on. To a running train the hold stands for all its stops. */
    void offerHold() {
        boolean pinned = particulars.isPinnedAt(0);
        double resume = started ? situation.now() : heldUntil();
        chainages = new double[] {0, Double.POSITIVE_INFINITY};
        choices = new Choice[] {Choice.hold(turnAt(0), situation.now(), resume, pinned), run()};
    }

    /** Gives it every stop that it can make, once. None of them ends before {@code release}. */
    void offerStops(Dwells dwells, double release) {
        if (!Double.isNaN(firstRelease)) {
            return;
        }
        firstRelease = release;
        double barrier =
                Math.min(hazards.barrier(earliestStop), noRoom == null ? Double.POSITIVE_INFINITY : noRoom.chainage());
        double[] listed = spots.chainages(brakesFor, barrier);
        DoubleStream.Builder more = DoubleStream.builder().add(earliestStop);
        DoubleStream.concat(
                        particulars.pin().stream(),
                        particulars.given().stream().mapToDouble(Particulars.Given::chainage))
                .filter(chainage -> chainage >= brakesFor && chainage <= barrier)
                .forEach(more);
        addGaps(listed, barrier, more);
        double[] all =
                DoubleStream.concat(DoubleStream.of(listed), more.build()).toArray();
        Arrays.sort(all);
        chainages = new double[all.length + 2];
        chainages[0] = earliestStop;
        int count = 1;
        for (int i = 0; i < all.length && all[i] < train.course().lengthMetres(); i++) {
            boolean open = spots.isOpenLine(all[i]);
            Spot spot = open ? null : spots.at(all[i]);
            if ((i == 0 || all[i] != all[i - 1])
                    && staysOut(all[i], spot)
                    && (spot == null
                            || isStandingAt(all[i])
                            || dwells.found(spot, turnAt(all[i])).size() < spot.tracks())) {
                stations.set(count, spot != null && spot.isStation());
                offLine.set(count, !open);
                chainages[count++] = all[i];
            }
        }
        if (barrier == Double.POSITIVE_INFINITY) {
            offLine.set(count);
            chainages[count++] = Double.POSITIVE_INFINITY;
        }
        chainages = Arrays.copyOf(chainages, count);
        choices = new Choice[count];
    }

    /** Of a station that has no room for it. Two stations are two places, however near each other. */
    private boolean staysOut(double chainage, @Nullable Spot spot) {
        return noRoom == null
                || chainage <= noRoom.chainage() - rules().trainMetres()
                || (spot != null && spot.isStation() && chainage < noRoom.chainage());
    }

    /** A clear stretch between two hazards may be long enough for the train and yet hold no berth. */
    private void addGaps(double[] listed, double barrier, DoubleStream.Builder gaps) {
        for (Zone zone : hazards.zones()) {
            double chainage = Math.ceil(zone.to());
            if (chainage > brakesFor
                    && chainage <= barrier
                    && chainage < train.course().lengthMetres()
                    && !hazards.goesOn(zone, chainage)) {
                int found = Arrays.binarySearch(listed, chainage);
                int next = -found - 1;
                if (found < 0 && (next == listed.length || isExposedAt(listed[next])) && !isExposedAt(chainage)) {
                    gaps.add(chainage);
                }
            }
        }
    }

    private boolean isExposedAt(double chainage) {
        Choice stop = stop(spots.at(chainage), firstRelease, false);
        return stop.isExposed(stop.resume());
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

    Choice stop(Spot spot, double release, boolean tooClose) {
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
                resume(chainage, pinned ? situation.pinnedUntil() : release),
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
        Choice choice = choices[index];
        if (choice == null) {
            choice = Double.isInfinite(chainages[index])
                    ? run()
                    : stop(spots.at(chainages[index]), firstRelease, index == 0);
            choices[index] = choice;
        }
        return choice;
    }

    int choiceCount() {
        return choices.length;
    }

    /** The first choice from this index on that is a station, a crossing or running on; else -1. */
    int nextOffLine(int index) {
        return offLine.nextSetBit(index);
    }

    /** The index of running on, where that meets no hazard and finds room; else -1. */
    int clearRun() {
        return hazards.firstMeeting().isEmpty() && noRoom == null ? choices.length - 1 : -1;
    }

    /** The index of its stop at the chainage, other than the last resort; else negative. */
    int choiceAt(double chainage) {
        return Arrays.binarySearch(chainages, 1, chainages.length, chainage);
    }

    /** The index of the stop that the last plan gave it; 0 where it has none, or cannot make it any more. */
    int givenChoice() {
        return particulars
                .given()
                .map(given -> Math.max(0, choiceAt(given.chainage())))
                .orElse(0);
    }

    /** Whether the choice exposes it, and the last plan did not. */
    boolean isNewlyExposed(int index) {
        Choice choice = choice(index);
        return choice.isExposed(choice.resume())
                && particulars.given().filter(Particulars.Given::exposed).isEmpty();
    }

    /** The index of its furthest choice short of the chainage, or else 0. */
    int lastBefore(double chainage) {
        int found = choiceAt(chainage);
        return (found < 0 ? -found - 1 : found) - 1;
    }

    /** The index of its furthest choice that stays behind a train which stands with its front at the chainage. */
    int lastBehind(double chainage, boolean atStation) {
        int index = lastBefore(chainage);
        // Two stations are two places, however near each other.
        while (index > 0
                && chainages[index] > chainage - rules().trainMetres()
                && !(atStation && stations.get(index))) {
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
                Optional.empty(),
                Optional.ofNullable(noRoom).map(full -> Site.at(train.course(), full.chainage())));
    }
}
