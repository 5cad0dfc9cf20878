package taihi.stopplanner.engine.live;

import java.util.Optional;
import java.util.OptionalDouble;
import taihi.railway.timetable.Timeline;
import taihi.stopplanner.engine.plan.Situation;
import taihi.stopplanner.engine.solve.Lookahead;

/**
 * A running train that has gone unheard. It may be anywhere from where it was last heard to where it would be had it
 * run on. It is planned from the far end of that, as if it could be late by the whole silence; but from the near end
 * where a window lies between the two, so that it is never taken to be past one.
 *
 * @param mayBeAt the far end, where it is planned from the near one
 */
record Silence(Tracked train, double doubtSeconds, OptionalDouble mayBeAt) {
    /** Feeds drop a trip as it ends, so one that was last heard this near its end is taken to have got there. */
    private static final double ARRIVING_SECONDS = 300;
    /** Any other is kept in the plan for this long after it should have. */
    private static final double OVERDUE_SECONDS = 1800;

    /** Empty for a train that is not silent. */
    static Optional<Silence> of(Tracked train, Situation situation, int silenceSeconds) {
        double now = situation.now();
        Timeline timeline = train.timeline();
        Tracked.Heard heard = train.heard().orElse(null);
        double seconds = heard == null ? 0 : now - Math.max(heard.time(), timeline.leaves(0));
        boolean overdue = timeline.end() <= now;
        if (heard == null
                || seconds <= silenceSeconds
                || (overdue
                        && (timeline.end() - heard.time() <= ARRIVING_SECONDS
                                || now - timeline.end() > OVERDUE_SECONDS))) {
            return Optional.empty();
        }
        double front = timeline.chainageAt(now);
        Tracked stuck = train.with(Placing.standing(timeline, Math.min(front, heard.chainage()), now), Tracking.SILENT);
        if (overdue || Lookahead.before(situation, stuck.train(), front).isPresent()) {
            return Optional.of(new Silence(stuck, 0, OptionalDouble.of(front)));
        }
        // It is as late as can be if it has stood since, and a train that waits out a stop is no later for it.
        double doubt = stuck.timeline().leaves(front) - timeline.leaves(front);
        return Optional.of(
                new Silence(train.with(timeline, Tracking.SILENT), Math.max(0, doubt), OptionalDouble.empty()));
    }
}
