package taihi.railway.audit;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import taihi.railway.rules.Capacity;
import taihi.railway.rules.Restrictions;

/**
 * Finds the rules that a plan breaks. A plan is of one of two kinds. A timetable sets every time, so it must keep
 * trains apart wherever they are. Orders only say where trains wait, and leave those that move to the signals.
 */
public final class Audit {
    /** Rounding in times that have been shifted. */
    static final double SLACK_SECONDS = 1e-3;

    private static final int FEWEST_FOR_THREADS = 100;

    private final Restrictions restrictions;
    private final Capacity capacity;

    public Audit(Restrictions restrictions, Capacity capacity) {
        this.restrictions = restrictions;
        this.capacity = capacity;
    }

    /** @param paths with those of trains that have ended their trips and wait for the next */
    public List<Violation> ofOrders(List<TrainPath> paths, double now) {
        Queues queues = new Queues(paths, capacity, restrictions.rules(), now);
        SingleLines singleLines = new SingleLines(paths, capacity, now);
        Layovers layovers = new Layovers(paths, capacity, restrictions.rules(), now);
        return each(paths, number -> {
            TrainPath path = paths.get(number);
            Report report = new Report(number);
            Weather weather = new Weather(restrictions, path, now, Double.POSITIVE_INFINITY);
            new Waiting(restrictions, capacity, path).checkStop(now, report);
            weather.check(report);
            queues.check(number, report);
            singleLines.check(number, report);
            layovers.check(number, report);
            if (path.stop().isPresent()
                    && weather.isUsuallyClear()
                    && !queues.wouldBlock(number)
                    && !singleLines.wouldBlock(number)
                    && !layovers.wouldBlock(number)) {
                report.add(Violation.Rule.NEEDLESS_STOP, path.stopsAt(), "stops though nothing is in its way");
            }
            return report;
        });
    }

    /**
     * @param recoveryPercent how much of its usual running and dwell times a train can make up
     * @param until every restriction counts as over by then
     */
    public List<Violation> ofTimetable(List<TrainPath> paths, int recoveryPercent, double until) {
        List<Violation> violations = new ArrayList<>(each(paths, number -> {
            TrainPath path = paths.get(number);
            Report report = new Report(number);
            Weather weather = new Weather(restrictions, path, Double.NEGATIVE_INFINITY, until);
            weather.check(report);
            Waiting waiting = new Waiting(restrictions, capacity, path);
            weather.checkSections(waiting, report);
            waiting.checkHalts(report);
            new Vehicles(restrictions, paths, recoveryPercent).check(number, report);
            return report;
        }));
        violations.addAll(new Sections(paths, capacity, restrictions.rules()).check());
        violations.addAll(new Platforms(paths, capacity, restrictions.rules()).check());
        return violations;
    }

    private static List<Violation> each(List<TrainPath> paths, IntFunction<Report> check) {
        IntStream numbers = IntStream.range(0, paths.size());
        return (paths.size() > FEWEST_FOR_THREADS ? numbers.parallel() : numbers)
                .mapToObj(check)
                .flatMap(report -> report.violations.stream())
                .toList();
    }
}
