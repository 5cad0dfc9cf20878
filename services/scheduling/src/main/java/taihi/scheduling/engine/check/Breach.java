package taihi.scheduling.engine.check;

/** A rule that a timetable breaks, at a visit. */
public record Breach(Rule rule, int visit, String detail) {
    public enum Rule {
        EARLY,
        TOO_FAST,
        HEADWAY,
        OVERTAKING,
        PLATFORM,
        BLOCK,
        SINGLE_TRACK,
        VEHICLE,
        TURNBACK,
        HAZARD,
        DELAY_IGNORED,
        PAST_CHANGED,
        SHIFT,
        NO_STOP
    }
}
