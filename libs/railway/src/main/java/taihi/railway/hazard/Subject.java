package taihi.railway.hazard;

/** What a forecast speaks of. Of anything else it says nothing, not even that it is clear. */
public enum Subject {
    /** Any kind of danger, water included. */
    ANY,
    /** Wind and gusts over a region. */
    STORM,
    /** The wind at anemometers, and nowhere else. */
    ANEMOMETERS,
    /** The rain at gauges, and nowhere else. */
    RAIN_GAUGES,
    /** The water in one tunnel, and nowhere else. */
    TUNNEL;

    /** Whether such a forecast can show a region to be clear. */
    public boolean isRegional() {
        return this == ANY || this == STORM;
    }
}
