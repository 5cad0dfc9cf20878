package taihi.scheduling.engine.day.internal;

import static taihi.scheduling.engine.day.Events.LATEST;
import static taihi.scheduling.engine.day.Events.NONE;
import static taihi.scheduling.engine.day.Events.arrival;
import static taihi.scheduling.engine.day.Events.departure;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import taihi.railway.Seconds;
import taihi.railway.hazard.TrackHazards;
import taihi.railway.network.Course;
import taihi.railway.rules.OperatingRules;
import taihi.railway.rules.Passage;
import taihi.railway.rules.Restrictions;
import taihi.railway.rules.Way;
import taihi.railway.rules.Zone;
import taihi.railway.timetable.Timeline;
import taihi.scheduling.engine.day.Run;
import taihi.scheduling.engine.day.ServiceDay;

/** The restrictions as they bear on each visit, in seconds of one service day. */
public final class DayRestrictions {
    /** Trips that halt at the same stations of one course meet the same zones. */
    private record Pattern(Course course, BitSet halts) {}

    private record Laid(List<Passage> passages, List<List<Zone>> atStations, boolean isFree) {}

    private final ServiceDay day;
    private final Restrictions restrictions;
    private final int leadSeconds;
    private final List<Laid> byRun = new ArrayList<>();

    /** @param leadSeconds how much earlier than forecast every window is taken to begin */
    public DayRestrictions(ServiceDay day, TrackHazards hazards, OperatingRules rules, int leadSeconds) {
        this.day = day;
        this.leadSeconds = leadSeconds;
        restrictions = new Restrictions(day.network(), hazards, rules, Seconds.of(day.instant(0)));
        Map<Course, Laid> firstOfCourse = new HashMap<>();
        Map<Pattern, Laid> known = new HashMap<>();
        for (Run run : day.runs()) {
            Laid first = firstOfCourse.computeIfAbsent(run.trip().course(), unused -> lay(run));
            byRun.add(first.isFree ? first : known.computeIfAbsent(pattern(run), unused -> lay(run)));
        }
    }

    private static Pattern pattern(Run run) {
        Course course = run.trip().course();
        BitSet halts = new BitSet();
        for (int i = 0; i < course.stationCount(); i++) {
            halts.set(i, run.trip().timeline().haltsAt(course.chainage(i)));
        }
        return new Pattern(course, halts);
    }

    private Laid lay(Run run) {
        Way way = way(run);
        int legs = run.lastVisit() - run.firstVisit();
        return new Laid(
                IntStream.range(0, legs).mapToObj(way::passage).toList(),
                IntStream.rangeClosed(0, legs).mapToObj(way::atStation).toList(),
                way.zones().isEmpty() && way.slowZones().isEmpty());
    }

    public ServiceDay day() {
        return day;
    }

    public Restrictions restrictions() {
        return restrictions;
    }

    public int leadSeconds() {
        return leadSeconds;
    }

    public Way way(Run run) {
        return restrictions.along(run.trip().course(), usual(run), leadSeconds, Double.NEGATIVE_INFINITY);
    }

    /** The run as planned, with a point at every station. */
    public Timeline usual(Run run) {
        List<Timeline.Point> points = new ArrayList<>(run.lastVisit() - run.firstVisit() + 1);
        for (int visit = run.firstVisit(); visit <= run.lastVisit(); visit++) {
            int chainage = chainage(visit);
            points.add(new Timeline.Point(
                    chainage,
                    day.planned(arrival(visit)),
                    day.planned(departure(visit)),
                    visit == run.lastVisit() || run.trip().timeline().haltsAt(chainage)));
        }
        return new Timeline(points);
    }

    public int chainage(int visit) {
        Run run = day.run(visit);
        return run.trip().course().chainage(visit - run.firstVisit());
    }

    /** Whether no window lies anywhere on the run's course. */
    public boolean isFree(Run run) {
        return byRun.get(run.index()).isFree;
    }

    /** The run from the visit to its next. */
    public Passage passage(int visit) {
        Run run = day.run(visit);
        return byRun.get(run.index()).passages.get(visit - run.firstVisit());
    }

    /** The zones that forbid standing at the visit. */
    public List<Zone> at(int visit) {
        Run run = day.run(visit);
        return byRun.get(run.index()).atStations.get(visit - run.firstVisit());
    }

    public int plannedRunning(int visit) {
        return day.planned(arrival(visit + 1)) - day.planned(departure(visit));
    }

    /** How long a train that leaves the visit at the time takes to its next, where it would else take so long. */
    public int running(int visit, int leaves, int usualSeconds) {
        Passage passage = passage(visit);
        return passage.slowZones().isEmpty() ? usualSeconds : whole(passage.seconds(leaves, usualSeconds));
    }

    /** Whether a train that runs from the visit at these times is still in the zone when that starts. */
    public boolean isTooLate(int visit, Zone zone, int leaves, int arrives) {
        return passage(visit).clears(zone, leaves, arrives, plannedRunning(visit), onwardPace(visit))
                > zone.start() + 1e-6;
    }

    /** In seconds a metre, from the visit after this one. */
    public double onwardPace(int visit) {
        return day.legIndex(visit + 1) == NONE
                ? 0
                : (double) plannedRunning(visit + 1) / (chainage(visit + 2) - chainage(visit + 1));
    }

    /** When a train that is too late for the zone may leave the visit. */
    public int opens(int visit, Zone zone) {
        int waits = visit;
        while (waits > day.run(visit).firstVisit() && !day.tracks().mayWaitAt(waits)) {
            waits--;
        }
        int leaves = day.planned(departure(visit));
        return secondFrom(passage(visit)
                .opens(zone, leaves, day.planned(arrival(visit + 1)), leaves - day.planned(departure(waits))));
    }

    /** Rounds a time up, but not for a rounding error. */
    public static int whole(double seconds) {
        return (int) Math.ceil(seconds - 1e-6);
    }

    /** The first second from the time on, kept within what times can be. */
    public static int secondFrom(double time) {
        return Math.max(-1, whole(Math.min(LATEST, time)));
    }

    /** The last second up to the time, in the same way. */
    public static int secondUpTo(double time) {
        return (int) Math.floor(Math.max(-1, Math.min(LATEST, time)));
    }

    /** The first time in a range for which a test holds that then holds for ever; else the end of the range. */
    public static int first(int from, int until, IntPredicate holds) {
        int low = from;
        for (int high = until; low < high; ) {
            int middle = low + (high - low) / 2;
            if (holds.test(middle)) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        return low;
    }
}
