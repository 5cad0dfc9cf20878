package taihi.scheduling.engine.graph;

import static taihi.scheduling.engine.day.Events.NONE;
import static taihi.scheduling.engine.day.Events.arrival;
import static taihi.scheduling.engine.day.Events.departure;
import static taihi.scheduling.engine.day.Events.isDeparture;
import static taihi.scheduling.engine.day.Events.visitOf;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntConsumer;
import taihi.railway.hazard.HazardWindow;
import taihi.railway.rules.Zone;
import taihi.scheduling.engine.day.ServiceDay;
import taihi.scheduling.engine.day.internal.DayRestrictions;
import taihi.scheduling.engine.day.internal.DayTracks;

/**
 * Keeps trains out of closures, and from waiting where they may not. Whether a train gets through in time is known
 * only at the far end, so when an event turns out too late, an earlier one of the same train is held. A later event
 * never asks for less of a hold, so there is one earliest timetable, in whatever order holds are found.
 */
final class ClosureHolds {
    /** Each round of a gridlock that slow zones hide would move a wait back again, so this ends them. */
    private static final int MOST_MOVES = 100;

    final Closures closures;

    private final DayRestrictions restrictions;
    private final Layout layout;
    private final Links links;
    private final ServiceDay day;
    private final DayTracks tracks;
    private final int[] times;
    private final IntConsumer again;
    private final int[] floors;

    /** The number of a window, or else the complement of the later event whose wait has been moved back. */
    private final int[] reasons;

    private final List<HazardWindow> windows = new ArrayList<>();
    private final IdentityHashMap<HazardWindow, Integer> numbers = new IdentityHashMap<>();

    /** How often each event has been held for a wait further on, in this settling. */
    private final Map<Integer, Integer> moves = new HashMap<>();

    /** Visits at a restriction, or just before or after one. */
    private final BitSet near = new BitSet();

    /** @param again told of each event that must be worked out again */
    ClosureHolds(Closures closures, Layout layout, Links links, int[] times, IntConsumer again) {
        this.closures = closures;
        this.layout = layout;
        this.links = links;
        this.times = times;
        this.again = again;
        restrictions = closures.restrictions;
        day = layout.day;
        tracks = day.tracks();
        floors = new int[day.eventCount()];
        reasons = new int[day.eventCount()];
        closures.touched.stream().forEach(visit -> {
            near.set(
                    Math.max(visit - 1, day.run(visit).firstVisit()),
                    Math.min(visit + 1, day.run(visit).lastVisit()) + 1);
            if (tracks.bookedStart(visit) != NONE) {
                near.set(tracks.bookedStart(visit));
            }
        });
    }

    boolean isNear(int visit) {
        return near.get(visit);
    }

    int floor(int event) {
        return floors[event];
    }

    /** Empty where the event is held because its train may not wait further on. */
    Optional<HazardWindow> reason(int event) {
        return reasons[event] < 0 ? Optional.empty() : Optional.of(windows.get(reasons[event]));
    }

    void beginSettling() {
        moves.clear();
    }

    void reviewAll() {
        near.stream().forEach(visit -> {
            again.accept(arrival(visit));
            again.accept(departure(visit));
        });
    }

    /** Lifts every hold, since an edit that lets a train run earlier may let it get through. */
    void lift() {
        near.stream().forEach(visit -> {
            lift(arrival(visit));
            lift(departure(visit));
        });
    }

    private void lift(int event) {
        if (floors[event] != 0) {
            layout.journal.set(floors, event, 0);
            review(event);
        }
    }

    /** Has the event looked at again, with the later ones of its train that can hold it. */
    void review(int event) {
        int last = Math.min(event + 3, floors.length - 1);
        for (int each = event; each <= last; each++) {
            again.accept(each);
        }
    }

    /** Holds whatever must wait, now that the event's time is known. */
    void check(int event) {
        int visit = visitOf(event);
        if (isDeparture(event)) {
            checkStay(visit);
        } else if (layout.runsInto(visit)) {
            for (Zone zone : restrictions.passage(visit - 1).zones()) {
                if (restrictions.isTooLate(visit - 1, zone, times[event - 1], times[event])) {
                    hold(event - 1, restrictions.opens(visit - 1, zone), zone);
                }
            }
            if (!tracks.mayWaitAfter(visit - 1)) {
                moveBack(event - 1, setsOutFor(visit, times[event]), event);
            }
        }
    }

