package taihi.stopplanner.engine.plan;

import taihi.railway.rules.OperatingRules;
import taihi.railway.rules.Way;
import taihi.railway.timetable.Timeline;
import taihi.railway.timetable.Train;

/**
 * The speed limits on one train's course, and the time that they cost it.
 *
 * @deprecated ask {@link Situation#wholeWay}
 */
@Deprecated
public final class SlowZones {
    public static final double LIMIT_METRES_PER_SECOND = OperatingRules.SLOW_METRES_PER_SECOND;

    private final Way way;

    public SlowZones(Situation situation, Train train) {
        way = situation.wholeWay(train);
    }

    public boolean isEmpty() {
        return way.slowZones().isEmpty();
    }

    public Timeline apply(Timeline timeline, double since) {
        return way.slowed(timeline, since);
    }
}
