package taihi.railway.rules;

import java.util.ArrayList;
import java.util.List;
import taihi.railway.geo.Span;
import taihi.railway.timetable.Timeline;

/**
 * A run from one station to the next, for a planner that sets only the times at stations. Such a planner cannot say
 * where the train is in between, so it sends one only into a section that stays open until the train is through.
 */
public final class Passage {
    /** A train that takes longer than its run needs waits this far short of the station. */
    public static final int SIGNAL_METRES = 1;

    private static final double NO_TIME = Double.NEGATIVE_INFINITY;

    private final int from;
    private final int to;
    private final List<Zone> zones = new ArrayList<>();
    private final List<Zone> slowZones;
    private final SlowRunning slow;
    private final SlowRunning slowBeyond;

    Passage(int from, int to, List<Zone> all, SlowRunning limits) {
        this.from = from;
        this.to = to;
        slowBeyond = limits;
        for (Zone zone : all) {
            // The tail of a train that passes a station is counted with the section that it trails in.
            boolean counted = zone.platform() == from && zone.to() <= to - SIGNAL_METRES;
            if (zone.from() < to && zone.to() > from && !counted) {
                zones.add(zone);
            }
        }
        slowZones = limits.zones.stream()
                .filter(zone -> zone.from() < to && zone.to() > from)
                .toList();
        slow = SlowRunning.between(from, to, slowZones);
    }

    /** Those that can bar the run. */
    public List<Zone> zones() {
        return zones;
    }

    public List<Zone> slowZones() {
        return slowZones;
    }

    /** How long the run takes, where it would take {@code usualSeconds} with no slow zone. */
    public double seconds(double leaves, double usualSeconds) {
        return usualSeconds + slow.lost(from, to, leaves, pace(usualSeconds), NO_TIME, null);
    }

    /** The longest that it can take: with all its slow zones in force at once. */
    public double slowestSeconds(double usualSeconds) {
        List<Span> parts = slow.zones.stream()
                .map(zone -> new Span(Math.max(from, zone.from()), Math.min(to, zone.to())))
                .toList();
        double metres = Span.merged(parts, 0).stream()
                .mapToDouble(part -> part.to() - part.from())
                .sum();
        return usualSeconds + metres * Math.max(0, SlowRunning.SLOW_PACE - pace(usualSeconds));
    }

    /** The departures at which the train meets a slow zone, as open ranges. */
    public List<Span> slowDepartures(double usualSeconds) {
        double pace = pace(usualSeconds);
        return slow.zones.stream()
                .map(zone -> new Span(
                        zone.start() - (Math.min(to, zone.to()) - from) * pace,
                        zone.end() - Math.max(0, zone.from() - from) * pace))
                .toList();
    }

    /** Where its speed changes on the way. */
    public List<Timeline.Point> changes(double leaves, double usualSeconds) {
        List<Timeline.Point> changes = new ArrayList<>();
        slow.lost(from, to, leaves, pace(usualSeconds), NO_TIME, changes);
        return changes;
    }

    /**
     * When the train is sure to be out of one of the {@link #zones}. If that is after the zone's start, it must not
     * leave before the zone {@link #opens}.
     *
     * @param onwardPace in seconds a metre, beyond a station that it passes
     */
    public double clears(Zone zone, double leaves, double arrives, double usualSeconds, double onwardPace) {
        if (zone.platform() == to && zone.to() > to) {
            return arrives
                    + (zone.to() - to) * onwardPace
                    + slowBeyond.lost(to, zone.to(), arrives, onwardPace, NO_TIME, null);
        }
        if (zone.far() > from || zone.to() > to - SIGNAL_METRES) {
            return arrives;
        }
        double pace = pace(usualSeconds);
        return Math.min(
                arrives, leaves + (zone.to() - from) * pace + slow.lost(from, zone.to(), leaves, pace, NO_TIME, null));
    }

    /**
     * When a train that the zone bars may leave. It does not set out before the zone's end, since no forecast's end is
     * sure, unless its timetable gets it to the zone only afterwards.
     *
     * @param approachSeconds how long it takes to get here from the last station at which it may wait
     */
    public double opens(Zone zone, double usuallyLeaves, double usuallyArrives, double approachSeconds) {
        boolean overInTime = (zone.near() >= to ? usuallyArrives : usuallyLeaves) >= zone.end();
        return overInTime ? Math.min(zone.end(), usuallyLeaves) : zone.end() + approachSeconds;
    }

    private double pace(double usualSeconds) {
        return usualSeconds / (to - from);
    }
}
