package taihi.stopplanner.engine.solve;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import taihi.railway.geo.Span;
import taihi.railway.network.Course;
import taihi.railway.network.Leg;
import taihi.railway.rules.Effect;
import taihi.railway.rules.Restriction;
import taihi.railway.timetable.Timeline;
import taihi.stopplanner.engine.plan.Action;
import taihi.stopplanner.engine.plan.Order;
import taihi.stopplanner.engine.plan.Situation;

/** The harm that an order does to its train, worked out from the manual's words and the restrictions themselves. */
final class PlainHarm {
    private record Extent(Restriction restriction, double near, double far) {}

    private final Situation situation;
    private final Order order;
    private final Timeline timeline;
    private final double margin;
    private final double stop;
    private final double arrives;
    private final List<Extent> extents = new ArrayList<>();

    PlainHarm(Situation situation, Order order) {
        this.situation = situation;
        this.order = order;
        timeline = order.train().timeline();
        margin = situation.margin(order.train());
        stop = order.stand().map(stand -> stand.site().chainage()).orElse(Double.POSITIVE_INFINITY);
        arrives = order.stand().map(Order.Stand::arrive).orElse(Double.POSITIVE_INFINITY);
        Course course = order.train().course();
        for (int i = 0; i < course.stationCount(); i++) {
            int at = course.chainage(i);
            situation.restrictions().at(course.station(i)).forEach(each -> extents.add(new Extent(each, at, at)));
            if (i < course.legs().size()) {
                Leg leg = course.legs().get(i);
                for (Restriction each : situation.restrictions().on(leg.section())) {
                    double one = at + leg.orient(each.fromMetres());
                    double other = at + leg.orient(each.toMetres());
                    extents.add(new Extent(each, Math.min(one, other), Math.max(one, other)));
                }
            }
        }
        extents.removeIf(extent -> extent.restriction.effect() == Effect.SLOW);
    }

    int points() {
        List<Span> onTheWay =
                extents.stream().flatMap(extent -> timeIn(extent).stream()).toList();
        double seconds = Span.merged(onTheWay, 0).stream()
                .mapToDouble(span -> span.to() - span.from())
                .sum();
        int running = onTheWay.isEmpty() ? 0 : 8 + 4 * (int) Math.min(10, seconds / 60);
        Optional<Restriction> caught = order.stand().flatMap(this::firstToReach);
        if (caught.isEmpty()) {
            return running;
        }
        double depth = caught.get().window().mostDepthMetres();
        int deep =
                (int) DoubleStream.of(0.3, 0.5, 3, 5).filter(top -> depth > top).count();
        if (running > 0 || caught.get().start() < arrives) {
            return Math.max(running, 8) + 8 + deep;
        }
        double lead = Math.max(0, caught.get().start() - margin - arrives);
        return deep
                + (int) DoubleStream.of(120, 300, 600)
                        .filter(enough -> lead < enough)
                        .count();
    }

    /** From when until when the train is in it before it stops. */
    private Optional<Span> timeIn(Extent extent) {
        Restriction restriction = extent.restriction;
        double front = timeline.chainageAt(situation.now());
        boolean between = restriction.betweenStations();
        if (stop <= front || (between ? stop <= extent.near : stop < extent.near) || clearAt(extent) <= front) {
            return Optional.empty();
        }
        boolean standingCounts = restriction.effect().forbidsStanding(true);
        double enters = Math.max(
                between ? timeline.leaves(extent.near) : timeline.reaches(extent.near),
                standingCounts ? situation.now() : timeline.leaves(front));
        double leaves = Math.min(arrives, timeline.reaches(clearAt(extent)));
        double start = restriction.start() - margin;
        Span span = new Span(Math.max(enters, start), Math.min(leaves, restriction.end()));
        boolean waitsItOut = !standingCounts
                && timeline.chainageAt(Math.max(situation.now(), start)) == timeline.chainageAt(restriction.end())
                && restriction.end() <= timeline.end();
        return enters < restriction.end() && leaves > start && !waitsItOut ? Optional.of(span) : Optional.empty();
    }

    private double clearAt(Extent extent) {
        boolean whollyIn = extent.restriction.betweenStations() && timeline.haltsAt(extent.far);
        return extent.far + (whollyIn ? 0 : situation.rules().trainMetres());
    }

    private Optional<Restriction> firstToReach(Order.Stand stand) {
        return extents.stream()
                .filter(extent -> extent.restriction.betweenStations()
                        ? stop > extent.near && stop != extent.far
                        : stop >= extent.near)
                .filter(extent -> stop < clearAt(extent))
                .map(Extent::restriction)
                .filter(each -> each.effect().forbidsStanding(order.action() == Action.STOP_AT_STATION)
                        && each.end() > arrives
                        && Math.max(arrives, each.start() - margin) < stand.resume())
                .min(Comparator.comparingDouble(Restriction::start)
                        .thenComparingDouble(each -> -each.window().mostDepthMetres()));
    }
}
