package taihi.scheduling.engine.day;

import taihi.railway.rules.OperatingRules;

/**
 * The {@link OperatingRules} that a day is worked to, as a request gives them, and how much time trains make up.
 *
 * @param headwaySeconds between two trains that enter or leave a section in one direction
 * @param platformGapSeconds from one train leaving a platform to the next arriving at it
 * @param turnaroundSeconds from a vehicle's arrival to its departure on its next trip
 * @param recoveryPercent how much of its planned running and dwell times a late train can make up
 */
public record Rules(
        int headwaySeconds, int platformGapSeconds, int turnaroundSeconds, int recoveryPercent, int trainMetres) {
    public static final Rules DEFAULT = new Rules(
            OperatingRules.HEADWAY_SECONDS, OperatingRules.PLATFORM_GAP_SECONDS, OperatingRules.TURNAROUND_SECONDS, 0);

    public Rules(int headwaySeconds, int platformGapSeconds, int turnaroundSeconds, int recoveryPercent) {
        this(headwaySeconds, platformGapSeconds, turnaroundSeconds, recoveryPercent, OperatingRules.TRAIN_METRES);
    }

    public Rules {
        Limits.require("the headway", headwaySeconds, 0, 3600);
        Limits.require("the platform gap", platformGapSeconds, 0, 3600);
        Limits.require("the turnaround time", turnaroundSeconds, 0, 3600);
        Limits.require("the recovery rate", recoveryPercent, 0, 50);
        Limits.require("the train length", trainMetres, 10, 2000);
    }

    public OperatingRules operating() {
        return OperatingRules.DEFAULT
                .withSpacing(headwaySeconds, platformGapSeconds, turnaroundSeconds)
                .withTrainMetres(trainMetres);
    }

    /** The least that a run or a dwell of this planned length can take. */
    public int quickest(int plannedSeconds) {
        return plannedSeconds - plannedSeconds * recoveryPercent / 100;
    }
}
