package taihi.scheduling.engine.graph;

import taihi.scheduling.engine.day.Events;

/** A change to the day, by visits. See {@link Events}. */
public sealed interface Edit {
    /** The train that changes, and where. */
    int visit();
    /** The train leaves no sooner than planned plus the seconds. */
    record Delay(int visit, int seconds) implements Edit {}

    /** The train leaves no sooner than this time. */
    record Hold(int visit, int untilSeconds) implements Edit {}

    /**
     * Of two trains that leave by the same track, the first lets the other go ahead, and any between them. They keep
     * that order as far as they run together. On single track they may be opposed, and then cross at another station.
     */
    record Swap(int visit, int otherVisit) implements Edit {}

    /** @param platform from 0, among the station's tracks for the train's direction */
    record ChangePlatform(int visit, int platform) implements Edit {}

    /** The train does not run on from this visit. From its first, it does not run at all. */
    record Cancel(int visit) implements Edit {}

    /**
     * The train ends at {@code visit}, reverses and works another trip on from {@code returnVisit}, at the same
     * station. Where {@code farVisit} and {@code returnFarVisit} are given, that trip's own train runs as far as the
     * second, reverses, and works the first trip on from the first. Else neither trip runs beyond the station.
     */
    record TurnShort(int visit, int returnVisit, int farVisit, int returnFarVisit) implements Edit {
        public TurnShort(int visit, int returnVisit) {
            this(visit, returnVisit, Events.NONE, Events.NONE);
        }
    }
}
