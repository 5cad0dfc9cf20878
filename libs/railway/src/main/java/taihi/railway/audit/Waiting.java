package taihi.railway.audit;

import taihi.railway.audit.Violation.Rule;
import taihi.railway.network.Course;
import taihi.railway.rules.Capacity;
import taihi.railway.rules.OperatingRules;
import taihi.railway.rules.Restrictions;
import taihi.railway.timetable.Timeline;

/** Checks that a train can get to each place where it waits, and may be kept there. */
final class Waiting {
    private final Restrictions restrictions;
    private final Capacity capacity;
    private final TrainPath path;

    Waiting(Restrictions restrictions, Capacity capacity, TrainPath path) {
        this.restrictions = restrictions;
        this.capacity = capacity;
        this.path = path;
    }

    void checkStop(double now, Report report) {
        if (path.stop().isEmpty()) {
            return;
        }
        TrainPath.Stop stop = path.stop().get();
        Timeline usual = path.usual();
        double chainage = stop.chainage();
        if ((usual.start() <= now) == stop.held()) {
            report.add(
                    Rule.BRAKING,
                    chainage,
                    "only a train that has not started is held, and only one that has is stopped");
        }
        if (stop.held()) {
            return;
        }
        OperatingRules rules = restrictions.rules();
        double ahead = chainage - usual.chainageAt(now);
        double speed = usual.speedAt(now);
        double afterReacting = ahead - speed * rules.reactionSeconds();
        boolean brakesInTime =
                stop.braking() || 2 * rules.brakingMetresPerSecondSquared() * afterReacting >= speed * speed - 1e-6;
        if (ahead < 0) {
            report.add(Rule.BRAKING, chainage, "would have to reverse to " + path.place(chainage));
        } else if (!brakesInTime && chainage < usual.nextHalt(chainage - ahead)) {
            report.add(Rule.BRAKING, chainage, "cannot brake in time for " + path.place(chainage));
        } else if (stop.arrive() != Math.max(now, usual.reaches(chainage))) {
            report.add(Rule.BRAKING, chainage, "does not get to " + path.place(chainage) + " at the time given");
        }
        checkPlace(chainage, report);
    }

    /** A trip that starts late is not on the line until then. */
    void checkHalts(Report report) {
        Timeline usual = path.usual();
        for (int i = 1; i < path.actual().size() - 1; i++) {
            Timeline.Point point = path.actual().point(i);
            double stands = point.depart() - point.arrive();
            if (stands > 0 && stands > usual.leaves(point.chainage()) - usual.reaches(point.chainage())) {
                checkPlace(point.chainage(), report);
            }
        }
        if (path.lastStation() < path.course().legs().size()) {
            checkPlace(path.lastChainage(), report);
        }
    }

    /** The last station, up to the given one, at which the train may be kept. */
    int lastPlaceUpTo(int station) {
        int index = station;
        while (index > 0
                && !(restrictions.mayWaitAt(path.course().station(index))
                        && capacity.road(path.course()).hasPlatform(index))) {
            index--;
        }
        return index;
    }

    private void checkPlace(double chainage, Report report) {
        Course course = path.course();
        int index = course.stationBefore(chainage);
        if (!restrictions.mayWait(course, chainage)) {
            report.add(Rule.NO_STOP, chainage, "may not stand at " + path.place(chainage));
        } else if (course.chainage(index) == chainage && !capacity.road(course).hasPlatform(index)) {
            report.add(Rule.NO_STOP, chainage, "has no platform at " + path.place(chainage));
        }
    }
}
