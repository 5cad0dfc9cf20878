package taihi.railway.audit;

import static taihi.railway.audit.Audit.SLACK_SECONDS;

import java.util.ArrayList;
import java.util.List;
import taihi.railway.audit.Violation.Rule;
import taihi.railway.network.Course;
import taihi.railway.network.Leg;
import taihi.railway.network.Station;
import taihi.railway.rules.Effect;
import taihi.railway.rules.OperatingRules;
import taihi.railway.rules.Restriction;
import taihi.railway.rules.Restrictions;
import taihi.railway.timetable.Timeline;

/** Plays one train's journey, piece by piece, and notes each restriction that it is in. */
final class Weather {
    private static final double LIMIT_METRES_PER_SECOND = OperatingRules.SLOW_METRES_PER_SECOND * 1.0001;

    /** A restriction on the course from one chainage to another. */
    private record Extent(Restriction restriction, double near, double far, double start, double end) {
        boolean isInForce(double from, double until, double slack) {
            return from < end - slack && until > start + slack;
        }

        String name() {
            return "the " + restriction.window().kind().word() + " of "
                    + restriction.window().origin();
        }
    }

    /** Takes a place where the train is in a restriction, and whether it stands there. */
    private interface Meetings {
        void add(Extent extent, double chainage, boolean standing);
    }

    private final Restrictions restrictions;
    private final TrainPath path;
    private final double since;
    private final double until;
    private final List<Extent> stops = new ArrayList<>();
    private final List<Extent> limits = new ArrayList<>();

    Weather(Restrictions restrictions, TrainPath path, double since, double until) {
        this.restrictions = restrictions;
        this.path = path;
        this.since = since;
        this.until = until;
        Course course = path.course();
        for (int i = 0; i < course.legs().size(); i++) {
            Leg leg = course.legs().get(i);
            if (i == 0 || !leg.from().equals(course.legs().get(i - 1).to())) {
                addStation(leg.from(), course.chainage(i));
            }
            for (Restriction each : restrictions.on(leg.section())) {
                add(
                        each,
                        course.chainage(i) + leg.orient(leg.forward() ? each.fromMetres() : each.toMetres()),
                        course.chainage(i) + leg.orient(leg.forward() ? each.toMetres() : each.fromMetres()));
            }
            addStation(leg.to(), course.chainage(i + 1));
        }
    }

    private void addStation(Station station, double chainage) {
        for (Restriction each : restrictions.at(station)) {
            add(each, chainage, chainage);
        }
    }

    private void add(Restriction each, double near, double far) {
        Extent extent = new Extent(each, near, far, each.start() - path.earlierSeconds(), Math.min(each.end(), until));
        if (extent.end > since && extent.start < extent.end) {
            (each.effect() == Effect.SLOW ? limits : stops).add(extent);
        }
    }

    /** Whether the train would meet nothing if it were left alone. */
    boolean isUsuallyClear() {
        Timeline usual = path.usual();
        for (Extent extent : stops) {
            List<Double> met = new ArrayList<>();
            play(usual, extent, 0, (unused, chainage, standing) -> met.add(chainage));
            if (!met.isEmpty() || isLeftIn(extent, usual, path.stay().usuallyUntil(), 0)) {
                return false;
            }
        }
        return true;
    }

    void check(Report report) {
        Timeline actual = path.actual();
        for (Extent extent : stops) {
            play(actual, extent, SLACK_SECONDS, (met, chainage, standing) -> judge(met, chainage, standing, report));
            checkStay(extent, report);
            path.stop().ifPresent(stop -> checkResume(extent, stop, report));
        }
        limits.forEach(limit -> checkSpeed(limit, report));
        checkLeavingEmpty(report);
    }

    private void judge(Extent extent, double chainage, boolean standing, Report report) {
        if (standing ? chainage > path.stopsAt() : chainage >= path.stopsAt()) {
            report.addFirst(Rule.RESUME, chainage, "resumes into " + extent.name());
        } else if (path.isHeld()) {
            report.addFirst(Rule.LEFT, chainage, "is left in " + extent.name());
        } else {
            report.addFirst(Rule.HAZARD, chainage, (standing ? "stands in " : "runs into ") + extent.name());
        }
    }

    /** A train that has had to wait does not set out toward a restriction before that is over, unless it beats it. */
    private void checkResume(Extent extent, TrainPath.Stop stop, Report report) {
        double clearAt = clearAt(extent, path.actual());
        if (clearAt > stop.chainage()
                && stop.chainage() < path.lastChainage()
                && extent.isInForce(stop.resume(), path.actual().reaches(clearAt), SLACK_SECONDS)) {
            report.addFirst(Rule.RESUME, stop.chainage(), "resumes toward " + extent.name());
        }
    }

    private void checkStay(Extent extent, Report report) {
        Timeline actual = path.actual();
        TrainPath.Stay stay = path.stay();
        if (path.stop().isEmpty()) {
            if (isLeftIn(extent, actual, stay.until(), SLACK_SECONDS)) {
                report.addFirst(Rule.LEFT, path.lastChainage(), "is left in " + extent.name());
            }
        } else if (path.stopsAt() < path.lastChainage()) {
            double leaves = actual.end() + stay.usuallyUntil() - path.usual().end();
            if (isLeftIn(extent, actual, leaves, SLACK_SECONDS)) {
                report.addFirst(Rule.RESUME, path.lastChainage(), "resumes into " + extent.name());
            }
        }
    }

    private boolean isLeftIn(Extent extent, Timeline run, double leaves, double slack) {
        return leaves > Math.max(run.end(), since)
                && extent.isInForce(run.end(), leaves, slack)
                && forbidsStanding(extent, run, run.point(run.size() - 1).chainage());
    }

