package taihi.scheduling.engine.typhoon.day.internal;

import static taihi.scheduling.engine.day.Events.LATEST;
import static taihi.scheduling.engine.day.Events.NONE;
import static taihi.scheduling.engine.day.Events.arrival;
import static taihi.scheduling.engine.day.Events.departure;

import java.util.Arrays;
import java.util.stream.IntStream;
import taihi.railway.rules.Way;
import taihi.scheduling.engine.day.ServiceDay;
import taihi.scheduling.engine.day.internal.DayRestrictions;
import taihi.scheduling.engine.day.internal.DayTracks;
import taihi.scheduling.engine.typhoon.day.Storm;
import taihi.scheduling.engine.typhoon.day.StormPlan;
import taihi.scheduling.engine.typhoon.day.StormRules;

/** How long a train stays where its run ends. One with no trip to work leaves empty, once its way is open. */
public final class Stays {
    private final ServiceDay day;
    private final DayTracks tracks;
    private final StormRules rules;
    private final Storm storm;

    // By visit, and NONE until asked for. Threads may race to the same answer.
    private final int[] releases;
    private final int[] emptyStarts;

    public Stays(ServiceDay day, StormRules rules, Storm storm) {
        this.day = day;
        this.rules = rules;
        this.storm = storm;
        tracks = day.tracks();
        releases = new int[day.visitCount()];
        Arrays.fill(releases, NONE);
        emptyStarts = releases.clone();
    }

    /**
     * When a train that ends early at the visit leaves: once it is too late for its trip, and the rest of its way is
     * open. One that no window kept from going on stays for the day.
     */
    public int release(int visit) {
        if (releases[visit] == NONE) {
            int shift = rules.maxShiftSeconds();
            releases[visit] = isCaught(visit, shift) ? firstOpen(visit, day.planned(departure(visit)) + shift) : LATEST;
        }
        return releases[visit];
    }

    /** When the train of a cancelled trip can leave that trip's first station. */
    public int emptyStart(int start) {
        if (emptyStarts[start] == NONE) {
            int planned = day.planned(departure(start));
            emptyStarts[start] = isCaught(start, 0) ? firstOpen(start, planned) : planned;
        }
        return emptyStarts[start];
    }

    /** Whether a window bars the rest of the trip at some shift up to the given one. */
    private boolean isCaught(int visit, int shift) {
        return IntStream.range(visit, day.run(visit).lastVisit()).anyMatch(at -> {
            int planned = day.planned(departure(at));
            return storm.caughtDepartures(at).overlaps(planned - shift, planned + shift + 1);
        });
    }

    private int firstOpen(int visit, int notBefore) {
        DayRestrictions restrictions = storm.restrictions();
        Way way = restrictions.way(day.run(visit));
        int time = notBefore;
        for (int before = NONE; time != before && time < LATEST; ) {
            before = time;
            time = DayRestrictions.secondFrom(way.nextPass(restrictions.chainage(visit), time, 0));
        }
        return time;
    }

    /** The least time from a train's arrival at its trip's end to the start of the trip that it is booked for. */
    public int layover(int end, int start) {
        return rules.operating()
                .layover(day.planned(departure(start)) - day.planned(arrival(end)), tracks.runsThrough(end, start));
    }

    /**
     * When a train that waits at its trip's end for a booked trip leaves.
     *
     * @param starts when that trip does, or {@code NONE} where it is cancelled
     */
    public int leavesAfter(int end, int arrives, int starts) {
        int start = tracks.bookedStart(end);
        return starts != NONE ? starts : Math.max(emptyStart(start), arrives + layover(end, start));
    }

    /** When the train leaves the visit at which its run ends, under a plan. */
    public int until(int end, StormPlan plan) {
        int leaves = plan.time(departure(end));
        Integer turn = plan.turns().get(end);
        int start = tracks.bookedStart(end);
        if (turn != null) {
            return Math.max(leaves, plan.time(departure(turn)));
        }
        if (start != NONE) {
            return leavesAfter(end, plan.time(arrival(end)), plan.runsOn(start) ? plan.time(departure(start)) : NONE);
        }
        return day.legIndex(end) == NONE ? leaves : Math.max(leaves, release(end));
    }
}
