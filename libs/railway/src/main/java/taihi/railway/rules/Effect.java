package taihi.railway.rules;

/** What a restriction does to a train that has any part in it. */
public enum Effect {
    /** It may stand, but not move. */
    NO_MOVING,
    /** It may not move, and may stand only with its front at a station. */
    NO_STANDING_ON_LINE,
    /** It may not be there at all. */
    NO_STANDING,
    /** It keeps to {@link OperatingRules#SLOW_KILOMETRES_PER_HOUR}. */
    SLOW;

    public boolean forbidsStanding(boolean atStation) {
        return this == NO_STANDING || (this == NO_STANDING_ON_LINE && !atStation);
    }
}
