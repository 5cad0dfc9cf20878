package taihi.railway.timetable;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.BiPredicate;
import taihi.railway.network.Course;
import taihi.railway.network.Leg;
import taihi.railway.network.Station;

/**
 * The trips that end by one leg and those that start from the same spot by another, and the evidence that they are
 * the same trains. At a busy station some departure follows any arrival, so to follow closely is not enough.
 *
 * @param arriving by arrival
 * @param leaving by departure
 */
record Border(List<Trip> arriving, List<Trip> leaving) {
    /** A feed that splits a through train by line gives each line a stop of its own at the border. */
    static final double SAME_SPOT_METRES = 60;

    static final int LONGEST_HALT_MINUTES = 5;
    static final double LEAST_SHARE = 0.6;

    private static final double LONGEST_NUMBERED_HALT_SECONDS = 900;
    private static final double SHARPEST_TURN_DEGREES = 100;
    /** Departures this many minutes either side of an arrival show how often one follows by chance. */
    private static final int CHANCE_MINUTES = 12;

    private static final double LEAST_TIMES_CHANCE = 1.5;

    static boolean isOneSpot(Trip from, Trip to) {
        Station end = lastLeg(from).to();
        Station start = firstLeg(to).from();
        return end.equals(start) || end.point().metresTo(start.point()) <= SAME_SPOT_METRES;
    }

    /** Whether a train can work the one trip after the other without reversing. */
    static boolean leadsOn(Trip from, Trip to) {
        return sharePlatforms(from, to)
                || (!lastLeg(from).section().equals(firstLeg(to).section())
                        && lastLeg(from).turnInto(firstLeg(to)) <= SHARPEST_TURN_DEGREES);
    }

    private static boolean sharePlatforms(Trip from, Trip to) {
        Course course = from.course();
        return course.platformGroup(course.stationCount() - 1) == to.course().platformGroup(0);
    }

    static Leg firstLeg(Trip trip) {
        return trip.course().legs().get(0);
    }

    static Leg lastLeg(Trip trip) {
        List<Leg> legs = trip.course().legs();
        return legs.get(legs.size() - 1);
    }

    static double gap(Trip from, Trip to) {
        return to.timeline().leaves(0) - from.timeline().end();
    }

    /** Whether both sides use the same tracks of one station. */
    boolean isOneLine() {
        return sharePlatforms(arriving.get(0), leaving.get(0));
    }

    int quieter() {
        return Math.min(arriving.size(), leaving.size());
    }

    /** The pairs that keep the digits of their train number. */
    List<Workings.Link> sameNumber() {
        return pairs(LONGEST_NUMBERED_HALT_SECONDS, Signs::shareDigits);
    }

    List<Workings.Link> signedOnward() {
        return pairs(60.0 * LONGEST_HALT_MINUTES, Signs::isSignedOnto);
    }

    List<Workings.Link> close() {
        return pairs(60.0 * LONGEST_HALT_MINUTES, (from, to) -> true);
    }

    Rhythm halts() {
        return Rhythm.of(arriving, leaving, 0, LONGEST_HALT_MINUTES);
    }

    /** Whether most trains of the quieter side have a partner at one usual halt, and clearly more than by chance. */
    boolean isInStep() {
        Rhythm halts = halts();
        if (halts.share() < LEAST_SHARE) {
            return false;
        }
        int[] near = {0};
        eachPair(arriving, leaving, -60.0 * CHANCE_MINUTES, 60.0 * CHANCE_MINUTES, (from, to) -> near[0]++);
        return halts.paired() >= LEAST_TIMES_CHANCE * near[0] / CHANCE_MINUTES;
    }

    private List<Workings.Link> pairs(double mostGap, BiPredicate<Trip, Trip> wanted) {
        List<Workings.Link> pairs = new ArrayList<>();
        eachPair(arriving, leaving, 0, mostGap, (from, to) -> {
            if (wanted.test(from, to)) {
                pairs.add(new Workings.Link(from, to, Workings.Kind.THROUGH, true));
            }
        });
        return pairs;
    }

    static void eachPair(
            List<Trip> arriving, List<Trip> leaving, double leastGap, double mostGap, BiConsumer<Trip, Trip> action) {
        int first = 0;
        for (Trip from : arriving) {
            while (first < leaving.size() && gap(from, leaving.get(first)) < leastGap) {
                first++;
            }
            for (int i = first; i < leaving.size() && gap(from, leaving.get(i)) <= mostGap; i++) {
                action.accept(from, leaving.get(i));
            }
        }
    }
}
