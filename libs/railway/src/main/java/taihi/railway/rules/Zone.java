package taihi.railway.rules;

import taihi.railway.hazard.HazardWindow;

/**
 * A restriction on one train's course, as the open range of chainages in which its front puts some part of it there.
 *
 * @param near where the restriction itself begins
 * @param far where it ends, which the tail has still to pass
 * @param platform the chainage of a station in the range where a standing train is clear of it, or NaN
 * @param enter when the timeline has the front pass {@code from}
 * @param leave when the timeline has the front reach {@code to}
 */
public record Zone(
        HazardWindow window,
        Effect effect,
        double from,
        double near,
        double far,
        double to,
        double platform,
        double start,
        double end,
        double enter,
        double leave) {
    /** Makes an area's edge count as inside it. */
    static final double HAIR_METRES = 0.01;

    public boolean forbidsStandingAt(double chainage, boolean atStation) {
        return from < chainage && isAheadOf(chainage) && effect.forbidsStanding(atStation);
    }

    Zone lastingUntil(double time) {
        return new Zone(window, effect, from, near, far, to, platform, start, Math.max(end, time), enter, leave);
    }

    public boolean isAheadOf(double chainage) {
        return chainage < to && chainage != platform;
    }
}
