package taihi.scheduling.engine.day;

/**
 * The least times that the railway keeps. Where the plan itself has less between two events, that holds instead.
 *
 * @param headwaySeconds between two trains that enter or leave a section in one direction
 * @param platformGapSeconds from one train leaving a platform to the next arriving at it
 * @param turnaroundSeconds from a vehicle's arrival to its departure on its next trip
 * @param recoveryPercent how much of its planned running and dwell times a late train can make up
 */
public record Rules(int headwaySeconds, int platformGapSeconds, int turnaroundSeconds, int recoveryPercent) {
    public static final Rules DEFAULT = new Rules(120, 60, 180, 0);

    public Rules {
        Limits.require("the headway", headwaySeconds, 0, 3600);
        Limits.require("the platform gap", platformGapSeconds, 0, 3600);
        Limits.require("the turnaround time", turnaroundSeconds, 0, 3600);
        Limits.require("the recovery rate", recoveryPercent, 0, 50);
    }

    /** The least that a run or a dwell of this planned length can take. */
    public int quickest(int plannedSeconds) {
        return plannedSeconds - plannedSeconds * recoveryPercent / 100;
    }
}
