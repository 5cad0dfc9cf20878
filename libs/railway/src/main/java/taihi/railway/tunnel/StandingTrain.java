package taihi.railway.tunnel;

import taihi.railway.problem.Origin;

/**
 * An empty train that waits in a tunnel for its order.
 *
 * @param metres the chainage of its middle
 * @param track trains on different tracks do not meet
 */
public record StandingTrain(
        String id, double metres, double lengthMetres, Heading heading, String track, Origin origin) {
    public static final double USUAL_LENGTH_METRES = 200;

    /** Which way the driver's cab faces. */
    public enum Heading {
        INCREASING,
        DECREASING,
        UNKNOWN
    }
}
