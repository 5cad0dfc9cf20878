package taihi.scheduling.engine.journey;

/**
 * How good the rest of a journey is, as one number where less is better. From the highest bits down, it follows section
 * 3.3 of Nagasaki, Eguchi and Koseki: the arrival plus the penalty for each change; the arrival itself, which at equal
 * cost is earlier with more changes; how far the next change is from the destination; and when the train gets there.
 */
public final class Label {
    public static final long NO_JOURNEY = Long.MAX_VALUE;

    private static final int TIME_BITS = 22;
    private static final int DISTANCE_BITS = 14;
    private static final int CHANGES_AT = TIME_BITS + DISTANCE_BITS;
    private static final int MOST_CHANGES = 31;
    private static final int COST_AT = CHANGES_AT + 5;

    private Label() {}

    static long arriving(int time) {
        return ((long) time << COST_AT) | ((long) MOST_CHANGES << CHANGES_AT);
    }

    /** For a change into a journey with the given label. */
    static long changing(long onward, int penaltySeconds, int secondsFromDestination, int time) {
        if (onward == NO_JOURNEY || ((onward >> CHANGES_AT) & MOST_CHANGES) == 0) {
            return NO_JOURNEY;
        }
        return ((((onward >> CHANGES_AT) - 1) << CHANGES_AT) + ((long) penaltySeconds << COST_AT))
                | ((long) Math.min(secondsFromDestination, (1 << DISTANCE_BITS) - 1) << TIME_BITS)
                | time;
    }
}
