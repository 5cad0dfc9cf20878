package taihi.stopplanner.engine.live;

/** How the plan knows where a train is. */
public enum Tracking {
    TIMETABLE,
    /** By the timetable, and the orders that it is taken to have obeyed. */
    ORDERS,
    LIVE,
    /** It was heard, but not lately. */
    SILENT
}
