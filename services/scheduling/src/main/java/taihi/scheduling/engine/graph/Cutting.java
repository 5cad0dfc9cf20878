package taihi.scheduling.engine.graph;

import static taihi.scheduling.engine.day.Events.NONE;
import static taihi.scheduling.engine.day.Events.arrival;
import static taihi.scheduling.engine.day.Events.departure;

import taihi.railway.network.Station;
import taihi.railway.problem.TaihiException;
import taihi.scheduling.engine.day.ServiceDay;

/** Cancels trips or parts of them, and passes their vehicles on. */
final class Cutting {
    private final Layout layout;
    private final ServiceDay day;

    Cutting(Layout layout) {
        this.layout = layout;
        day = layout.day;
    }

    void cancel(int visit) {
        requireCall(visit, layout.runsOn(visit), "run on from");
        int end = endOf(visit);
        int next = layout.forms[end];
        int vehicle = layout.runsInto(visit) ? visit : layout.formedBy[visit];
        cut(visit, end);
        layout.join(vehicle, next);
    }

    void turnShort(Edit.TurnShort turn) {
        int visit = turn.visit();
        int back = turn.returnVisit();
        requireTurn(visit, back);
        if (turn.farVisit() != NONE) {
            requireTurn(turn.returnFarVisit(), turn.farVisit());
            if (!runsThrough(visit, turn.farVisit()) || !runsThrough(turn.returnFarVisit(), back)) {
                throw TaihiException.badArgument(
                        day.run(visit).name() + " and " + day.run(back).name()
                                + " do not run in opposite directions from "
                                + day.station(visit).id() + " to "
                                + day.station(turn.farVisit()).id());
            }
            cut(visit, turn.farVisit());
            cut(turn.returnFarVisit(), back);
            turn(turn.returnFarVisit(), turn.farVisit());
        } else {
            // The vehicle that was to come back is left at the far end, and takes over what this one was to do there.
            int end = endOf(visit);
            int start = startOf(back);
            int next = layout.forms[end];
            int vehicle = layout.formedBy[start];
            cut(visit, end);
            cut(start, back);
            if (next != start) {
                layout.join(vehicle, next);
            }
        }
        turn(visit, back);
    }

    /** Where both directions share their tracks, the train goes back from the one that it came to. */
    private void turn(int end, int start) {
        layout.join(end, start);
        if (layout.handsTrackTo(end) == start && layout.platforms.queueOf(end) != NONE) {
            layout.leavePlatform(start);
            layout.takePlatform(start, layout.platforms.queueOf(end), end, layout.platforms.next(end));
        }
    }

    private void requireTurn(int visit, int back) {
        requireCall(visit, layout.runsInto(visit) && layout.runsOn(visit), "run through");
        requireCall(back, layout.runsInto(back) && layout.runsOn(back), "run through");
        Station station = day.station(visit);
        if (!day.tracks().mayTurnAt(visit)) {
            throw TaihiException.badArgument("no train can reverse at " + station.id()
                    + "; the platforms table marks the stations where one can with turnback 1 and without no_stop");
        }
        if (day.run(visit).equals(day.run(back)) || day.legIndex(back) != (day.legIndex(visit - 1) ^ 1)) {
            throw TaihiException.badArgument(day.run(back).name() + " does not leave " + station.id()
                    + " by the way that " + day.run(visit).name() + " comes");
        }
    }

    private void requireCall(int visit, boolean runs, String what) {
        if (!runs || !day.halts(visit)) {
            throw TaihiException.badArgument(day.run(visit).name() + " does not " + (runs ? "halt at" : what) + " "
                    + day.station(visit).id());
        }
    }

    private boolean runsThrough(int from, int to) {
        return from < to && to <= endOf(from);
    }

    int endOf(int visit) {
        int end = visit;
        while (layout.runsOn(end)) {
            end++;
        }
        return end;
    }

    int startOf(int visit) {
        int start = visit;
        while (layout.runsInto(start)) {
            start--;
        }
        return start;
    }

    /** Takes away the legs between two visits, and the visits that no leg is left at. */
    private void cut(int from, int to) {
        for (int visit = from; visit < to; visit++) {
            layout.leaveOrder(departure(visit));
            layout.leaveOrder(arrival(visit + 1));
            layout.journal.set(layout.running, visit, 0);
        }
        for (int visit = from; visit <= to; visit++) {
            layout.touched.add(departure(visit));
            if (!layout.isMade(visit)) {
                layout.leavePlatform(visit);
                layout.join(layout.formedBy[visit], NONE);
                layout.join(NONE, layout.forms[visit]);
                layout.join(NONE, visit);
                layout.join(visit, NONE);
            }
        }
    }
}
