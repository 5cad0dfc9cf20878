package taihi.stopplanner.engine.plan;

import taihi.railway.timetable.Train;

/** A rule that a plan breaks. */
public record Breach(Rule rule, Train train, String message) {
    /** The rules, as proto/ describes them. */
    public enum Rule {
        HAZARD,
        REACH,
        CAPACITY,
        ORDER,
        NEEDLESS_STOP,
        RESUME,
        NO_STOP,
        SINGLE_TRACK,
        SPEED,
        LEFT
    }
}
