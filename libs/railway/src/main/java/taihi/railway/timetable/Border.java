package taihi.railway.timetable;

import java.util.ArrayList;
import java.util.List;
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

    private static final double LONGEST_HALT_SECONDS = 300;
    private static final double LONGEST_NUMBERED_HALT_SECONDS = 900;
    private static final double SHARPEST_TURN_DEGREES = 100;
    /** Departures this many minutes either side of an arrival show how often one follows by chance. */
    private static final int CHANCE_MINUTES = 12;

    private static final double LEAST_SHARE = 0.6;
    private static final double LEAST_TIMES_CHANCE = 1.5;

    static boolean isOneSpot(Trip from, Trip to) {
        Station end = lastLeg(from).to();
        Station start = firstLeg(to).from();
        return end.equals(start) || end.point().metresTo(start.point()) <= SAME_SPOT_METRES;
    }

    /** Whether a train can work the one trip after the other without reversing. */
    static boolean leadsOn(Trip from, Trip to) {
        Course course = from.course();
        return course.platformGroup(course.stationCount() - 1) == to.course().platformGroup(0)
                || (!lastLeg(from).section().equals(firstLeg(to).section())
                        && lastLeg(from).turnInto(firstLeg(to)) <= SHARPEST_TURN_DEGREES);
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

    /** The pairs that keep their train number. Its letters often change at a border. */
    List<Workings.Link> sameNumber() {
        List<Workings.Link> pairs = pairs(0, LONGEST_NUMBERED_HALT_SECONDS);
        pairs.removeIf(pair -> pair.from().number().isEmpty()
                || !pair.from().number().equals(pair.to().number()));
        return pairs;
    }

    List<Workings.Link> close() {
        return pairs(0, LONGEST_HALT_SECONDS);
    }

    /** Whether most trains of the quieter side have a partner at one usual halt, and clearly more than by chance. */
    boolean isInStep() {
        int[] byMinute = new int[2 * CHANCE_MINUTES + 1];
        List<Workings.Link> pairs = pairs(-60.0 * CHANCE_MINUTES, 60.0 * CHANCE_MINUTES);
        pairs.forEach(pair -> byMinute[(int) Math.floor(gap(pair.from(), pair.to()) / 60) + CHANCE_MINUTES]++);
        int usual = 0;
        for (int minute = 0; minute < LONGEST_HALT_SECONDS / 60; minute++) {
            usual = Math.max(usual, byMinute[CHANCE_MINUTES + minute] + byMinute[CHANCE_MINUTES + minute + 1]);
        }
        return usual > 0
                && usual >= LEAST_SHARE * Math.min(arriving.size(), leaving.size())
                && usual >= LEAST_TIMES_CHANCE * pairs.size() / CHANCE_MINUTES;
    }

    private List<Workings.Link> pairs(double leastGap, double mostGap) {
        List<Workings.Link> pairs = new ArrayList<>();
        int first = 0;
        for (Trip from : arriving) {
            while (first < leaving.size() && gap(from, leaving.get(first)) < leastGap) {
                first++;
            }
            for (int i = first; i < leaving.size() && gap(from, leaving.get(i)) <= mostGap; i++) {
                pairs.add(new Workings.Link(from, leaving.get(i), Workings.Kind.THROUGH, true));
            }
        }
        return pairs;
    }
}
