package taihi.scheduling.engine.journey;

import taihi.scheduling.engine.day.Limits;

/**
 * How passengers change trains, where transfers.txt does not say.
 *
 * @param transferSeconds the least time for a change within a station, and on top of a walk
 * @param walkMetres how far apart two stations may be for a walk between them, in a straight line
 * @param penaltySeconds what a change feels like on top of its time
 */
public record Changing(int transferSeconds, int walkMetres, int penaltySeconds) {
    public static final Changing DEFAULT = new Changing(60, 400, 120);

    public Changing {
        Limits.require("the transfer time", transferSeconds, 0, 3600);
        Limits.require("the walk", walkMetres, 0, 2000);
        Limits.require("the transfer penalty", penaltySeconds, 1, 3600);
    }
}
