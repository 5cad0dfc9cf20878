package taihi.scheduling.engine.load;

import taihi.scheduling.engine.day.Limits;

/**
 * What a train holds, and what passengers' losses are worth.
 *
 * @param capacity a train's rated capacity, which the crowding curve's load is a multiple of
 * @param fullAt the multiple of the capacity at which nobody more can board
 * @param sliceSeconds those who come within one slice count as coming together, when a full train leaves some behind
 */
public record Pricing(int capacity, double fullAt, int sliceSeconds, double yenPerMinute, CrowdingCurve crowding) {
    public static final Pricing DEFAULT = new Pricing(1000, 2, 300, 50, CrowdingCurve.DEFAULT);

    /** Someone who never arrives is priced as losing a whole day. */
    static final int STRANDED_SECONDS = 86_400;

    public Pricing {
        Limits.require("the capacity", capacity, 1, 1_000_000);
        Limits.require("the load at which a train is full", fullAt, 1, 1000);
        Limits.require("the slice", sliceSeconds, 1, 86_400);
        Limits.require("the value of a minute", yenPerMinute, 1, 1_000_000);
    }

    double yen(double passengerSeconds) {
        return passengerSeconds * yenPerMinute / 60;
    }
}
