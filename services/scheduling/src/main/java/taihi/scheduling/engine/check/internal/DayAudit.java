package taihi.scheduling.engine.check.internal;

import static taihi.scheduling.engine.day.Events.LATEST;
import static taihi.scheduling.engine.day.Events.NONE;
import static taihi.scheduling.engine.day.Events.arrival;
import static taihi.scheduling.engine.day.Events.departure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import taihi.railway.audit.Audit;
import taihi.railway.audit.TrainPath;
import taihi.railway.audit.Violation;
import taihi.railway.rules.Passage;
import taihi.railway.timetable.Timeline;
import taihi.scheduling.engine.check.Breach;
import taihi.scheduling.engine.day.Run;
import taihi.scheduling.engine.day.ServiceDay;
import taihi.scheduling.engine.day.Times;
import taihi.scheduling.engine.day.internal.DayRestrictions;

/** Plays a day's times out as paths, one for each unbroken part of a trip, and has them audited. */
public final class DayAudit {
    /**
     * What a train does where its run ends.
     *
     * @param usualEvent the departure by which it would usually leave
     * @param start the visit from which its vehicle goes on, or {@code NONE}
     */
    public record Stay(TrainPath.Ending ending, int until, int usualEvent, int start) {}

    private static final int HALVINGS = 40;

    private final DayRestrictions restrictions;
    private final ServiceDay day;
    private final Times times;
    private final int recoveryPercent;

    /** The first visit of each path, in order. */
    private final int[] starts;

    private final List<TrainPath> paths;

    /** @param stays by the visit where a run ends */
    public DayAudit(DayRestrictions restrictions, Times times, int recoveryPercent, IntFunction<Stay> stays) {
        this.restrictions = restrictions;
        this.times = times;
        this.recoveryPercent = recoveryPercent;
        day = restrictions.day();
        starts = IntStream.range(0, day.visitCount())
                .filter(visit -> times.runsOn(visit) && (visit == 0 || !times.runsOn(visit - 1)))
                .toArray();
        paths = Arrays.stream(starts).mapToObj(first -> path(first, stays)).toList();
    }

    public List<TrainPath> paths() {
        return paths;
    }

    public List<Breach> breaches() {
        return new Audit(restrictions.restrictions(), day.tracks().capacity())
                .ofTimetable(paths, recoveryPercent, LATEST).stream()
                        .map(this::breach)
                        .toList();
    }

    private Breach breach(Violation violation) {
        Run run = day.run(starts[violation.path()]);
        Breach.Rule rule = switch (violation.rule()) {
            case HAZARD, LEFT, RESUME, CLOSED_AHEAD -> Breach.Rule.HAZARD;
            case SPEED, RUNNING_TIME -> Breach.Rule.TOO_FAST;
            case TURNAROUND -> Breach.Rule.VEHICLE;
            default -> Breach.Rule.valueOf(violation.rule().name());
        };
        return new Breach(
                rule, run.firstVisit() + run.trip().course().stationBefore(violation.chainage()), violation.detail());
    }

    private TrainPath path(int first, IntFunction<Stay> stays) {
        Run run = day.run(first);
        int last = first;
        while (times.runsOn(last)) {
            last++;
        }
        Timeline usual = restrictions.usual(run);
        Stay stay = stays.apply(last);
        int next = stay.start == NONE ? NONE : Arrays.binarySearch(starts, stay.start);
        return new TrainPath(
                run.name(),
                run.trip().course(),
                usual,
                isAsUsual(run, first, last) ? usual : actual(usual, first, last),
                Optional.empty(),
                new TrainPath.Stay(
                        stay.ending,
                        stay.until,
                        day.planned(stay.usualEvent),
                        next < 0 ? OptionalInt.empty() : OptionalInt.of(next)),
                restrictions.leadSeconds());
    }

    private boolean isAsUsual(Run run, int first, int last) {
        boolean same = first == run.firstVisit() && last == run.lastVisit();
        for (int event = arrival(first); same && event <= departure(last); event++) {
            same = times.time(event) == day.planned(event);
        }
        // A train that makes up time elsewhere can be on time at every station, and yet slow in between.
        for (int visit = first; same && visit < last; visit++) {
            same = restrictions.passage(visit).slowZones().isEmpty();
        }
        return same;
    }

    private Timeline actual(Timeline usual, int first, int last) {
        List<Timeline.Point> points = new ArrayList<>();
        for (int visit = first; visit <= last; visit++) {
            int chainage = restrictions.chainage(visit);
            int arrives = times.time(arrival(visit));
            int leaves = times.time(departure(visit));
            boolean halts = visit == first || visit == last || leaves > arrives || usual.haltsAt(chainage);
            points.add(new Timeline.Point(chainage, arrives, leaves, halts));
            if (visit < last) {
                addWay(visit, leaves, times.time(arrival(visit + 1)), points);
            }
        }
        return new Timeline(points);
    }

    /**
     * The train runs as near its usual speed as its times allow, and spends what is left at the signal before the
     * next station. Where no speed fits them, it is left to run evenly, and so too fast.
     */
    private void addWay(int visit, int leaves, int arrives, List<Timeline.Point> points) {
        Passage passage = restrictions.passage(visit);
        int planned = restrictions.plannedRunning(visit);
        double seconds = usualSeconds(passage, leaves, arrives - leaves, planned);
        double spare = arrives - leaves - passage.seconds(leaves, seconds);
        if (spare < -1e-6) {
            return;
        }
        List<Timeline.Point> way = passage.changes(leaves, seconds);
        double signal = restrictions.chainage(visit + 1) - Passage.SIGNAL_METRES;
        Timeline.Point start = points.get(points.size() - 1);
        if (spare > 1e-6 && signal > start.chainage()) {
            List<Timeline.Point> all = new ArrayList<>(List.of(start));
            all.addAll(way);
            all.add(new Timeline.Point(signal + Passage.SIGNAL_METRES, arrives - spare, arrives - spare, false));
            double comes = new Timeline(all).reaches(signal);
            way.removeIf(point -> point.chainage() >= signal);
            // Less than a second is only the rounding of its arrival.
            way.add(new Timeline.Point(signal, comes, spare < 1 ? comes : comes + spare, spare >= 1));
        }
        points.addAll(way);
    }

    /** What the run would take with no slow zone: as planned, or as much less as it needs and can be. */
    private double usualSeconds(Passage passage, int leaves, int takes, int planned) {
        if (passage.seconds(leaves, planned) <= takes + 1e-6) {
            return planned;
        }
        double quick = planned * (100.0 - recoveryPercent) / 100;
        double slow = planned;
        for (int i = 0; i < HALVINGS && quick < slow; i++) {
            double middle = (quick + slow) / 2;
            if (passage.seconds(leaves, middle) <= takes + 1e-6) {
                quick = middle;
            } else {
                slow = middle;
            }
        }
        return quick;
    }
}
