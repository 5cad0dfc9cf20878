package taihi.railway.audit;

import java.util.List;
import taihi.railway.audit.TrainPath.Ending;
import taihi.railway.audit.Violation.Rule;
import taihi.railway.network.Course;
import taihi.railway.rules.Restrictions;
import taihi.railway.timetable.Timeline;

/** Checks that a timetable asks no more of a vehicle than it can do: on its way, and from one trip to the next. */
final class Vehicles {
    private final Restrictions restrictions;
    private final List<TrainPath> paths;
    private final int recoveryPercent;

    Vehicles(Restrictions restrictions, List<TrainPath> paths, int recoveryPercent) {
        this.restrictions = restrictions;
        this.paths = paths;
        this.recoveryPercent = recoveryPercent;
    }

    void check(int number, Report report) {
        TrainPath path = paths.get(number);
        Course course = path.course();
        Timeline usual = path.usual();
        Timeline actual = path.actual();
        for (int i = path.firstStation(); i < path.lastStation() && !actual.equals(usual); i++) {
            double here = course.chainage(i);
            double next = course.chainage(i + 1);
            if (i > path.firstStation()
                    && actual.leaves(here) - actual.reaches(here)
                            < quickest(usual.leaves(here) - usual.reaches(here))) {
                report.add(Rule.RUNNING_TIME, here, "halts too briefly");
            }
            if (actual.reaches(next) - actual.leaves(here) < quickest(usual.reaches(next) - usual.leaves(here))) {
                report.add(Rule.RUNNING_TIME, here, "runs on too fast");
            }
        }
        path.stay().next().ifPresent(next -> checkNext(path, paths.get(next), report));
    }

    private double quickest(double usualSeconds) {
        return usualSeconds * (100 - recoveryPercent) / 100;
    }

    private void checkNext(TrainPath path, TrainPath next, Report report) {
        double end = path.lastChainage();
        double start = next.actual().point(0).chainage();
        Ending ending = path.stay().ending();
        boolean turnsShort = ending == Ending.TURNS_SHORT || ending == Ending.PARKED;
        double usualSeconds = next.usual().leaves(start) - path.usual().reaches(end);
        double least =
                restrictions.rules().layover(turnsShort ? -1 : quickest(usualSeconds), ending == Ending.RUNS_THROUGH);
        if (next.actual().leaves(start) - path.actual().end() < least
                || (turnsShort && next.actual().start() < path.actual().end())) {
            report.add(Rule.TURNAROUND, end, "comes too late to go on as " + next.name());
        }
        if (!turnsShort) {
            return;
        }
        Course course = path.course();
        int last = path.lastStation();
        if (!next.course()
                .legs()
                .get(next.firstStation())
                .equals(course.legs().get(last - 1).reversed())) {
            report.add(
                    Rule.TURNBACK,
                    end,
                    "is to go on as " + next.name() + ", which does not leave by the way that it came");
        } else if (!restrictions.mayTurn(course.station(last))) {
            report.add(Rule.TURNBACK, end, "turns where no train can reverse");
        }
    }
}
