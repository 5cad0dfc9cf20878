package taihi.scheduling.engine.graph;

import static taihi.scheduling.engine.day.Events.NONE;
import static taihi.scheduling.engine.day.Events.arrival;
import static taihi.scheduling.engine.day.Events.isDeparture;
import static taihi.scheduling.engine.day.Events.visitOf;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import taihi.railway.network.Network;
import taihi.railway.network.SectionTraits;
import taihi.scheduling.engine.day.ServiceDay;

/**
 * Who follows whom: the part of the event graph that edits rearrange. Each direction of a section has a queue of
 * departures into it and one of arrivals out of it; on single track both directions share the first. Each platform has
 * a queue of visits. The links follow from these, in {@link Links}.
 */
final class Layout {
    final ServiceDay day;
    final Journal journal;
    final Queues order;
    final Queues platforms;

    /** By visit: 1 where the train runs on to its next. */
    final int[] running;

    /** By visit: where a train starts, the visit at which its vehicle ended before; and the other way round. */
    final int[] formedBy;

    final int[] forms;

    /** Events whose incoming links have changed since the last settling. */
    final List<Integer> touched = new ArrayList<>();

    /** Every visit that an edit has taken a vehicle from or given one to, even if it has been undone since. */
    final BitSet rejoined = new BitSet();

    private final int[] firstTrack;
    private final SectionTraits[] traits;

    /** Lays the trains out as planned. {@code byPlan} has every event, in the order of the plan. */
    Layout(ServiceDay day, int[] byPlan, Journal journal) {
        this.day = day;
        this.journal = journal;
        Network network = day.network();
        traits = network.sections().stream().map(network::traits).toArray(SectionTraits[]::new);
        firstTrack = new int[network.platformGroupCount() + 1];
        for (int group = 0; group < network.platformGroupCount(); group++) {
            firstTrack[group + 1] = firstTrack[group] + network.tracks(group);
        }
        running = IntStream.range(0, day.visitCount())
                .map(visit -> day.legIndex(visit) == NONE ? 0 : 1)
                .toArray();
        formedBy = Queues.empty(day.visitCount());
        forms = Queues.empty(day.visitCount());
        order = new Queues(day.eventCount(), traits.length * 4, journal);
        platforms = new Queues(day.visitCount(), firstTrack[network.platformGroupCount()], journal);
        int[] rank = new int[byPlan.length];
        for (int i = 0; i < byPlan.length; i++) {
            int event = byPlan[i];
            rank[event] = i;
            if (isDeparture(event) && runsOn(visitOf(event))) {
                int leg = day.legIndex(visitOf(event));
                order.append(event, isSingle(leg) ? leg & ~1 : leg);
            } else if (!isDeparture(event) && runsInto(visitOf(event))) {
                order.append(event, traits.length * 2 + day.legIndex(visitOf(event) - 1));
            }
        }
        new PlatformPlan(this, rank).assign(byPlan);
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

    boolean isSingle(int leg) {
        return traits[leg >> 1].tracks() == 1;
    }

    /** 0 for no limit. */
    int blocks(int leg) {
        return traits[leg >> 1].blocks().orElse(0);
    }

    /** The number of the first platform queue that the visit could use. The others follow it. */
    int firstTrack(int visit) {
        return firstTrack[day.platformGroup(visit)];
    }

    int trackCount(int visit) {
        return day.network().tracks(day.platformGroup(visit));
    }

    int platform(int visit) {
        return platforms.queueOf(visit) == NONE ? NONE : platforms.queueOf(visit) - firstTrack(visit);
    }

    /** Has the vehicle that ends at one visit start at the other. Either may be {@code NONE}. */
    void join(int end, int start) {
        if (end != NONE) {
            journal.set(forms, end, start);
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
        int reach = isDeparture(event) && runsOn(visitOf(event)) ? Links.reach(this, day.legIndex(visitOf(event))) : 0;
        int each = event;
        for (int i = 0; i <= reach + 1 && each != NONE; i++, each = order.next(each)) {
            touched.add(each);
        }
    }

    void leavePlatform(int visit) {
        touchPlatform(visit);
        platforms.remove(visit);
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
