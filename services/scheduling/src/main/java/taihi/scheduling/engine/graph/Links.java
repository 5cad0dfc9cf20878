package taihi.scheduling.engine.graph;

import static taihi.scheduling.engine.day.Events.NONE;
import static taihi.scheduling.engine.day.Events.arrival;
import static taihi.scheduling.engine.day.Events.departure;
import static taihi.scheduling.engine.day.Events.isDeparture;
import static taihi.scheduling.engine.day.Events.visitOf;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import taihi.scheduling.engine.day.Rules;
import taihi.scheduling.engine.day.ServiceDay;

/**
 * The links of the event graph, worked out from the layout when asked for. No link is longer than its gap in the plan,
 * so that with no delay the longest paths are the plan.
 */
final class Links {
    /** How many trains further back links reach, since the plan itself may break them for the nearest. */
    private static final int SLACK = 5;

    /** What {@link #into} found: the events that the links come from, and their lengths. */
    final int[] from;

    final int[] seconds;

    private final Layout layout;
    private final ServiceDay day;
    private final Rules rules;
    private final int[] reaches;
    private final int longest;

    /** Departures whose block or single-track link would close a loop of no length in the plan itself. */
    private final BitSet freed = new BitSet();

    private int count;

    Links(Layout layout, Rules rules) {
        this.layout = layout;
        this.rules = rules;
        day = layout.day;
        longest = Math.max(rules.turnaroundSeconds(), Math.max(rules.headwaySeconds(), rules.platformGapSeconds()));
        reaches = IntStream.range(0, day.network().sections().size() * 2)
                .map(leg -> reach(layout, leg))
                .toArray();
        from = new int[3 + Arrays.stream(reaches).max().orElse(0)];
        seconds = new int[from.length];
    }

    /** How many departures back a block or single-track link on this leg can come from. */
    static int reach(Layout layout, int leg) {
        return layout.blocks(leg) > 0 ? layout.blocks(leg) + SLACK : layout.isSingle(leg) ? 1 + SLACK : 0;
    }

    void free(int departure, boolean free) {
        freed.set(departure, free);
    }

    /** No link from one train to another is longer than this. */
    int longestBetweenTrains() {
        return longest;
    }

    /** The least time for the run or the dwell that ends in the event. */
    int ownSeconds(int event) {
        return rules.quickest(gap(event - 1, event));
    }

    /** Finds the links into an event that takes place, the train's own first, and returns their number. */
    int into(int event) {
        count = 0;
        int visit = visitOf(event);
        if (isDeparture(event)) {
            boolean cutShort = !layout.runsOn(visit) && day.legIndex(visit) != NONE;
            add(event - 1, Math.max(ownSeconds(event), cutShort ? rules.turnaroundSeconds() : 0));
        } else if (layout.runsInto(visit)) {
            add(event - 1, ownSeconds(event));
        } else if (layout.formedBy[visit] != NONE && layout.canWork(layout.formedBy[visit], visit)) {
            addTurnaround(layout.formedBy[visit], event);
        }
        int ahead = layout.order.previous(event);
        if (ahead != NONE) {
            boolean opposed = isDeparture(event) && day.legIndex(visitOf(ahead)) != day.legIndex(visit);
            addWithinPlan(ahead, event, opposed ? 0 : rules.headwaySeconds());
        }
        if (isDeparture(event)) {
            if (ahead != NONE && reaches[day.legIndex(visit)] > 0) {
                addFromFurtherAhead(event);
            }
        } else if (layout.platforms.previous(visit) != NONE) {
            addWithinPlan(departure(layout.platforms.previous(visit)), event, rules.platformGapSeconds());
        }
        return count;
    }

    /** A train that is cut short has already stood at its platform for the turnaround time. */
    private void addTurnaround(int end, int start) {
        int left = day.legIndex(end) == NONE ? rules.turnaroundSeconds() - ownSeconds(start + 1) : 0;
        addWithinPlan(departure(end), start, Math.max(0, left));
    }

