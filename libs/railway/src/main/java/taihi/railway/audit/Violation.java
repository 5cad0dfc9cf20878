package taihi.railway.audit;

/**
 * A rule that a train breaks.
 *
 * @param path the train's index among the audited paths
 * @param detail what it does, in words that follow its name
 */
public record Violation(Rule rule, int path, double chainage, String detail) {
    /** The rules. Each holds for orders, for timetables, or for both. */
    public enum Rule {
        /** Both: no train moves or stands where a restriction forbids it. */
        HAZARD,
        /** Both: no train is left between two trips where a restriction will forbid standing. */
        LEFT,
        /** Both: no train goes on from a wait into a restriction, or before the trains that block it. */
        RESUME,
        /** Both: every train keeps the limit of a slow zone. */
        SPEED,
        /** Both: no train is kept where stopping is forbidden, or at a platform that it cannot reach. */
        NO_STOP,
        /** Both: no station holds more trains than it has tracks, those that wait to turn included. */
        PLATFORM,
        /** Both: no section holds more trains than it has blocks, and trains that stand in it do not overlap. */
        BLOCK,
        /** Both: no train enters a single line while one coming the other way is on it. */
        SINGLE_TRACK,
        /** Both: no train gets past another on open line, or through a full station. */
        OVERTAKING,
        /** Orders: no train reverses, or stops sooner than it can brake. */
        BRAKING,
        /** Orders: a train with nothing in its way runs on. */
        NEEDLESS_STOP,
        /** Timetables: a train is sent only into a section that stays open until it is through. */
        CLOSED_AHEAD,
        /** Timetables: trains keep their distance into and out of each section. */
        HEADWAY,
        /** Timetables: no run or halt is quicker than it can be. */
        RUNNING_TIME,
        /** Timetables: no trip leaves before its vehicle has come and is ready. */
        TURNAROUND,
        /** Timetables: a train turns short only where it can reverse. */
        TURNBACK
    }
}
