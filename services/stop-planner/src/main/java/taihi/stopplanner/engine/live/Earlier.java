package taihi.stopplanner.engine.live;

import java.util.Map;
import taihi.stopplanner.engine.plan.Action;

/**
 * The last plan, as far as the next one needs it.
 *
 * @param orders by train id
 */
public record Earlier(double at, Map<String, Entry> orders) {
    public static final Earlier NONE = new Earlier(0, Map.of());

    /**
     * @param placeId empty for a train that ran on
     * @param offsetMetres on open line, from the station before
     * @param delaySeconds behind its timetable, where it was then
     * @param followed true where the train is taken to have done as it was told
     * @param accepted true where a dispatcher has made the order theirs
     * @param offTimetable true where earlier orders, and no report, account for its delay
     */
    public record Entry(
            Action action,
            String placeId,
            double offsetMetres,
            double arrive,
            double resume,
            double delaySeconds,
            boolean followed,
            boolean accepted,
            boolean offTimetable,
            boolean exposed) {}
}