    private void addWithinPlan(int earlier, int event, int least) {
        int gap = gap(earlier, event);
        add(earlier, gap < 0 ? least : Math.min(least, gap));
    }

    private void add(int earlier, int least) {
        from[count] = earlier;
        seconds[count++] = least;
    }

    private int gap(int earlier, int later) {
        return day.planned(later) - day.planned(earlier);
    }

    /** From each train that must be out of the section first, and the headway past opposing trains on single track. */
    private void addFromFurtherAhead(int event) {
        int leg = day.legIndex(visitOf(event));
        boolean headwayKept = false;
        int ahead = layout.order.previous(event);
        for (int back = 1; back <= reaches[leg] && ahead != NONE; back++, ahead = layout.order.previous(ahead)) {
            if (mustClear(ahead, event, back)) {
                add(ahead + 1, 0);
            }
            if (!headwayKept && day.legIndex(visitOf(ahead)) == leg) {
                headwayKept = true;
                if (back > 1) {
                    addWithinPlan(ahead, event, rules.headwaySeconds());
                }
            }
        }
    }

    /** Two trains that the plan has in a section together may share it. */
    private boolean mustClear(int ahead, int event, int trainsBack) {
        int leg = day.legIndex(visitOf(event));
        int blocks = layout.blocks(leg);
        boolean excludes = day.legIndex(visitOf(ahead)) != leg || (blocks > 0 && trainsBack >= blocks);
        return excludes && !freed.get(event) && (gap(ahead, event) < 0 || gap(ahead + 1, event) >= 0);
    }

    /** The kind of the link between two events. */
    Cause cause(int earlier, int event) {
        if (isDeparture(earlier) == isDeparture(event)) {
            boolean opposed = isDeparture(event) && day.legIndex(visitOf(earlier)) != day.legIndex(visitOf(event));
            return opposed ? Cause.SINGLE_TRACK : Cause.HEADWAY;
        }
        if (isDeparture(event)) {
            return earlier == event - 1
                    ? Cause.DWELL
                    : day.legIndex(visitOf(earlier) - 1) == day.legIndex(visitOf(event))
                            ? Cause.BLOCK
                            : Cause.SINGLE_TRACK;
        }
        if (layout.runsInto(visitOf(event))) {
            return earlier == event - 1 ? Cause.RUNNING : Cause.PLATFORM;
        }
        return layout.formedBy[visitOf(event)] == visitOf(earlier) ? Cause.TURNAROUND : Cause.PLATFORM;
    }

    /** Gives the event at the end of each link out of this one, and perhaps some that those lead on to. */
    void outOf(int event, IntConsumer later) {
        int visit = visitOf(event);
        if (layout.order.next(event) != NONE) {
            later.accept(layout.order.next(event));
        }
        if (!isDeparture(event)) {
            later.accept(event + 1);
            if (layout.runsInto(visit)) {
                behind(event - 1, true, later);
            }
            return;
        }
        if (layout.runsOn(visit)) {
            later.accept(event + 1);
            behind(event, false, later);
        } else if (layout.forms[visit] != NONE && layout.canWork(visit, layout.forms[visit])) {
            later.accept(arrival(layout.forms[visit]));
        }
        if (layout.platforms.next(visit) != NONE) {
            later.accept(arrival(layout.platforms.next(visit)));
        }
    }

    /** The departures within reach behind this one: all, or those that wait for its train to clear the section. */
    private void behind(int departure, boolean waitingOnly, IntConsumer later) {
        int reach = reaches[day.legIndex(visitOf(departure))];
        int behind = layout.order.next(departure);
        for (int back = 1; back <= reach && behind != NONE; back++, behind = layout.order.next(behind)) {
            if (!waitingOnly || mustClear(departure, behind, back)) {
                later.accept(behind);
            }
        }
    }
}
