package taihi.stopplanner.engine.check;

import java.util.function.BiConsumer;
import taihi.railway.network.Course;
import taihi.railway.network.Crossing;
import taihi.railway.network.Leg;
import taihi.railway.network.Network;
import taihi.railway.timetable.Timeline;
import taihi.stopplanner.engine.plan.Breach;
import taihi.stopplanner.engine.plan.Order;
import taihi.stopplanner.engine.plan.Situation;

/** Checks that a train can get to its place, and may stand there. */
final class PlaceRules {
    private PlaceRules() {}

    static void check(Situation situation, Order order, BiConsumer<Breach.Rule, String> report) {
        if (order.stand().isEmpty()) {
            return;
        }
        Timeline timeline = order.train().timeline();
        Order.Stand stand = order.stand().get();
        double now = situation.now();
        if (order.train().hasStarted(now) != order.action().takesTrack()) {
            report.accept(
                    Breach.Rule.REACH, "only a train that has not started is held, and only one that has is stopped");
        }
        if (!order.action().takesTrack()) {
            return;
        }
        double chainage = stand.site().chainage();
        double ahead = chainage - timeline.chainageAt(now);
        double speed = timeline.speedAt(now);
        double afterReacting = ahead - speed * situation.stock().reactionSeconds();
        boolean brakesInTime = situation.of(order.train()).isStoppingAt(chainage)
                || 2 * situation.stock().brakingMetresPerSecondSquared() * afterReacting >= speed * speed - 1e-6;
        if (ahead < 0) {
            report.accept(
                    Breach.Rule.REACH,
                    "would have to reverse to " + stand.site().name());
        } else if (!brakesInTime && chainage < timeline.nextHalt(chainage - ahead)) {
            report.accept(
                    Breach.Rule.REACH,
                    "cannot brake in time for " + stand.site().name());
        } else if (stand.arrive() != Math.max(now, timeline.reaches(chainage))) {
            report.accept(Breach.Rule.REACH, "does not get to " + stand.site().name() + " at the time given");
        }
        if (!order.exposed() && isNoStop(situation, order.train().course(), chainage)) {
            report.accept(
                    Breach.Rule.NO_STOP, "may not stand at " + stand.site().name());
        }
    }

    private static boolean isNoStop(Situation situation, Course course, double front) {
        Network network = situation.network();
        int index = course.stationBefore(front);
        if (course.chainage(index) == front) {
            return network.isNoStop(course.station(index));
        }
        Leg leg = course.legs().get(index);
        return network.traits(leg.section()).noStop()
                || network.crossings(leg.section()).stream()
                        .filter(Crossing::noStop)
                        .mapToDouble(crossing -> course.chainage(index) + leg.orient(crossing.metres()))
                        .anyMatch(at ->
                                at <= front && at > front - situation.stock().lengthMetres());
    }
}
