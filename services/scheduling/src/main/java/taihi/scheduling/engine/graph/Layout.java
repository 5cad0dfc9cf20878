package taihi.scheduling.engine.graph;

import static taihi.scheduling.engine.day.Events.NONE;
import static taihi.scheduling.engine.day.Events.arrival;
import static taihi.scheduling.engine.day.Events.departure;
import static taihi.scheduling.engine.day.Events.isDeparture;
import static taihi.scheduling.engine.day.Events.visitOf;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import taihi.railway.rules.Capacity;
import taihi.railway.rules.Resource;
import taihi.scheduling.engine.day.ServiceDay;
import taihi.scheduling.engine.day.internal.DayTracks;

/**
 * Who follows whom: the part of the event graph that edits rearrange. Each direction of a pair of tracks has a queue of
 * departures into it and one of arrivals out of it; on single track both directions share the first. Each platform and
 * siding has a queue of visits. The links follow from these, in {@link Links}.
 */
final class Layout {
    final ServiceDay day;
    final Journal journal;
    final Queues order;
    final Queues platforms;
    final Queues sidings;
    final DayTracks tracks;

    /** By visit: 1 where the train runs on to its next. */
    final int[] running;

    /** By visit: where a train starts, the visit at which its vehicle ended before; and the other way round. */
    final int[] formedBy;

    final int[] forms;

    /** Events whose incoming links have changed since the last settling. */
    final List<Integer> touched = new ArrayList<>();

    /** Every visit that an edit has taken a vehicle from or given one to, even if it has been undone since. */
    final BitSet rejoined = new BitSet();

    /** By visit, the seconds of the train's own delay there. */
    final int[] delays;

    /** See {@link PlatformPlan#ties}. */
    final List<Integer> ties;

    private final int[] firstTrack;
    private final int[] blocks;

    /** Lays the trains out as planned. {@code byPlan} has every event, in the order of the plan. */
    Layout(ServiceDay day, int[] byPlan, Journal journal) {
        this.day = day;
        this.journal = journal;
        tracks = day.tracks();
        blocks = IntStream.range(0, tracks.capacity().trackCount())
                .map(tracks.capacity()::statedBlocks)
                .map(limit -> limit == Capacity.UNLIMITED ? 0 : limit)
                .toArray();
        delays = new int[day.visitCount()];
        running = IntStream.range(0, day.visitCount())
                .map(visit -> day.legIndex(visit) == NONE ? 0 : 1)
                .toArray();
        formedBy = Queues.empty(day.visitCount());
        forms = Queues.empty(day.visitCount());
        order = new Queues(day.eventCount(), 2 * blocks.length, journal);

        int[] rank = new int[byPlan.length];
        for (int i = 0; i < byPlan.length; i++) {
            int event = byPlan[i];
            rank[event] = i;
            if (isDeparture(event) && runsOn(visitOf(event))) {
                int track = tracks.track(visitOf(event));
                order.append(event, tracks.isSingle(track) ? Math.min(track, DayTracks.otherWay(track)) : track);
            } else if (!isDeparture(event) && runsInto(visitOf(event))) {
                order.append(event, blocks.length + tracks.track(visitOf(event) - 1));
            }
        }
        PlatformPlan plan = new PlatformPlan(day, byPlan, rank);
        firstTrack = plan.firstTracks();
        int[] firstSiding = plan.firstSidings();
        platforms = new Queues(day.visitCount(), firstTrack[firstTrack.length - 1], journal);
        sidings = new Queues(day.visitCount(), firstSiding[firstSiding.length - 1], journal);
        ties = plan.ties;
        for (int visit : plan.turns) {
            platforms.append(visit, firstTrack(visit) + plan.platforms[visit]);
            if (plan.sidings[visit] != NONE) {
                sidings.append(visit, firstSiding[tracks.platforms(visit)] + plan.sidings[visit]);
            }
        }
    }

    boolean runsOn(int visit) {
        return running[visit] != 0;
    }

