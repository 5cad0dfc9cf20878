package taihi.railway.rules;

/**
 * The railway's numbers. Where the timetable itself has less between two events than a rule asks, that holds instead.
 *
 * @param reactionSeconds from an order to the brakes taking hold
 * @param headwaySeconds between two trains that enter or leave a section on one track
 * @param platformGapSeconds from one train leaving a platform to the next arriving at it
 * @param turnaroundSeconds from a train's arrival to its departure the other way
 */
public record OperatingRules(
        int trainMetres,
        double reactionSeconds,
        double brakingMetresPerSecondSquared,
        int headwaySeconds,
        int platformGapSeconds,
        int turnaroundSeconds) {
    // Constants, so that flags and settings can give them as their defaults.
    public static final int TRAIN_METRES = 200;
    public static final int REACTION_SECONDS = 20;
    public static final double BRAKING_METRES_PER_SECOND_SQUARED = 0.7;
    public static final int HEADWAY_SECONDS = 120;
    public static final int PLATFORM_GAP_SECONDS = 60;
    public static final int TURNAROUND_SECONDS = 180;

    /** The limit in a slow zone. */
    public static final int SLOW_KILOMETRES_PER_HOUR = 25;

    public static final double SLOW_METRES_PER_SECOND = SLOW_KILOMETRES_PER_HOUR / 3.6;

    public static final OperatingRules DEFAULT = new OperatingRules(
            TRAIN_METRES,
            REACTION_SECONDS,
            BRAKING_METRES_PER_SECOND_SQUARED,
            HEADWAY_SECONDS,
            PLATFORM_GAP_SECONDS,
            TURNAROUND_SECONDS);

    public OperatingRules withTrain(int metres, double reaction, double braking) {
        return new OperatingRules(metres, reaction, braking, headwaySeconds, platformGapSeconds, turnaroundSeconds);
    }

    public OperatingRules withTrainMetres(int metres) {
        return withTrain(metres, reactionSeconds, brakingMetresPerSecondSquared);
    }

    public OperatingRules withSpacing(int headway, int platformGap, int turnaround) {
        return new OperatingRules(
                trainMetres, reactionSeconds, brakingMetresPerSecondSquared, headway, platformGap, turnaround);
    }

    public OperatingRules withPlatformGap(int seconds) {
        return withSpacing(headwaySeconds, seconds, turnaroundSeconds);
    }

    /** From the brakes taking hold to a stand. */
    public double brakingMetres(double metresPerSecond) {
        return metresPerSecond * metresPerSecond / (2 * brakingMetresPerSecondSquared);
    }

    /** From an order to a stand. */
    public double stoppingMetres(double metresPerSecond) {
        return metresPerSecond * reactionSeconds + brakingMetres(metresPerSecond);
    }

    /** The least time between two trains that the timetable has so far apart; negative if in the other order. */
    public int headway(double usualSeconds) {
        return least(headwaySeconds, usualSeconds);
    }

    /** As {@link #headway}, from one train leaving a platform to the other arriving. */
    public int platformGap(double usualSeconds) {
        return least(platformGapSeconds, usualSeconds);
    }

    /**
     * The least time from the end of one trip to the start of its vehicle's next. For a train that runs through, that
     * is a halt like any other.
     */
    public int layover(double usualSeconds, boolean through) {
        return through ? (int) Math.max(0, usualSeconds) : least(turnaroundSeconds, usualSeconds);
    }

    private static int least(int rule, double usualSeconds) {
        return usualSeconds < 0 ? rule : (int) Math.min(rule, usualSeconds);
    }
}
