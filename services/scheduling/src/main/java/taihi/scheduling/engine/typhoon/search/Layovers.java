package taihi.scheduling.engine.typhoon.search;

import static taihi.scheduling.engine.day.Events.NONE;
import static taihi.scheduling.engine.day.Events.arrival;
import static taihi.scheduling.engine.day.Events.departure;

import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import taihi.railway.rules.Resource;
import taihi.scheduling.engine.day.internal.DayTracks;
import taihi.scheduling.engine.typhoon.day.StormDay;

/**
 * The tracks that trains hold between a trip's end and the trip that they are booked for next. Each wait depends on
 * two trips, which the search moves one at a time: to take the second away can lengthen it past what fits.
 */
final class Layovers {
    private final StormDay day;
    private final DayTracks tracks;
    private final int[] times;
    private final LoadCurve[] platforms;
    private final Map<Integer, LoadCurve> sidings = new HashMap<>();

    /** The ends whose waits have been lengthened without a look at the room. */
    private final BitSet unchecked = new BitSet();

    /** @param times those of the legs that run, by event */
    Layovers(StormDay day, int[] times, LoadCurve[] platforms) {
        this.day = day;
        this.times = times;
        this.platforms = platforms;
        tracks = day.day().tracks();
    }

    /** Whether the visit's platform is taken here, and not as that of a call. */
    boolean holdsPlatform(int visit) {
        return day.isTerminus(visit) && tracks.bookedStart(visit) != NONE && !tracks.waitsInSiding(visit);
    }

    /** The end of the trip whose train has come, and waits for the one that starts at the visit; else {@code NONE}. */
    int waitingFor(int start) {
        int end = day.workedBefore(start);
        return end != NONE && times[arrival(end)] != NONE && tracks.bookedStart(end) == start ? end : NONE;
    }

    /** Whether a train may run from the visit to its next at these times. */
    boolean fits(int visit, int leaves, int arrives) {
        int before = waitingFor(visit);
        if (before != NONE) {
            int came = times[arrival(before)];
            int held = Math.max(came, freed(before, came, NONE));
            if (!isSafe(before, came, leaves) || !place(before).fits(held, freed(before, came, leaves), 1)) {
                return false;
            }
        }
        int end = visit + 1;
        if (!day.isTerminus(end) || tracks.bookedStart(end) == NONE) {
            return true;
        }
        int starts = starts(end);
        return isSafe(end, arrives, starts) && place(end).fits(arrives, freed(end, arrives, starts), 1);
    }

    /** Whether a trip's first call fits at its platforms, where its own train may be holding a track for it. */
    boolean fitsStart(int start, int from, int until, int trains) {
        LoadCurve place = platforms[tracks.platforms(start)];
        int end = waitingFor(start);
        if (end == NONE || times[departure(start)] != NONE || !isTakenOver(end)) {
            return place.fits(from, until, trains);
        }
        int came = times[arrival(end)];
        return place.fits(from, Math.min(until, came), trains)
                && place.fits(Math.max(from, freed(end, came, NONE)), until, trains);
    }

    /** Adds or takes away the waits at both ends of the leg from the visit, as its times now stand. */
    void count(int visit, int trains) {
        int before = waitingFor(visit);
        if (before != NONE) {
            add(before, trains);
            unchecked.set(before);
        }
        int end = visit + 1;
        if (day.isTerminus(end) && tracks.bookedStart(end) != NONE && times[arrival(end)] != NONE) {
            add(end, trains);
        }
    }

    private void add(int end, int trains) {
        int came = times[arrival(end)];
        place(end).add(came, freed(end, came, starts(end)), trains);
    }

    /** Whether every wait that has changed since {@link #settle} has its room, and is out of the flood. */
    boolean areSound() {
        return unchecked.stream().allMatch(end -> {
            int came = times[arrival(end)];
            int starts = starts(end);
            // A trip that takes the track over was let into the wait's place without a look either.
            int freed = starts != NONE && isTakenOver(end)
                    ? starts + day.room().clearing(tracks.bookedStart(end))
                    : freed(end, came, starts);
            return came == NONE || (isSafe(end, came, starts) && place(end).fits(came, freed, 0));
        });
    }

    void settle() {
        unchecked.clear();
    }

    private int starts(int end) {
        return times[departure(tracks.bookedStart(end))];
    }

    private boolean isSafe(int end, int arrives, int starts) {
        return !day.storm().noStanding(end).overlaps(arrives, day.stays().leavesAfter(end, arrives, starts));
    }

    private boolean isTakenOver(int end) {
        return !tracks.waitsInSiding(end) && tracks.platforms(end) == tracks.platforms(tracks.bookedStart(end));
    }

    private int freed(int end, int arrives, int starts) {
        if (starts != NONE && isTakenOver(end)) {
            return starts - day.dwell(tracks.bookedStart(end));
        }
        return day.stays().leavesAfter(end, arrives, starts)
                + (tracks.waitsInSiding(end) ? 0 : day.room().clearing(end));
    }

    private LoadCurve place(int end) {
        int number = tracks.platforms(end);
        return tracks.waitsInSiding(end)
                ? sidings.computeIfAbsent(
                        number, unused -> new LoadCurve(tracks.capacity().room(Resource.sidings(number))))
                : platforms[number];
    }
}