    boolean runsInto(int visit) {
        return visit > 0 && running[visit - 1] != 0;
    }

    boolean isMade(int visit) {
        return runsOn(visit) || runsInto(visit);
    }

    /** 0 for no limit. */
    int blocks(int track) {
        return blocks[track];
    }

    /** The same, or more where the plan has more trains there. */
    int mostInSection(int track) {
        return blocks[track] == 0 ? 0 : tracks.capacity().room(Resource.blocks(track));
    }

    /** The number of the first platform queue that the visit could use. The others follow it. */
    int firstTrack(int visit) {
        return firstTrack[tracks.platforms(visit)];
    }

    int trackCount(int visit) {
        return tracks.capacity().tracks(tracks.platforms(visit));
    }

    /** {@code NONE} on a track that the tables do not show. */
    int platform(int visit) {
        int platform = platforms.queueOf(visit) - firstTrack(visit);
        return platforms.queueOf(visit) == NONE || (platform > 0 && platform >= trackCount(visit)) ? NONE : platform;
    }

    /** For a visit where a train ends, the one from which it goes on after waiting there; else {@code NONE}. */
    int waitsFor(int end) {
        int start = forms[end];
        return start != NONE && formedBy[start] == end && runsOn(start) && runsInto(end) && tracks.waitsFor(end, start)
                ? start
                : NONE;
    }

    /** The same, where it keeps its platform meanwhile. */
    int keepsPlatformFor(int end) {
        return forms[end] == NONE || tracks.waitsInSiding(end) ? NONE : waitsFor(end);
    }

    /** The same, where the next trip starts from that very track. */
    int handsTrackTo(int end) {
        int start = keepsPlatformFor(end);
        return start != NONE && tracks.platforms(start) == tracks.platforms(end) ? start : NONE;
    }

    /** Has the vehicle that ends at one visit start at the other. Either may be {@code NONE}. */
    void join(int end, int start) {
        if (end != NONE) {
            journal.set(forms, end, start);
            touchPlatform(end);
            if (start != tracks.bookedStart(end)) {
                leaveSiding(end);
            }
        }
        if (start != NONE) {
            journal.set(formedBy, start, end);
            touched.add(arrival(start));
            rejoined.set(start);
        }
    }

    /** False where an edit has left the vehicle somewhere else, so that the trip needs a spare one. */
    boolean canWork(int end, int start) {
        return day.station(end).equals(day.station(start))
                || (day.legIndex(end) == NONE
                        && day.nextWorking(day.run(end))
                                .filter(next -> next.firstVisit() == start)
                                .isPresent());
    }

    void leaveOrder(int event) {
        touchFrom(event);
        order.remove(event);
    }

    void moveBehind(int event, int other) {
        int queue = order.queueOf(event);
        leaveOrder(event);
        order.insert(event, queue, other, order.next(other));
        touchFrom(event);
    }

    /** A departure's links reach back past several trains, so as many behind it are affected. */
    private void touchFrom(int event) {
        int reach = isDeparture(event) && runsOn(visitOf(event)) ? Links.reach(this, tracks.track(visitOf(event))) : 0;
        int each = event;
        for (int i = 0; i <= reach + 1 && each != NONE; i++, each = order.next(each)) {
            touched.add(each);
        }
    }

    void leavePlatform(int visit) {
        touchPlatform(visit);
        platforms.remove(visit);
    }

    void leaveSiding(int end) {
        if (sidings.queueOf(end) != NONE) {
            touched.add(departure(end));
            if (sidings.next(end) != NONE) {
                touched.add(departure(sidings.next(end)));
            }
            sidings.remove(end);
        }
    }

    /** Gives a visit that has no platform its turn at one, between two others. */
    void takePlatform(int visit, int track, int before, int after) {
        platforms.insert(visit, track, before, after);
        touchPlatform(visit);
    }

    private void touchPlatform(int visit) {
        touched.add(arrival(visit));
        if (platforms.next(visit) != NONE) {
            touched.add(arrival(platforms.next(visit)));
        }
    }
}
