package taihi.scheduling.engine.day.internal;

import static taihi.scheduling.engine.day.Events.NONE;
import static taihi.scheduling.engine.day.Events.arrival;
import static taihi.scheduling.engine.day.Events.departure;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import taihi.railway.hazard.TrackHazards;
import taihi.railway.network.Course;
import taihi.railway.rules.Capacity;
import taihi.railway.rules.Occupation;
import taihi.railway.rules.OperatingRules;
import taihi.railway.rules.Resource;
import taihi.railway.rules.Restrictions;
import taihi.railway.rules.Road;
import taihi.railway.timetable.Workings;
import taihi.scheduling.engine.day.Run;
import taihi.scheduling.engine.day.ServiceDay;

/** Whatever the weather: the track and platforms that each visit uses, and where its train may wait or turn. */
public final class DayTracks {
    private final ServiceDay day;
    private final Capacity capacity;
    private final int[] tracks;
    private final int[] platforms;
    private final BitSet singleTracks = new BitSet();
    private final Restrictions calm;
    private final BitSet noWaitingAt = new BitSet();
    private final BitSet noWaitingAfter = new BitSet();

    // By run.
    private final int[] bookedStarts;
    private final BitSet inSiding = new BitSet();

    public DayTracks(ServiceDay day) {
        this.day = day;
        capacity = Capacity.of(day.schedule().railway(), day.date());
        calm = new Restrictions(day.network(), new TrackHazards(day.network(), List.of()), OperatingRules.DEFAULT);
        tracks = new int[day.visitCount()];
        platforms = new int[day.visitCount()];
        bookedStarts = new int[day.runs().size()];
        Arrays.fill(bookedStarts, NONE);
        Workings workings = day.schedule().railway().timetable().workings(day.date());
        for (Run run : day.runs()) {
            lay(run);
            workings.after(run.trip()).filter(Capacity::holdsTrack).ifPresent(link -> {
                bookedStarts[run.index()] = day.nextWorking(run).orElseThrow().firstVisit();
                inSiding.set(
                        run.index(),
                        link.kind() == Workings.Kind.TURNBACK
                                && capacity.room(Resource.sidings(platforms[run.lastVisit()])) > 0);
            });
        }
    }

    private void lay(Run run) {
        Course course = run.trip().course();
        Road road = capacity.road(course);
        for (int visit = run.firstVisit(), i = 0; visit <= run.lastVisit(); visit++, i++) {
            platforms[visit] = road.platforms(i);
            tracks[visit] = visit == run.lastVisit() ? NONE : road.track(i);
            if (!road.hasPlatform(i) || !calm.mayWaitAt(course.station(i))) {
                noWaitingAt.set(visit);
            }
            if (visit < run.lastVisit()
                    && !calm.mayWaitAnywhereIn(course.legs().get(i).section())) {
                noWaitingAfter.set(visit);
            }
            if (visit < run.lastVisit() && road.opposingTrack(i) != Road.NONE) {
                singleTracks.set(road.track(i));
                singleTracks.set(road.opposingTrack(i));
            }
        }
    }

    public Capacity capacity() {
        return capacity;
    }

    /** The {@link Road#track} by which the train leaves, or {@code NONE} at its trip's end. */
    public int track(int visit) {
        return tracks[visit];
    }

    /** The same pair of tracks in the other direction. */
    public static int otherWay(int track) {
        return track ^ 1;
    }

    public boolean isSingle(int track) {
        return singleTracks.get(track);
    }

    /** See {@link Road#platforms}. */
    public int platforms(int visit) {
        return platforms[visit];
    }

    /** Whether the train may be kept at the visit for longer than its timetable has it there. */
    public boolean mayWaitAt(int visit) {
        return !noWaitingAt.get(visit);
    }

    /** Whether it may be kept on its way from the visit to its next. */
    public boolean mayWaitAfter(int visit) {
        return !noWaitingAfter.get(visit);
    }

    /** The visits at or after which it may not. */
    public BitSet noWaiting() {
        BitSet both = (BitSet) noWaitingAt.clone();
        both.or(noWaitingAfter);
        return both;
    }

    public boolean mayTurnAt(int visit) {
        return day.halts(visit) && calm.mayTurn(day.station(visit));
    }

    /**
     * Whether a train that ends at the one visit stays there until it goes on from the other: as booked, or to turn
     * short. Any other has lost its trip to an edit, and is taken off the line meanwhile.
     */
    public boolean waitsFor(int end, int start) {
        return day.legIndex(end) == NONE
                ? bookedStart(end) == start
                : mayTurnAt(end) && day.legIndex(start) == (day.legIndex(end - 1) ^ 1);
    }

    /** For a trip's last visit, the start of the next trip where the timetable has its train wait for that. */
    public int bookedStart(int end) {
        Run run = day.run(end);
        return run.lastVisit() == end ? bookedStarts[run.index()] : NONE;
    }

    /** Whether a booked wait is in a siding. */
    public boolean waitsInSiding(int end) {
        return bookedStart(end) != NONE && inSiding.get(day.run(end).index());
    }

    /** Whether the train that ends at the one visit is to run through into the trip that starts at the other. */
    public boolean runsThrough(int end, int start) {
        return bookedStart(end) == start && day.runsThrough(day.run(end));
    }

    /** For how long the visit's platforms stay taken after a train that usually leaves at the event has left. */
    public int clearing(int visit, int leavingEvent, OperatingRules rules) {
        return capacity.clearing(platforms[visit], day.planned(leavingEvent), rules);
    }

    /** When the timetable leaves free the track of a train that comes at the one visit and leaves at the other. */
    public int usuallyFree(int in, int out) {
        int leaves = day.planned(departure(out));
        return capacity.usuallyFree(
                platforms[in],
                day.planned(arrival(in)),
                leaves,
                tracks[out] == NONE ? Integer.MAX_VALUE : day.planned(arrival(out + 1)) - leaves);
    }

    /** When the timetable has the train on its way from the visit. */
    public Occupation usualRun(int visit) {
        return new Occupation(day.planned(departure(visit)), day.planned(arrival(visit + 1)));
    }
}
