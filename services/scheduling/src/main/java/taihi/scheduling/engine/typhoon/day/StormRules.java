package taihi.scheduling.engine.typhoon.day;

import taihi.railway.rules.OperatingRules;
import taihi.scheduling.engine.day.Limits;

/**
 * The {@link OperatingRules} of a typhoon day, as a request gives them, and how far its trains may be moved.
 *
 * @param maxShiftSeconds how far any call may move from its planned time, either way
 * @param headwaySeconds between two trains that enter or leave a section in one direction
 * @param platformGapSeconds from one train leaving a platform to the next arriving at it
 * @param turnaroundSeconds from a train's arrival to its departure the other way
 */
public record StormRules(
        int maxShiftSeconds, int headwaySeconds, int platformGapSeconds, int turnaroundSeconds, int trainMetres) {
    public static final StormRules DEFAULT = new StormRules(
            1800,
            OperatingRules.HEADWAY_SECONDS,
            OperatingRules.PLATFORM_GAP_SECONDS,
            OperatingRules.TURNAROUND_SECONDS);

    public StormRules(int maxShiftSeconds, int headwaySeconds, int platformGapSeconds, int turnaroundSeconds) {
        this(maxShiftSeconds, headwaySeconds, platformGapSeconds, turnaroundSeconds, OperatingRules.TRAIN_METRES);
    }

    public StormRules {
        Limits.require("the largest shift, in minutes,", maxShiftSeconds / 60.0, 0, 240);
        Limits.require("the headway", headwaySeconds, 0, 3600);
        Limits.require("the platform gap", platformGapSeconds, 0, 3600);
        Limits.require("the turnaround time", turnaroundSeconds, 0, 3600);
        Limits.require("the train length", trainMetres, 10, 2000);
    }

    public OperatingRules operating() {
        return OperatingRules.DEFAULT
                .withSpacing(headwaySeconds, platformGapSeconds, turnaroundSeconds)
                .withTrainMetres(trainMetres);
    }

    /** Between plans of one cost, a cancelled leg counts as a shift of this much, which is more than any other. */
    public int cancellationSeconds() {
        return 2 * maxShiftSeconds + 1;
    }
}
