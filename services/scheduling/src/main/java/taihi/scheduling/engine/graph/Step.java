package taihi.scheduling.engine.graph;

import java.util.Optional;
import taihi.railway.hazard.HazardWindow;

/**
 * Why an event is when it is.
 *
 * @param earlier the event that it waited for, or {@link Events#NONE}
 * @param window the hazard, for a closure or a slow zone
 */
public record Step(int event, Cause cause, int earlier, Optional<HazardWindow> window) {
    Step(int event, Cause cause, int earlier) {
        this(event, cause, earlier, Optional.empty());
    }

    /** Whether the train only carried on a delay that it already had. */
    public boolean isCarried() {
        return cause == Cause.RUNNING || cause == Cause.DWELL;
    }
}
