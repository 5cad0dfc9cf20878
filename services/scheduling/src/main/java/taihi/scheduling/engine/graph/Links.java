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
import taihi.railway.rules.OperatingRules;
import taihi.scheduling.engine.day.Rules;
import taihi.scheduling.engine.day.ServiceDay;
import taihi.scheduling.engine.day.internal.DayTracks;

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
    private final OperatingRules operating;
    private final DayTracks tracks;
    private final int[] reaches;
    private final int longest;

    /** Departures whose block or single-track link would close a loop of no length in the plan itself. */
    private final BitSet freed = new BitSet();

    private int count;

    Links(Layout layout, Rules rules) {
        this.layout = layout;
        this.rules = rules;
        day = layout.day;
        operating = rules.operating();
        tracks = layout.tracks;
        longest = Math.max(
                Math.max(1, rules.turnaroundSeconds()), Math.max(rules.headwaySeconds(), rules.platformGapSeconds()));
        reaches = IntStream.range(0, tracks.capacity().trackCount())
                .map(track -> reach(layout, track))
                .toArray();
        from = new int[3 + Arrays.stream(reaches).max().orElse(0)];
        seconds = new int[from.length];
    }

    /** How many departures back a block or single-track link on this track can come from. */
    static int reach(Layout layout, int track) {
        return layout.blocks(track) > 0
                ? layout.mostInSection(track) + SLACK
                : layout.tracks.isSingle(track) ? 1 + SLACK : 0;
    }

    void free(int departure, boolean free) {
        freed.set(departure, free);
    }

    /** No link from one train to another is longer than this, but for the halt of one that runs through. */
    int longestBetweenTrains() {
        return longest;
    }

    boolean isLongLayover(int end) {
        int start = layout.forms[end];
        return tracks.runsThrough(end, start) && gap(departure(end), arrival(start)) > longest;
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
            add(ahead, opposed ? 0 : operating.headway(gap(ahead, event)));
        }
        if (isDeparture(event)) {
            if (ahead != NONE && reaches[tracks.track(visit)] > 0) {
                addFromFurtherAhead(event);
            }
            if (!layout.runsOn(visit) && layout.sidings.previous(visit) != NONE) {
                add(departure(tracks.bookedStart(layout.sidings.previous(visit))), 0);
            }
        } else if (layout.platforms.previous(visit) != NONE) {
            addPlatform(layout.platforms.previous(visit), event);
        }
        return count;
    }

    /** A train that is cut short has already stood at its platform for the turnaround time. */
    private void addTurnaround(int end, int start) {
        int gap = gap(departure(end), start);
        int left = day.legIndex(end) == NONE ? Math.max(0, rules.turnaroundSeconds() - ownSeconds(start + 1)) : 0;
        add(
                departure(end),
                tracks.runsThrough(end, visitOf(start))
                        ? operating.layover(rules.quickest(gap), true)
                        : gap < 0 ? left : Math.min(left, gap));
    }

    /** From the train that had the platform before, which keeps it for as long as it waits for its next trip. */
    private void addPlatform(int before, int event) {
        int start = layout.keepsPlatformFor(before);
        if (start == visitOf(event)) {
            return;
        }
        int leaves = departure(start == NONE ? before : start);
        int least = operating.platformGap(gap(leaves, event));
        if (tracks.bookedStart(before) != visitOf(event)) {
            if (!layout.runsOn(before)) {
                least = Math.max(
                        least,
                        tracks.clearing(before, day.legIndex(before) == NONE ? leaves : departure(before), operating));
            }
            // A train that comes in takes its track for a second at least.
            if (least == 0
                    && start == NONE
                    && gap(leaves - 1, leaves) == 0
                    && before != day.run(before).firstVisit()) {
                least = 1;
            }
        }
        add(leaves, least);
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
        int track = tracks.track(visitOf(event));
        boolean headwayKept = false;
        int ahead = layout.order.previous(event);
        for (int back = 1; back <= reaches[track] && ahead != NONE; back++, ahead = layout.order.previous(ahead)) {
            if (mustClear(ahead, event)) {
                add(ahead + 1, 0);
            }
            if (!headwayKept && tracks.track(visitOf(ahead)) == track) {
                headwayKept = true;
                if (back > 1) {
                    add(ahead, operating.headway(gap(ahead, event)));
                }
            }
        }
    }

    /** Trains that the plan has in a section together may share it, as many as it ever has there. */
    private boolean mustClear(int ahead, int event) {
        int track = tracks.track(visitOf(event));
        if (freed.get(event)) {
            return false;
        }
        if (tracks.track(visitOf(ahead)) != track) {
            return !isInside(ahead, event);
        }
        if (layout.blocks(track) == 0) {
            return false;
        }
        int together = 0;
        int nearerAlike = 0;
        boolean nearer = true;
        int each = layout.order.previous(event);
        for (int back = 1; back <= reaches[track] && each != NONE; back++, each = layout.order.previous(each)) {
            boolean shares = tracks.track(visitOf(each)) == track && isInside(each, event);
            nearer &= each != ahead;
            together += shares ? 1 : 0;
            nearerAlike += nearer && shares == isInside(ahead, event) ? 1 : 0;
        }
        return isInside(ahead, event)
                ? nearerAlike + 1 >= layout.mostInSection(track)
                : nearerAlike + together + 1 >= layout.blocks(track);
    }

    /** Whether the plan has the one train in the section when the other enters it. */
    private boolean isInside(int departure, int event) {
        return gap(departure, event) >= 0 && gap(departure + 1, event) < 0;
    }

    /** The kind of the link between two events. */
    Cause cause(int earlier, int event) {
        if (isDeparture(event) && earlier != event - 1 && !layout.runsOn(visitOf(event))) {
            return Cause.PLATFORM;
        }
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
            behindLayover(visit, later);
        } else if (layout.forms[visit] != NONE && layout.canWork(visit, layout.forms[visit])) {
            later.accept(arrival(layout.forms[visit]));
        }
        if (layout.platforms.next(visit) != NONE && layout.keepsPlatformFor(visit) == NONE) {
            later.accept(arrival(layout.platforms.next(visit)));
        }
    }

    /** The trains that wait for the platform or the siding in which this one has waited for its trip. */
    private void behindLayover(int start, IntConsumer later) {
        int end = layout.formedBy[start];
        int next = end == NONE ? NONE : layout.platforms.next(end);
        if (next != NONE && next != start && layout.keepsPlatformFor(end) == start) {
            later.accept(arrival(next));
        }
        if (end != NONE && layout.sidings.next(end) != NONE) {
            later.accept(departure(layout.sidings.next(end)));
        }
    }

    /** The departures within reach behind this one: all, or those that wait for its train to clear the section. */
    private void behind(int departure, boolean waitingOnly, IntConsumer later) {
        int reach = reaches[tracks.track(visitOf(departure))];
        int behind = layout.order.next(departure);
        for (int back = 1; back <= reach && behind != NONE; back++, behind = layout.order.next(behind)) {
            if (!waitingOnly || mustClear(departure, behind)) {
                later.accept(behind);
            }
        }
    }
}
