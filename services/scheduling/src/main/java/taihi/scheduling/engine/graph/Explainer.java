package taihi.scheduling.engine.graph;

import static taihi.scheduling.engine.day.Events.NONE;
import static taihi.scheduling.engine.day.Events.visitOf;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import taihi.railway.hazard.HazardWindow;
import taihi.railway.rules.Zone;

/** Follows the longest path back from an event, to say why it is late. */
final class Explainer {
    private final Layout layout;
    private final Links links;
    private final Timing timing;

    Explainer(Layout layout, Links links, Timing timing) {
        this.layout = layout;
        this.links = links;
        this.timing = timing;
    }

    /** From the first cause to the event itself. Empty for an event that is on time. */
    List<Step> chain(int event) {
        List<Step> steps = new ArrayList<>();
        for (Step step = binding(event); step.cause() != Cause.PLAN; step = binding(step.earlier())) {
            steps.add(step);
            if (step.earlier() == NONE) {
                break;
            }
        }
        Collections.reverse(steps);
        return steps;
    }

    /** What sets the event's time. Of several that set the same, one from outside the graph is named first. */
    Step binding(int event) {
        int time = timing.times[event];
        if (time <= layout.day.planned(event)) {
            return new Step(event, Cause.PLAN, NONE);
        }
        Cause floor = Timing.FLOORS.get(timing.floorCauses[event]);
        if (time == timing.floors[event] && floor != Cause.NOW) {
            return new Step(event, floor, NONE);
        }
        ClosureHolds holds = timing.holds;
        int count = links.into(event);
        for (int i = 0; i < count; i++) {
            if (timing.times[links.from[i]] + links.seconds[i] == time) {
                return new Step(event, links.cause(links.from[i], event), links.from[i]);
            }
        }
        if (holds != null && time == holds.floor(event)) {
            Optional<HazardWindow> window = holds.reason(event);
            return new Step(event, window.isPresent() ? Cause.CLOSURE : Cause.NO_STOP, NONE, window);
        }
        if (holds != null && time == holds.slowed(event)) {
            Optional<HazardWindow> zone = holds.closures.restrictions.passage(visitOf(event) - 1).slowZones().stream()
                    .filter(each -> each.end() > timing.times[event - 1])
                    .min(Comparator.comparingDouble(Zone::start))
                    .map(Zone::window);
            return new Step(event, Cause.SLOW_ZONE, event - 1, zone);
        }
        return new Step(event, Cause.NOW, NONE);
    }
}
