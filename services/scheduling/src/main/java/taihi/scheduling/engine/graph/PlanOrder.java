package taihi.scheduling.engine.graph;

import static taihi.scheduling.engine.day.Events.arrival;
import static taihi.scheduling.engine.day.Events.departure;
import static taihi.scheduling.engine.day.Events.isDeparture;
import static taihi.scheduling.engine.day.Events.visitOf;

import java.util.Arrays;
import taihi.scheduling.engine.day.Run;
import taihi.scheduling.engine.day.ServiceDay;

/** Puts a day's events in the order of the plan, which is also an order in which every link runs forward. */
final class PlanOrder {
    private static final int LEAVES = 0;
    private static final int PASSES_OR_ENDS = 1;
    private static final int STARTS = 2;
    private static final int STAYS = 3;
    private static final int RUNS_IN_NO_TIME = 4;

    private PlanOrder() {}

    /**
     * Timetables in whole minutes have many events at one time. Of those, a train that leaves a platform comes before
     * one that takes it, and the train that has been on its way longer comes first. One train's events stay together.
     */
    static int[] of(ServiceDay day) {
        long[] keys = new long[day.eventCount()];
        for (Run run : day.runs()) {
            int first = arrival(run.firstVisit());
            int last = departure(run.lastVisit());
            for (int from = first, to; from <= last; from = to + 1) {
                int time = day.planned(from);
                to = from;
                while (to < last && day.planned(to + 1) == time) {
                    to++;
                }
                int kind = kind(from, to, from == first);
                int underWay = from == first ? 0 : Math.min(time - day.planned(from - 1), 4095);
                for (int event = from; event <= to; event++) {
                    keys[event] = ((long) time << 43) | ((long) kind << 40) | ((4095L - underWay) << 28) | event;
                }
            }
        }
        Arrays.sort(keys);
        return Arrays.stream(keys)
                .mapToInt(key -> (int) (key & ((1 << 28) - 1)))
                .toArray();
    }

    /** What a train does within one second, from one of its events to another. */
    private static int kind(int from, int to, boolean starts) {
        if (visitOf(from) != visitOf(to)) {
            return RUNS_IN_NO_TIME;
        }
        if (from == to) {
            return isDeparture(from) ? LEAVES : STAYS;
        }
        return starts ? STARTS : PASSES_OR_ENDS;
    }
}
