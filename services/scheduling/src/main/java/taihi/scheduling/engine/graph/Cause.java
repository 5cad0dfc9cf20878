package taihi.scheduling.engine.graph;

/** What can set the time of an event. */
public enum Cause {
    /** No event is earlier than planned. */
    PLAN,
    RUNNING,
    DWELL,
    /** The train ahead into or out of the section. */
    HEADWAY,
    /** The last train at the same platform. */
    PLATFORM,
    /** The section has no free block. */
    BLOCK,
    /** A train coming the other way on single track. */
    SINGLE_TRACK,
    /** The vehicle's previous trip. */
    TURNAROUND,
    DELAY,
    HOLD,
    CLOSURE,
    SLOW_ZONE,
    /** What has not happened by now cannot happen before now. */
    NOW,
    /** The train may not be kept where it would next have to wait. */
    NO_STOP
}
