package taihi.scheduling.engine.solve;

import static taihi.scheduling.engine.day.Events.NONE;
import static taihi.scheduling.engine.day.Events.isDeparture;
import static taihi.scheduling.engine.day.Events.visitOf;

import java.util.BitSet;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import taihi.scheduling.engine.day.Events;
import taihi.scheduling.engine.day.ServiceDay;
import taihi.scheduling.engine.day.Working;
import taihi.scheduling.engine.graph.EventGraph;

/** What has happened already when the dispatcher acts, and that no plan may change. */
final class Past {
    final int now;

    private final EventGraph graph;
    private final Working untouched;
    private final int withoutVehicle;

    /** @param at when the dispatcher acts; else when the first train should have moved and did not */
    Past(EventGraph graph, OptionalInt at) {
        this.graph = graph;
        untouched = graph.working();
        withoutVehicle = graph.startsWithoutVehicle().size();
        ServiceDay day = graph.day();
        now = at.orElseGet(() -> IntStream.range(0, day.eventCount())
                .filter(event -> graph.time(event) != day.planned(event))
                .map(day::planned)
                .min()
                .orElse(Events.LATEST));
    }

    /** A train that arrives at this very second is at its platform; one that is about to leave can still be held. */
    boolean has(int event) {
        int time = untouched.time(event);
        return time != NONE
                && (time < now || (time == now && !isDeparture(event) && untouched.runsInto(visitOf(event))));
    }

    /** Whether the edits since the mark leave the past alone, and every trip a vehicle. */
    boolean allows(BitSet changed) {
        for (int event = changed.nextSetBit(0); event >= 0; event = changed.nextSetBit(event + 1)) {
            int time = isDeparture(event) && untouched.runsOn(visitOf(event)) && !graph.runsOn(visitOf(event))
                    ? NONE
                    : graph.time(event);
            boolean unused = time == NONE && !isDeparture(event) && !untouched.runsInto(visitOf(event));
            if (time != untouched.time(event) && !unused && (has(event) || (time != NONE && time < now))) {
                return false;
            }
        }
        return graph.startsWithoutVehicle().size() <= withoutVehicle;
    }
}
