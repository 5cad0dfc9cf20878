package taihi.scheduling.engine.typhoon.search;

import static taihi.scheduling.engine.day.Events.NONE;
import static taihi.scheduling.engine.day.Events.arrival;
import static taihi.scheduling.engine.day.Events.departure;

import java.util.Arrays;
import java.util.stream.IntStream;
import taihi.scheduling.engine.day.ServiceDay;
import taihi.scheduling.engine.day.Times;
import taihi.scheduling.engine.day.internal.DayTracks;
import taihi.scheduling.engine.typhoon.day.Room;
import taihi.scheduling.engine.typhoon.day.StormDay;
import taihi.scheduling.engine.typhoon.day.TimeList;

/** The trains that are on the line and at the platforms, and whether another fits among them. */
final class Traffic implements Times {
    private final StormDay day;
    private final ServiceDay plan;
    private final Room room;
    private final int[] times;
    private final DayTracks tracks;
    private final TimeList[] legs;

    /** By track, how far apart two trains can enter it and still bear on each other. */
    private final int[] reach;

    private final LoadCurve[] blocks;
    private final LoadCurve[] platforms;
    final Layovers layovers;

    Traffic(StormDay day) {
        this.day = day;
        plan = day.day();
        room = day.room();
        tracks = plan.tracks();
        times = new int[plan.eventCount()];
        Arrays.fill(times, NONE);
        legs = TimeList.lists(tracks.capacity().trackCount());
        reach = new int[legs.length];
        for (int visit = 0; visit < plan.visitCount(); visit++) {
            if (!day.isTerminus(visit)) {
                int track = tracks.track(visit);
                reach[track] = Math.max(
                        reach[track], day.rules().headwaySeconds() + day.storm().slowRunning(visit));
            }
        }
        blocks = IntStream.range(0, legs.length)
                .mapToObj(track -> new LoadCurve(room.blocks(track)))
                .toArray(LoadCurve[]::new);
        platforms = IntStream.range(0, tracks.capacity().platformsCount())
                .mapToObj(group -> new LoadCurve(room.platforms(group)))
                .toArray(LoadCurve[]::new);
        layovers = new Layovers(day, times, platforms);
    }

    /** Only the departures and arrivals of legs that run have times here. */
    @Override
    public int time(int event) {
        return times[event];
    }

    @Override
    public boolean runsOn(int visit) {
        return times[departure(visit)] != NONE;
    }

    boolean runsInto(int visit) {
        return times[arrival(visit)] != NONE;
    }

    TimeList on(int track) {
        return legs[track];
    }

    /** Whether the train may run from the visit to its next at these times. */
    boolean fits(int visit, int leaves, int arrives) {
        int track = tracks.track(visit);
        return !runsOn(visit)
                && day.departures(visit).contains(leaves)
                && blocker(visit, leaves, arrives) == NONE
                && (room.blocks(track) == Room.UNLIMITED || blocks[track].fits(leaves, arrives, 1))
                && layovers.fits(visit, leaves, arrives);
    }

    /** A visit from which another train runs too close to this one, or one of its own vehicle's; else {@code NONE}. */
    int blocker(int visit, int leaves, int arrives) {
        int track = tracks.track(visit);
        TimeList same = legs[track];
        for (int i = same.firstFrom(leaves - reach[track]);
                i < same.size() && same.time(i) <= leaves + reach[track];
                i++) {
            if (!keepsApart(visit, leaves, arrives, same.item(i))) {
                return same.item(i);
            }
        }
        if (room.isSingleTrack(track)) {
            TimeList opposing = legs[DayTracks.otherWay(track)];
            for (int i = opposing.firstFrom(leaves - reach[DayTracks.otherWay(track)]);
                    i < opposing.size() && opposing.time(i) < arrives;
                    i++) {
                if (times[arrival(opposing.item(i) + 1)] > leaves && !room.mayMeet(visit, opposing.item(i))) {
                    return opposing.item(i);
                }
            }
        }
        int before = day.workedBefore(visit);
        if (before != NONE && runsInto(before) && leaves < times[arrival(before)] + day.layover(before)) {
            return before - 1;
        }
        int after = day.workedAfter(visit + 1);
        return after != NONE && runsOn(after) && times[departure(after)] < arrives + day.layover(visit + 1)
                ? after
                : NONE;
    }

    private boolean keepsApart(int visit, int leaves, int arrives, int other) {
        int entering = leaves - times[departure(other)];
        int leaving = arrives - times[arrival(other + 1)];
        return keepsHeadway(departure(visit), departure(other), entering)
                && keepsHeadway(arrival(visit + 1), arrival(other + 1), leaving)
                && ((long) entering * leaving >= 0 || room.mayOvertake(visit, other));
    }

    private boolean keepsHeadway(int event, int other, int after) {
        return after >= room.headway(other, event) || -after >= room.headway(event, other);
    }

    /** Whether the train may be at the visit's station between the times, taking so many of its tracks. */
    boolean fitsAt(int visit, int arrives, int leaves, int taken) {
        return fitsAt(visit, arrives, leaves, room.freed(visit, arrives, leaves), taken);
    }

    /** @param freed when another train may have them */
    boolean fitsAt(int visit, int arrives, int leaves, int freed, int taken) {
        if (day.storm().noStanding(visit).overlaps(arrives, leaves)) {
            return false;
        }
        return day.isOrigin(visit)
                ? layovers.fitsStart(visit, arrives, freed, taken)
                : layovers.holdsPlatform(visit) || platforms[room.group(visit)].fits(arrives, freed, taken);
    }

    /** The latest time, up to a limit, at which a train that is at the visit from a time on can leave after turning. */
    int canWaitUntil(int visit, int from, int limit) {
        int free =
                platforms[room.group(visit)].fitsUntil(from, limit + room.clearing(visit), room.takenByStanding(visit));
        return Math.min(
                free - room.clearing(visit), day.storm().noStanding(visit).nextStart(from));
    }

    /** A negative number of tracks gives them back. */
    void occupy(int visit, int arrives, int freed, int taken) {
        if (!layovers.holdsPlatform(visit)) {
            platforms[room.group(visit)].add(arrives, freed, taken);
        }
    }

    void run(int visit, int leaves, int arrives) {
        layovers.count(visit, -1);
        times[departure(visit)] = leaves;
        times[arrival(visit + 1)] = arrives;
        layovers.count(visit, 1);
        legs[tracks.track(visit)].add(leaves, visit);
        takeBlock(visit, 1);
    }

    void cancel(int visit) {
        takeBlock(visit, -1);
        legs[tracks.track(visit)].remove(times[departure(visit)], visit);
        layovers.count(visit, -1);
        times[departure(visit)] = NONE;
        times[arrival(visit + 1)] = NONE;
        layovers.count(visit, 1);
    }

    private void takeBlock(int visit, int trains) {
        if (room.blocks(tracks.track(visit)) != Room.UNLIMITED) {
            blocks[tracks.track(visit)].add(times[departure(visit)], times[arrival(visit + 1)], trains);
        }
    }
}
