package taihi.stopplanner.engine.solve;

import java.util.Optional;
import taihi.railway.hazard.Kind;
import taihi.railway.timetable.Train;
import taihi.stopplanner.engine.plan.Meeting;
import taihi.stopplanner.engine.plan.Order;
import taihi.stopplanner.engine.plan.Situation;

/** What one train would meet if it had the railway to itself. */
public final class Lookahead {
    private Lookahead() {}

    /** Whether water reaches the place while the train stands there. */
    public static boolean isFloodedAt(Situation situation, Train train, Order.Stand stand) {
        return situation.wayAhead(train).zones().stream()
                .anyMatch(zone -> zone.window().kind() == Kind.FLOOD
                        && zone.forbidsStandingAt(stand.site().chainage(), true)
                        && zone.start() < stand.resume()
                        && zone.end() > stand.arrive());
    }

    /** The first window that it would meet, of those that begin short of the chainage. */
    public static Optional<Meeting> before(Situation situation, Train train, double chainage) {
        return new HazardsAhead(situation, train).meetingBefore(chainage, Double.POSITIVE_INFINITY);
    }
}
