package taihi.scheduling.engine.graph;

import static taihi.scheduling.engine.day.Events.arrival;
import static taihi.scheduling.engine.day.Events.departure;
import static taihi.scheduling.engine.day.Events.isDeparture;
import static taihi.scheduling.engine.day.Events.visitOf;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.IntConsumer;
import taihi.railway.hazard.HazardWindow;
import taihi.scheduling.engine.day.Rules;
import taihi.scheduling.engine.day.ServiceDay;

/**
 * Keeps trains out of closures. Whether a train gets through in time is known only at its far end, so when an event
 * turns out too late, an earlier one of the same train is held until the closure ends. Each such rule says "if this is
 * after the start, that is after the end". So there is one earliest timetable, in whatever order holds are found.
 */
final class ClosureHolds {
    final Closures closures;

    private final Layout layout;
    private final Rules rules;
    private final IntConsumer again;
    private final int[] floors;
    private final int[] reasons;
    private final List<Closures.Closure> known = new ArrayList<>();
    private final IdentityHashMap<Closures.Closure, Integer> numbers = new IdentityHashMap<>();

    /** Visits at a window, or just before or after one. */
    private final BitSet near = new BitSet();

    /** @param again told of each event that must be worked out again */
    ClosureHolds(Closures closures, Layout layout, Rules rules, IntConsumer again) {
        this.closures = closures;
        this.layout = layout;
        this.rules = rules;
        this.again = again;
        ServiceDay day = layout.day;
        floors = new int[day.eventCount()];
        reasons = new int[day.eventCount()];
        for (int visit = 0; visit < day.visitCount(); visit++) {
            if (closures.touch(visit)) {
                near.set(
                        Math.max(visit - 1, day.run(visit).firstVisit()),
                        Math.min(visit + 1, day.run(visit).lastVisit()) + 1);
            }
        }
    }

    boolean isNear(int visit) {
        return near.get(visit);
    }

    int floor(int event) {
        return floors[event];
    }

    HazardWindow reason(int event) {
        return known.get(reasons[event]).window();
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
    void check(int event, int[] times) {
        int visit = visitOf(event);
        int time = times[event];
        if (!isDeparture(event) && layout.runsInto(visit)) {
            for (Closures.Closure closure : closures.after(visit - 1)) {
                if (time > closure.start()) {
                    hold(event - 1, closure.end(), closure, times);
                }
            }
        }
        for (Closures.Closure closure : closures.at(visit)) {
            boolean moves = isDeparture(event) ? layout.runsOn(visit) : layout.runsInto(visit);
            boolean inside = time > closure.start() || (time == closure.start() && isDeparture(event) && moves);
            if (closure.window().kind().forbidsStanding()) {
                if (isDeparture(event) && inside) {
                    holdOutside(visit, closure, times);
                }
            } else if (moves && inside) {
                if (isDeparture(event)) {
                    hold(event, closure.end(), closure, times);
                } else {
                    holdOutside(visit, closure, times);
                }
            }
        }
    }

    /** The train waits at the station before, and not on open line. */
    private void holdOutside(int visit, Closures.Closure closure, int[] times) {
        int arrival = arrival(visit);
        if (layout.runsInto(visit)) {
            int running = rules.quickest(layout.day.planned(arrival) - layout.day.planned(arrival - 1));
            hold(arrival - 1, closure.end() - running, closure, times);
        }
        hold(arrival, closure.end(), closure, times);
    }

    private void hold(int event, int until, Closures.Closure closure, int[] times) {
        if (times[event] <= until && floors[event] < until) {
            layout.journal.set(floors, event, until);
            layout.journal.set(reasons, event, numbers.computeIfAbsent(closure, this::number));
            again.accept(event);
        }
    }

    private int number(Closures.Closure closure) {
        known.add(closure);
        return known.size() - 1;
    }
}
