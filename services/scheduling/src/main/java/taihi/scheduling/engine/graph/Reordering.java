package taihi.scheduling.engine.graph;

import static taihi.scheduling.engine.day.Events.NONE;
import static taihi.scheduling.engine.day.Events.arrival;
import static taihi.scheduling.engine.day.Events.departure;
import static taihi.scheduling.engine.day.Events.visitOf;

import java.util.ArrayList;
import java.util.List;
import taihi.railway.problem.TaihiException;
import taihi.scheduling.engine.day.ServiceDay;

/** Changes the order of trains on the line and at platforms. */
final class Reordering {
    private final Layout layout;
    private final ServiceDay day;
    private final Queues order;
    private final Queues platforms;
    private final int[] times;

    Reordering(Layout layout, int[] times) {
        this.layout = layout;
        this.times = times;
        day = layout.day;
        order = layout.order;
        platforms = layout.platforms;
    }

    void swap(int one, int other) {
        if (day.run(one).equals(day.run(other))) {
            throw TaihiException.badArgument("a train cannot change places with itself");
        }
        if (order.isAhead(departure(one), departure(other))) {
            giveWay(one, other);
        } else if (order.isAhead(departure(other), departure(one))) {
            giveWay(other, one);
        } else {
            throw TaihiException.badArgument(
                    pair(one, other) + " do not leave " + day.station(one).id() + " by the same track");
        }
    }

    private String pair(int one, int other) {
        return day.run(one).name() + " and " + day.run(other).name();
    }

    /** The first train falls behind the other, one train at a time, as far as the two share track. */
    private void giveWay(int firstVisit, int otherVisit) {
        boolean opposed = day.legIndex(firstVisit) != day.legIndex(otherVisit);
        int other = otherVisit;
        for (int visit = firstVisit; other >= 0 && order.isAhead(departure(visit), departure(other)); visit++) {
            if (day.run(visit).equals(day.run(other))) {
                throw TaihiException.badArgument(day.run(visit).name() + " would have to wait for itself");
            }
            while (order.isAhead(departure(visit), departure(other))
                    && order.next(departure(visit)) != departure(other)) {
                giveWay(visit, visitOf(order.next(departure(visit))));
            }
            if (order.next(departure(visit)) != departure(other)) {
                return;
            }
            layout.moveBehind(departure(visit), departure(other));
            if (!opposed) {
                makeRoom(visit, other);
                arriveBehind(visit + 1, other + 1);
            } else {
                crossAt(visit, other);
            }
            other += opposed ? -1 : 1;
        }
    }

    /** Where both directions share a station's tracks, the train that now comes second must have them second. */
    private void crossAt(int visit, int other) {
        if (platforms.isAhead(visit, other + 1) && layout.trackCount(visit) > 1) {
            takeAnotherTrack(other + 1);
        }
        if (platforms.isAhead(visit + 1, other)) {
            standBehind(visit + 1, other);
        }
    }

    private void takeAnotherTrack(int visit) {
        changePlatform(visit, (layout.platform(visit) + 1) % layout.trackCount(visit));
    }

    /** Lets the other train past at the station. Where there is no way, the graph is left with a deadlock to report. */
    private void makeRoom(int visit, int other) {
        if (!platforms.isAhead(visit, other)) {
            return;
        }
        if (layout.trackCount(other) > 1) {
            takeAnotherTrack(other);
        } else if (!order.isAhead(arrival(visit), arrival(other))) {
            standBehind(visit, other);
        }
    }

    private void arriveBehind(int visit, int other) {
        if (!order.isAhead(arrival(visit), arrival(other))) {
            return;
        }
        for (int between = order.next(arrival(visit)); between != arrival(other); between = order.next(between)) {
            if (order.isAhead(departure(visit - 1), between - 1)) {
                throw TaihiException.badArgument(day.run(visitOf(between)).name() + " would have to overtake "
                        + day.run(visit).name() + " on open line before "
                        + day.station(visit).id());
            }
        }
        layout.moveBehind(arrival(visit), arrival(other));
        if (!platforms.isAhead(visit, other)) {
            return;
        }
        if (layout.keepsPlatformFor(other) != NONE && layout.trackCount(visit) > 1) {
            takeAnotherTrack(visit);
        } else {
            standBehind(visit, other);
        }
    }

    /** A train that takes its platform after others must also leave after them. */
    private void standBehind(int visit, int other) {
        if (layout.handsTrackTo(visit) == other) {
            throw TaihiException.badArgument(day.run(other).name() + " needs the vehicle of "
                    + day.run(visit).name());
        }
        List<Integer> passed = new ArrayList<>();
        for (int each = platforms.next(visit); each != other; each = platforms.next(each)) {
            passed.add(each);
        }
        int track = platforms.queueOf(visit);
        int[] stay = leave(visit);
        take(stay, track, other);
        for (int each : passed) {
            if (order.isAhead(departure(visit), departure(each))) {
                giveWay(visit, each);
            }
        }
    }

    /** The train takes its turn at the new platform by when it arrives now. */
    void changePlatform(int visit, int platform) {
        int tracks = layout.trackCount(visit);
        if (platform < 0 || platform >= tracks) {
            throw TaihiException.badArgument(day.station(visit).id() + " has " + tracks
                    + (tracks == 1 ? " platform" : " platforms") + " for the direction of "
                    + day.run(visit).name() + "; the platforms table can give it more");
        }
        if (platform == layout.platform(visit)) {
            return;
        }
        int track = layout.firstTrack(visit) + platform;
        int[] stay = leave(visit);
        int before = platforms.last(track);
        while (before != NONE && comesLater(before, stay[0])) {
            before = platforms.previous(before);
        }
        take(stay, track, before);
    }

    /** Takes the train off its track: one visit, or the end of a trip and the start of the next. */
    private int[] leave(int visit) {
        int end = layout.formedBy[visit];
        int first = end != NONE && layout.handsTrackTo(end) == visit ? end : visit;
        int[] stay =
                layout.handsTrackTo(first) == NONE ? new int[] {first} : new int[] {first, layout.handsTrackTo(first)};
        for (int each : stay) {
            layout.leavePlatform(each);
        }
        return stay;
    }

    /** @param ahead the visit that it is to follow, or {@code NONE} to be the first */
    private void take(int[] stay, int track, int ahead) {
        int before = ahead;
        if (before != NONE && platforms.next(before) != NONE && platforms.next(before) == layout.handsTrackTo(before)) {
            before = platforms.next(before);
        }
        int after = before == NONE ? platforms.first(track) : platforms.next(before);
        for (int each : stay) {
            layout.takePlatform(each, track, before, after);
            before = each;
        }
    }

    private boolean comesLater(int one, int other) {
        if (order.queueOf(arrival(one)) != NONE && order.queueOf(arrival(one)) == order.queueOf(arrival(other))) {
            return order.isAhead(arrival(other), arrival(one));
        }
        int later = times[arrival(one)] - times[arrival(other)];
        return later == 0 ? times[departure(one)] > times[departure(other)] : later > 0;
    }
}
