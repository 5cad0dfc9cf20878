package taihi.scheduling.engine.graph;

import static taihi.scheduling.engine.day.Events.NONE;
import static taihi.scheduling.engine.day.Events.visitOf;

import java.util.List;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The time of each event: the longest path to it. After a change, only events whose inputs moved are worked out again. */
final class Timing {
    static final List<Cause> FLOORS = List.of(Cause.PLAN, Cause.DELAY, Cause.HOLD, Cause.NOW);

    final int[] times;

    /** What the plan, delays and holds allow, and which of {@link #FLOORS} each is. */
    final int[] floors;

    final int[] floorCauses;

    @Nullable
    ClosureHolds holds;

    private final Layout layout;

    private final PackedLinks packed;
    private final TopologicalOrder order;
    private final IntConsumer again = this::again;

    private final Agenda agenda;
    private long worked;

    Timing(Layout layout, Links links, TopologicalOrder order) {
        this.layout = layout;

        this.order = order;
        packed = new PackedLinks(layout, links);
        floors = IntStream.range(0, layout.day.eventCount())
                .map(layout.day::planned)
                .toArray();
        floorCauses = new int[floors.length];
        times = new int[floors.length];
        agenda = new Agenda(times.length);
    }

    /** How many times an event has been worked out. */
    long worked() {
        return worked;
    }

    void raise(int event, int seconds, Cause cause) {
        if (seconds > floors[event]) {
            layout.journal.set(floors, event, seconds);
            layout.journal.set(floorCauses, event, FLOORS.indexOf(cause));
            again(event);
        }
    }

    /** For an event whose links have changed. */
    void relink(int event) {
        packed.refresh(event);
        again(event);
    }

    void again(int event) {
        agenda.add(order.rank(event));
    }

    /** Drops what is pending, after the changes that led to it have been undone. */
    void forget() {
        agenda.clear();
    }

    /** Works out every event afresh. */
    void passOverAll() {
        ClosureHolds closed = holds;
        if (closed != null) {
            closed.lift();
        }
        forget();
        for (int rank = 0; rank < times.length; rank++) {
            int event = order.event(rank);
            layout.journal.set(times, event, earliest(event));
        }
        worked += times.length;
        if (closed != null) {
            closed.reviewAll();
            settle();
        }
    }

    void settle() {
        ClosureHolds closed = holds;
        if (closed != null) {
            closed.beginSettling();
        }
        for (int rank = agenda.take(); rank != NONE; rank = agenda.take()) {
            int event = order.event(rank);
            int time = earliest(event);
            int before = times[event];
            worked++;
            layout.journal.set(times, event, time);
            if (time == NONE) {
                continue;
            }
            if (time != before) {
                // A delay goes no further along a link with slack enough, which is most of them.
                packed.outOf(event, time > before ? time : Integer.MAX_VALUE, times, again);
            }
            if (closed != null && closed.isNear(visitOf(event))) {
                if (time < before) {
                    closed.review(event);
                }
                closed.check(event);
            }
        }
    }

    private int earliest(int event) {
        int time = packed.earliest(event, floors[event], times);
        ClosureHolds closed = holds;
        if (closed != null && time != NONE && closed.isNear(visitOf(event))) {
            time = Math.max(time, Math.max(closed.floor(event), closed.slowed(event)));
        }
        return time;
    }
}
