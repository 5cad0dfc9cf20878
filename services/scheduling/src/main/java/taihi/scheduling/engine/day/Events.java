package taihi.scheduling.engine.day;

/**
 * How events are numbered. A visit is a train at a station of its course, whether it halts or passes. Its arrival and
 * its departure are two events in a row, so the event before any event is the same train's previous one.
 */
public final class Events {
    /** Stands for no visit or event, and for the time of an event that does not take place. */
    public static final int NONE = -1;

    /** No time is put later than this, in seconds of the service day: 30 days. */
    public static final int LATEST = 30 * 86_400;

    private Events() {}

    public static int arrival(int visit) {
        return visit << 1;
    }

    public static int departure(int visit) {
        return (visit << 1) | 1;
    }

    public static int visitOf(int event) {
        return event >> 1;
    }

    public static boolean isDeparture(int event) {
        return (event & 1) == 1;
    }
}
