package taihi.stopplanner.engine.live;

import java.util.OptionalDouble;
import taihi.railway.timetable.Timeline;
import taihi.stopplanner.engine.plan.Action;
import taihi.stopplanner.engine.plan.Situation;

/** Where trains are if they have done as they were told. */
final class Obeying {
    /** A train that is seen no further than this beyond its place has stopped there. */
    private static final double OVERRUN_METRES = 100;

    private Obeying() {}

    /** A train that nothing reports, as late as the last plan had it and as slow zones have made it since. */
    static Tracked carried(Tracked train, Earlier.Entry order, double since, Situation situation) {
        Timeline late = train.planned().shifted(order.delaySeconds());
        boolean moved = order.action() != Action.HOLD && situation.hazards().hasSlowZones();
        return train.with(moved ? situation.wholeWay(train.train()).slowed(late, since) : late, Tracking.ORDERS);
    }

    /** A train that still stands is made ready to leave now, so that the next plan decides whether it does. */
    static Tracked obeyed(Tracked train, Earlier.Entry order, Situation situation) {
        double now = situation.now();
        Timeline timeline = train.timeline();
        double seenAt = train.heard()
                .filter(Tracked.Heard::seen)
                .map(Tracked.Heard::chainage)
                .orElse(0.0);
        if (order.action() == Action.HOLD) {
            double wait = Math.min(order.resume(), now + 1) - timeline.start();
            return wait > 0 && seenAt == 0 ? train.with(timeline.shifted(wait)) : train;
        }
        OptionalDouble place = Places.of(order, situation.network(), train.train());
        if (place.isEmpty() || seenAt > place.getAsDouble() + OVERRUN_METRES) {
            return train;
        }
        double chainage = place.getAsDouble();
        // Delays are kept in whole seconds, so the order knows better than the timeline whether the train has come.
        boolean come = timeline.reaches(chainage) <= now || (train.heard().isEmpty() && order.arrive() <= now);
        return come ? train.with(Placing.standing(timeline, chainage, Math.min(order.resume(), now))) : train;
    }
}
