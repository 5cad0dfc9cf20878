package taihi.stopplanner.engine.check;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import taihi.railway.network.Course;
import taihi.railway.network.Leg;
import taihi.railway.network.SectionTraits;
import taihi.railway.timetable.Train;
import taihi.stopplanner.engine.plan.Action;
import taihi.stopplanner.engine.plan.Breach;
import taihi.stopplanner.engine.plan.Order;
import taihi.stopplanner.engine.plan.Situation;

/** The rules of a whole section: its block limit, and one track for both directions. */
final class SectionRules {
    /** A train that stands on open line or at a crossing, so many metres along its leg. */
    private record Standing(int number, double offset, double entered, double leave) {}

    /** A standing train that this one would meet head on, beyond the station at {@code gate}. */
    private record Facing(Standing other, int gate, double enters, double exits, Leg leg) {
        boolean blocks() {
            return other.entered < exits && other.leave > enters;
        }
    }

    private final Situation situation;
    private final List<Order> orders;
    private final Map<Leg, List<Standing>> standing = new HashMap<>();

    SectionRules(Situation situation, List<Order> orders) {
        this.situation = situation;
        this.orders = orders;
        for (int number = 0; number < orders.size(); number++) {
            Order order = orders.get(number);
            if (order.action() == Action.STOP_ON_LINE || order.action() == Action.STOP_AT_CROSSING) {
                Order.Stand stand = order.stand().orElseThrow();
                Course course = order.train().course();
                int index = course.stationBefore(stand.site().chainage());
                Leg leg = course.legs().get(index);
                SectionTraits traits = situation.network().traits(leg.section());
                if (traits.tracks() == 1 || traits.blocks().isPresent()) {
                    standing.computeIfAbsent(leg, unused -> new ArrayList<>())
                            .add(new Standing(
                                    number,
                                    stand.site().chainage() - course.chainage(index),
                                    order.train().timeline().leaves(course.chainage(index)),
                                    stand.resume()));
                }
            }
        }
    }

    boolean wouldBeBlocked(int number) {
        return facing(number).stream().anyMatch(Facing::blocks);
    }

    void check(int number, BiConsumer<Breach.Rule, String> report) {
        Order order = orders.get(number);
        boolean excused = order.action() == Action.HOLD || (order.tooClose() && order.exposed());
        double stop = order.stand().map(stand -> stand.site().chainage()).orElse(Double.POSITIVE_INFINITY);
        for (Facing facing : facing(number)) {
            String where = name(facing.leg) + ", where "
                    + orders.get(facing.other.number).train().tripId() + " stands";
            if (stop > facing.gate && !excused && facing.blocks()) {
                report.accept(Breach.Rule.SINGLE_TRACK, "enters the single track " + where);
            } else if (stop <= facing.gate
                    && facing.other.leave > Math.max(order.stand().orElseThrow().resume(), facing.enters)) {
                report.accept(Breach.Rule.RESUME, "resumes toward the single track " + where);
            }
        }
        if (!excused && (order.action() == Action.STOP_ON_LINE || order.action() == Action.STOP_AT_CROSSING)) {
            Course course = order.train().course();
            int index = course.stationBefore(stop);
            Leg leg = course.legs().get(index);
            long ahead = standing.getOrDefault(leg, List.of()).stream()
                    .filter(other -> other.offset > stop - course.chainage(index))
                    .count();
            if (ahead >= situation.network().traits(leg.section()).blocks().orElse(Integer.MAX_VALUE)) {
                report.accept(Breach.Rule.CAPACITY, "finds every block taken " + name(leg));
            }
        }
    }

    private List<Facing> facing(int number) {
        List<Facing> found = new ArrayList<>();
        Train train = orders.get(number).train();
        Course course = train.course();
        double front = train.timeline().chainageAt(situation.now());
        for (int i = 0; i < course.legs().size() && !standing.isEmpty(); i++) {
            Leg leg = course.legs().get(i);
            if (situation.network().traits(leg.section()).tracks() > 1) {
                continue;
            }
            for (Standing other : standing.getOrDefault(leg.reversed(), List.of())) {
                if (other.number != number && course.chainage(i + 1) - other.offset >= front) {
                    found.add(new Facing(
                            other,
                            course.chainage(i),
                            train.timeline().leaves(course.chainage(i)),
                            train.timeline().reaches(course.chainage(i + 1)),
                            leg));
                }
            }
        }
        return found;
    }

    private static String name(Leg leg) {
        return "between " + leg.from().name() + " and " + leg.to().name();
    }
}