    /** A train that was parked short of its trip's end gets there empty afterwards. */
    private void checkLeavingEmpty(Report report) {
        TrainPath.Stay stay = path.stay();
        if (stay.ending() != TrainPath.Ending.PARKED || stay.next().isPresent() || stay.until() >= until) {
            return;
        }
        double parked = path.lastChainage();
        Timeline empty = restrictions
                .along(path.course(), path.usual(), path.earlierSeconds(), Double.NEGATIVE_INFINITY)
                .resumed(parked, stay.until());
        for (Extent extent : stops) {
            play(empty, extent, SLACK_SECONDS, (met, chainage, standing) -> {
                if (standing ? chainage > parked : chainage >= parked) {
                    report.addFirst(Rule.RESUME, parked, "leaves empty into " + met.name());
                }
            });
        }
    }

    private void play(Timeline run, Extent extent, double slack, Meetings meetings) {
        double clearAt = clearAt(extent, run);
        // What a train does at its run's last point is its stay, unless it has been told to stop there.
        int halts = path.stopsAt() == path.lastChainage() && run.equals(path.actual()) ? run.size() : run.size() - 1;
        double out = Math.max(
                run.reaches(clearAt), halts == run.size() ? run.point(halts - 1).depart() : since);
        if (!extent.isInForce(run.reaches(extent.near), out, slack)) {
            return;
        }
        // By place as well as by time, since a timetable in whole minutes has runs that take no time.
        double front = run.chainageAt(since);
        for (int i = 0; i < run.size(); i++) {
            Timeline.Point here = run.point(i);
            double stands = Math.max(here.arrive(), since);
            if (i < halts
                    && here.depart() > stands
                    && extent.isInForce(stands, here.depart(), slack)
                    && forbidsStanding(extent, run, here.chainage())) {
                meetings.add(extent, here.chainage(), true);
            }
            if (i + 1 < run.size() && run.point(i + 1).chainage() > front) {
                double from = Math.max(Math.max(here.chainage(), front), extent.near);
                double to = Math.min(run.point(i + 1).chainage(), clearAt);
                // An area's edge is part of it, so to arrive there is to move in it.
                boolean touches = from == to && from == extent.near && !extent.restriction.betweenStations();
                if ((from < to || touches)
                        && extent.isInForce(
                                Math.max(since, touches ? run.reaches(to) : run.leaves(from)),
                                run.reaches(to),
                                slack)) {
                    meetings.add(extent, here.chainage(), false);
                }
            }
        }
    }

    private boolean forbidsStanding(Extent extent, Timeline run, double front) {
        Course course = path.course();
        boolean under = extent.restriction.betweenStations()
                ? front > extent.near && front != extent.far
                : front >= extent.near;
        return under
                && front < clearAt(extent, run)
                && extent.restriction.effect().forbidsStanding(course.chainage(course.stationBefore(front)) == front);
    }

    /** Where the front is when the tail is out. A train that halts at a station is wholly in it. */
    private double clearAt(Extent extent, Timeline run) {
        return extent.restriction.betweenStations() && run.haltsAt(extent.far)
                ? extent.far
                : extent.far + restrictions.rules().trainMetres();
    }

    /** For more than a second of the limit's time, no piece of the run within it may be too quick. */
    private void checkSpeed(Extent limit, Report report) {
        Timeline run = path.actual();
        double from = Math.max(limit.near, run.chainageAt(Math.max(since, limit.start) + 1));
        double to = Math.min(clearAt(limit, run), run.chainageAt(limit.end - 1));
        for (int i = 1; i < run.size() && from < to; i++) {
            Timeline.Point last = run.point(i - 1);
            Timeline.Point next = run.point(i);
            if (Math.min(to, next.chainage()) - Math.max(from, last.chainage()) > 1.001
                    && next.chainage() - last.chainage() > (next.arrive() - last.depart()) * LIMIT_METRES_PER_SECOND) {
                report.addFirst(
                        Rule.SPEED,
                        last.chainage(),
                        "runs above " + OperatingRules.SLOW_KILOMETRES_PER_HOUR + " km/h in " + limit.name());
            }
        }
    }

    /** No restriction lies on a section, or on the station beyond, from when a train sets out until it is there. */
    void checkSections(Waiting waiting, Report report) {
        Course course = path.course();
        for (Extent extent : stops) {
            int last = Math.min(path.lastStation() - 1, course.stationBefore(extent.far));
            for (int i = Math.max(path.firstStation(), course.stationBefore(extent.near) - 1); i <= last; i++) {
                double from = course.chainage(i);
                double to = course.chainage(i + 1);
                boolean ahead = extent.far > from
                        && (extent.restriction.betweenStations() ? extent.near < to : extent.near <= to);
                double leaves = path.actual().leaves(from);
                double usuallyLeaves = path.usual().leaves(from);
                boolean overInTime = (extent.near == to ? path.usual().reaches(to) : usuallyLeaves) >= extent.end;
                double setsOut = overInTime || extent.end >= until
                        ? leaves
                        : leaves - usuallyLeaves + path.usual().leaves(course.chainage(waiting.lastPlaceUpTo(i)));
                if (ahead
                        && !(overInTime && leaves >= usuallyLeaves)
                        && extent.isInForce(setsOut, path.actual().reaches(to), SLACK_SECONDS)) {
                    report.addFirst(Rule.CLOSED_AHEAD, from, "is sent toward " + extent.name());
                }
            }
        }
    }
}
