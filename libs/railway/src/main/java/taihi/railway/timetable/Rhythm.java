package taihi.railway.timetable;

import static taihi.railway.timetable.Border.gap;

import java.util.List;

/**
 * How regularly some departures follow some arrivals: the two minutes in which most of them do.
 *
 * @param usualSeconds the mean wait of the pairs in those two minutes
 * @param paired how many pairs there are in them
 * @param quieter how many trains the side with fewer has
 * @param busier how many the other has
 */
record Rhythm(double usualSeconds, int paired, int quieter, int busier) {
    private static final double SERVICE_DAY_MINUTES = 18 * 60;
    private static final int WINDOW_MINUTES = 2;

    /** @param mostMinutes the two minutes start before this long after an arrival */
    static Rhythm of(List<Trip> arriving, List<Trip> leaving, int leastMinutes, int mostMinutes) {
        int[] pairs = new int[mostMinutes + 1];
        double[] seconds = new double[mostMinutes + 1];
        Border.eachPair(arriving, leaving, 60.0 * leastMinutes, 60.0 * mostMinutes + 59, (from, to) -> {
            int minute = (int) (gap(from, to) / 60);
            pairs[minute]++;
            seconds[minute] += gap(from, to);
        });
        int best = 0;
        for (int minute = 1; minute < mostMinutes; minute++) {
            if (pairs[minute] + pairs[minute + 1] > pairs[best] + pairs[best + 1]) {
                best = minute;
            }
        }
        int paired = pairs[best] + pairs[best + 1];
        return new Rhythm(
                (seconds[best] + seconds[best + 1]) / Math.max(1, paired),
                paired,
                Math.min(arriving.size(), leaving.size()),
                Math.max(arriving.size(), leaving.size()));
    }

    /** The share of the quieter side's trains that have a partner. */
    double share() {
        return Math.min(1, (double) paired / Math.max(1, quieter));
    }

    /**
     * At most how likely two unrelated lines are to pair as many trains in one of so many windows. It is the binomial
     * tail's union bound, C(n, k) p^k, or Hoeffding's where that is lower, as it is for many trains.
     */
    double chance(int windows) {
        int hits = Math.min(paired, quieter);
        double each = Math.min(1, (busier - hits) * WINDOW_MINUTES / SERVICE_DAY_MINUTES);
        double logUnion = 0;
        for (int i = 0; i < hits; i++) {
            logUnion += Math.log(each * (quieter - i) / (i + 1));
        }
        double excess = Math.max(0, share() - each);
        return Math.min(1, windows * Math.exp(Math.min(logUnion, -2 * quieter * excess * excess)));
    }
}
