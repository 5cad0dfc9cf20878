package taihi.flood.engine.water;

/** How the water in a tunnel is worked out. */
public enum Model {
    /** Each point closes at the earlier of the other two's times. */
    BOTH,
    PAPER,
    ROUTED
}
