package taihi.stopplanner.engine.solve;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import taihi.stopplanner.engine.plan.Action;
import taihi.stopplanner.engine.plan.Meeting;

/**
 * One thing that a train can be told to do.
 *
 * @param spot null for running on and for a hold
 * @param resume the soonest that it can leave again if no train is in its way
 * @param onTheWay the first window that it meets before it stands
 * @param whileStanding the first window to reach the spot, which matters if the train is still there
 * @param tooClose true for the last resort: stop at once, whatever stands ahead
 * @param forbidden true where stopping is not allowed
 * @param pinned true where a dispatcher wants it
 * @param left true for running on, where a window will come to the last station before the train leaves that
 */
record Choice(
        Action action,
        @Nullable Spot spot,
        double chainage,
        Turn turn,
        double arrive,
        double resume,
        Optional<Meeting> onTheWay,
        double secondsExposedOnTheWay,
        Optional<Meeting> whileStanding,
        boolean tooClose,
        boolean forbidden,
        boolean pinned,
        boolean left) {
    private static final int MOST_MINUTES_COUNTED = 10;
    private static final double[] DEPTH_METRES = {0.3, 0.5, 3, 5};
    private static final double[] LEAD_SECONDS = {120, 300, 600};

    static Choice hold(Turn turn, double now, double resume, boolean pinned) {
        return new Choice(
                Action.HOLD,
                null,
                0,
                turn,
                now,
                resume,
                Optional.empty(),
                0,
                Optional.empty(),
                false,
                false,
                pinned,
                false);
    }

    Optional<Meeting> exposure(double leaves) {
        return onTheWay.or(() -> whileStanding.filter(meeting -> meeting.time() < leaves));
    }

    boolean isExposed(double leaves) {
        return tooClose || forbidden || onTheWay.isPresent() || isCaughtStanding(leaves);
    }

    private boolean isCaughtStanding(double leaves) {
        return whileStanding.isPresent() && whileStanding.get().time() < leaves;
    }

    /**
     * Ranks the bad places. Least bad (0 to 7) is a place reached before the hazard, the more so with shallow water
     * and time for passengers to leave. Next (from 8) is to get out of the hazard, and worst (from 16) to run in it
     * and then stand in it. Each minute spent running in it adds 4.
     */
    int severity(double leaves) {
        int running =
                onTheWay.isEmpty() ? 0 : 8 + 4 * (int) Math.min(MOST_MINUTES_COUNTED, secondsExposedOnTheWay / 60);
        if (!isCaughtStanding(leaves)) {
            return running;
        }
        Meeting meeting = whileStanding.orElseThrow();
        double depth = meeting.window().mostDepthMetres();
        int depthClass = 0;
        for (double top : DEPTH_METRES) {
            depthClass += depth > top ? 1 : 0;
        }
        double lead = meeting.time() - arrive;
        if (onTheWay.isPresent() || meeting.window().startSeconds() < arrive) {
            return Math.max(running, 8) + 8 + depthClass;
        }
        int haste = 0;
        for (double enough : LEAD_SECONDS) {
            haste += lead < enough ? 1 : 0;
        }
        return depthClass + haste;
    }
}
