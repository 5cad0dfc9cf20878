package taihi.scheduling.engine.day;

import static taihi.scheduling.engine.day.Events.NONE;
import static taihi.scheduling.engine.day.Events.arrival;
import static taihi.scheduling.engine.day.Events.departure;
import static taihi.scheduling.engine.day.Events.isDeparture;

/** How late trains are. */
public final class Lateness {
    private Lateness() {}

    /** The sum over every call that is made. */
    public static double seconds(ServiceDay day, Times times) {
        long sum = 0;
        for (int visit = 1; visit < day.visitCount(); visit++) {
            if (day.halts(visit) && times.runsOn(visit - 1)) {
                sum += times.time(arrival(visit)) - day.planned(arrival(visit));
            }
        }
        return (double) sum;
    }

    /** The train's latest arrival or departure against the plan; of equals, the last. {@code NONE} if it does not run. */
    public static int worstEvent(ServiceDay day, Times times, Run run) {
        int worst = NONE;
        int most = -1;
        for (int visit = run.firstVisit(); visit <= run.lastVisit(); visit++) {
            for (int event = arrival(visit); event <= departure(visit); event++) {
                boolean moves = isDeparture(event) ? times.runsOn(visit) : visit > 0 && times.runsOn(visit - 1);
                if (moves && times.time(event) - day.planned(event) >= most) {
                    worst = event;
                    most = times.time(event) - day.planned(event);
                }
            }
        }
        return worst;
    }
}
