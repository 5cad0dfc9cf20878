package taihi.stopplanner.engine.live;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import taihi.railway.feed.TrainReport;
import taihi.railway.network.Course;
import taihi.railway.timetable.Timeline;

/** Puts a trip's predicted times in place of its planned ones. */
final class Retiming {
    /** A prediction further than this from the plan is of another day, or is a slip. */
    private static final double MOST_DELAY_SECONDS = 12 * 3600;

    /** No train is taken to run quicker than this, whatever is predicted, unless its timetable has it so. */
    private static final double MOST_TIMES_PLANNED_SPEED = 2;

    private Retiming() {}

    /**
     * A delay carries on to the stops after it until the next prediction, and the first also to those before it. A
     * train that comes early waits for its time, unless an early departure is predicted too.
     */
    static Timeline apply(Timeline planned, Course course, Stops stops, TrainReport report, Consumer<String> unused) {
        NavigableMap<Double, TrainReport.StopTime> predicted = new TreeMap<>();
        int after = 0;
        for (TrainReport.StopTime each : report.stopTimes()) {
            OptionalInt index = stops.find(
                    each.stop(),
                    after,
                    each.arrival().time().isPresent()
                            ? each.arrival().time()
                            : each.departure().time());
            if (index.isEmpty()) {
                unused.accept("stop " + Stops.describe(each.stop()) + " is not on its way");
            } else {
                predicted.put((double) course.chainage(index.getAsInt()), each);
                after = index.getAsInt() + 1;
            }
        }
        NavigableSet<Double> chainages = new TreeSet<>(predicted.keySet());
        planned.points().forEach(point -> chainages.add(point.chainage()));
        double delay = believable(
                        report.delaySeconds().stream().asDoubleStream().findFirst(), 0)
                .orElseGet(() -> firstDelay(planned, predicted));
        List<Timeline.Point> points = new ArrayList<>();
        for (double chainage : chainages) {
            double arrives = planned.reaches(chainage);
            double departs = planned.leaves(chainage);
            TrainReport.StopTime here = predicted.get(chainage);
            OptionalDouble arrival = here == null
                    ? OptionalDouble.empty()
                    : believable(here.arrival().given(arrives), arrives);
            OptionalDouble departure = here == null
                    ? OptionalDouble.empty()
                    : believable(here.departure().given(departs), departs);
            boolean atEnd = points.isEmpty() || chainage == chainages.last();
            boolean skipped = here != null && here.skipped() && !atEnd;
            double arrive = arrival.orElse(Math.min(arrives + delay, departure.orElse(Double.POSITIVE_INFINITY)));
            if (!points.isEmpty()) {
                Timeline.Point last = points.get(points.size() - 1);
                double running = arrives - planned.leaves(last.chainage());
                if (arrival.isEmpty() && departure.isPresent()) {
                    arrive = Math.min(arrive, departure.getAsDouble() - (departs - arrives));
                }
                arrive = Math.max(arrive, last.depart() + running / MOST_TIMES_PLANNED_SPEED);
            }
            double depart = skipped
                    ? arrive
                    : Math.max(
                            arrive,
                            departure.orElse(
                                    Math.max(arrive + (departs - arrives), arrival.isPresent() ? departs : arrive)));
            if (points.isEmpty() && arrival.isEmpty()) {
                arrive = depart - (departs - arrives);
            }
            points.add(new Timeline.Point(
                    chainage, arrive, depart, !skipped && (planned.haltsAt(chainage) || arrive < depart)));
            // A skipped halt saves time, but none is counted on.
            delay = skipped ? delay : depart - departs;
        }
        return new Timeline(points);
    }

    private static double firstDelay(Timeline planned, NavigableMap<Double, TrainReport.StopTime> predicted) {
        for (Map.Entry<Double, TrainReport.StopTime> each : predicted.entrySet()) {
            double arrives = planned.reaches(each.getKey());
            double departs = planned.leaves(each.getKey());
            OptionalDouble arrival = believable(each.getValue().arrival().given(arrives), arrives);
            OptionalDouble departure = believable(each.getValue().departure().given(departs), departs);
            if (arrival.isPresent() || departure.isPresent()) {
                return arrival.isPresent() && (each.getKey() > 0 || departure.isEmpty())
                        ? arrival.getAsDouble() - arrives
                        : departure.getAsDouble() - departs;
            }
        }
        return 0;
    }

    private static OptionalDouble believable(OptionalDouble time, double planned) {
        return time.isPresent() && Math.abs(time.getAsDouble() - planned) <= MOST_DELAY_SECONDS
                ? time
                : OptionalDouble.empty();
    }
}
