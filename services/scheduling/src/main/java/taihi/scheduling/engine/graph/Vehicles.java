package taihi.scheduling.engine.graph;

import static taihi.scheduling.engine.day.Events.NONE;
import static taihi.scheduling.engine.day.Events.arrival;
import static taihi.scheduling.engine.day.Events.departure;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Collectors;
import taihi.railway.network.Station;
import taihi.scheduling.engine.day.Run;
import taihi.scheduling.engine.day.ServiceDay;

/** Which vehicle works which trip, and where edits have left a trip without one. */
final class Vehicles {
    private final Layout layout;
    private final ServiceDay day;
    private final BitSet fromDepot = new BitSet();

    /** Joins each trip to its vehicle's next. A join that the plan's own times rule out is dropped. */
    Vehicles(Layout layout, TopologicalOrder order) {
        this.layout = layout;
        day = layout.day;
        for (Run run : day.runs()) {
            int start = day.nextWorking(run).map(Run::firstVisit).orElse(NONE);
            if (start != NONE && day.planned(arrival(start)) >= day.planned(departure(run.lastVisit()))) {
                layout.join(run.lastVisit(), start);
                if (!order.admit(arrival(start)).isEmpty()) {
                    layout.join(run.lastVisit(), NONE);
                    layout.join(NONE, start);
                }
            }
        }
        day.runs().forEach(run -> fromDepot.set(run.firstVisit(), layout.formedBy[run.firstVisit()] == NONE));

        layout.rejoined.clear();
    }

    /** The visit at which the vehicle that starts here ended before, or {@code NONE}. */
    int formedBy(int visit) {
        int end = layout.formedBy[visit];
        return end != NONE && layout.canWork(end, visit) ? end : NONE;
    }

    List<Integer> startsWithout() {
        // A vehicle whose first trip is cancelled is still at that station, for another.
        List<Station> idle = layout.rejoined.stream()
                .filter(visit -> fromDepot.get(visit) && !layout.runsOn(visit))
                .mapToObj(day::station)
                .collect(Collectors.toCollection(ArrayList::new));
        List<Integer> without = new ArrayList<>();
        for (int visit : layout.rejoined.stream().toArray()) {
            boolean starts = layout.runsOn(visit) && !layout.runsInto(visit);
            if (starts && !fromDepot.get(visit) && formedBy(visit) == NONE && !idle.remove(day.station(visit))) {
                without.add(visit);
            }
        }
        return without;
    }
}