    private void checkStay(int visit) {
        int leaves = times[departure(visit)];
        keepOut(visit, leaves);
        int end = layout.formedBy[visit];
        if (end != NONE && layout.waitsFor(end) == visit) {
            keepOut(end, leaves);
        }
        if (layout.waitsFor(visit) != NONE) {
            again.accept(departure(layout.waitsFor(visit)));
        }
        if (isMidway(visit) && !tracks.mayWaitAt(visit)) {
            int arrives = leaves - longestStay(visit);
            if (moveBack(departure(visit - 1), setsOutFor(visit, arrives), departure(visit))) {
                moveBack(arrival(visit), arrives, departure(visit));
            }
        }
    }

    private void keepOut(int visit, int leaves) {
        for (Zone zone : restrictions.at(visit)) {
            if (leaves > zone.start()) {
                hold(arrival(visit), DayRestrictions.secondFrom(zone.end()), zone);
            }
        }
    }

    /** Whether the train stands for longer than it may at a station on its way. */
    private boolean isKeptAt(int visit) {
        return isMidway(visit)
                && !tracks.mayWaitAt(visit)
                && times[departure(visit)] - times[arrival(visit)] > longestStay(visit);
    }

    private boolean isMidway(int visit) {
        return layout.runsInto(visit) && layout.runsOn(visit);
    }

    /** A delay of its own is a fact, and not a wait that could be made elsewhere. */
    private int longestStay(int visit) {
        return day.planned(departure(visit)) - day.planned(arrival(visit)) + layout.delays[visit];
    }

    /** The first departure from which a train that does not wait on its way gets to the visit no sooner than then. */
    private int setsOutFor(int visit, int arrives) {
        int planned = restrictions.plannedRunning(visit - 1);
        return DayRestrictions.first(
                Math.min(arrives, times[departure(visit - 1)]),
                arrives,
                leaves -> leaves + restrictions.running(visit - 1, leaves, planned) >= arrives);
    }

    /** How many waits are where none may be, since no order of these trains would let them be made elsewhere. */
    int forbiddenWaits() {
        return (int) tracks.noWaiting().stream()
                .filter(visit -> isKeptAt(visit)
                        || (layout.runsOn(visit)
                                && !tracks.mayWaitAfter(visit)
                                && setsOutFor(visit + 1, times[arrival(visit + 1)]) > times[departure(visit)]))
                .count();
    }

    private void hold(int event, int until, Zone zone) {
        if (times[event] <= until && floors[event] < until) {
            raise(event, until, numbers.computeIfAbsent(zone.window(), this::number));
        }
    }

    /** Returns false, with nothing done, where the later event waits for this one, so that no hold could be enough. */
    private boolean moveBack(int event, int until, int later) {
        if (times[event] < until && floors[event] < until) {
            if (moves.merge(event, 1, Integer::sum) > MOST_MOVES || waitsFor(later, event)) {
                return false;
            }
            raise(event, until, ~later);
        }
        return true;
    }

    private void raise(int event, int until, int reason) {
        layout.journal.set(floors, event, until);
        layout.journal.set(reasons, event, reason);
        again.accept(event);
    }

    /** Follows all that sets each late time, back from one event. Only one that has been held can be the cause. */
    private boolean waitsFor(int later, int event) {
        BitSet seen = new BitSet();
        Deque<Integer> open = new ArrayDeque<>();
        IntConsumer follow = each -> {
            if (!seen.get(each) && times[each] > day.planned(each)) {
                seen.set(each);
                open.add(each);
            }
        };
        if (floors[event] != 0) {
            follow.accept(later);
        }
        while (!open.isEmpty() && !seen.get(event)) {
            int each = open.remove();
            if (floors[each] >= times[each] && reasons[each] < 0) {
                follow.accept(~reasons[each]);
            }
            if (slowed(each) >= times[each]) {
                follow.accept(each - 1);
            }
            for (int i = links.into(each) - 1; i >= 0; i--) {
                if (times[links.from[i]] + links.seconds[i] >= times[each]) {
                    follow.accept(links.from[i]);
                }
            }
        }
        return seen.get(event);
    }

    /** When an arrival can be through any slow zone; 0 for other events. */
    int slowed(int event) {
        int visit = visitOf(event);
        return isDeparture(event) || !layout.runsInto(visit)
                ? 0
                : times[event - 1] + restrictions.running(visit - 1, times[event - 1], links.ownSeconds(event));
    }

    private int number(HazardWindow window) {
        windows.add(window);
        return windows.size() - 1;
    }
}
