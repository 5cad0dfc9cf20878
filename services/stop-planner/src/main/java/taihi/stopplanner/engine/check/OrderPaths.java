package taihi.stopplanner.engine.check;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import taihi.railway.audit.TrainPath;
import taihi.railway.timetable.Timeline;
import taihi.railway.timetable.Train;
import taihi.stopplanner.engine.plan.Action;
import taihi.stopplanner.engine.plan.Order;
import taihi.stopplanner.engine.plan.Particulars;
import taihi.stopplanner.engine.plan.Situation;

/** Plays each order out as a path, for the audit. */
final class OrderPaths {
    private final Situation situation;
    private final List<Order> orders;
    private final Map<String, Integer> numbers = new HashMap<>();

    private OrderPaths(Situation situation, List<Order> orders) {
        this.situation = situation;
        this.orders = orders;
        for (int number = 0; number < orders.size(); number++) {
            numbers.put(orders.get(number).train().id(), number);
        }
    }

    /** One for each order, and then one for each train that has arrived already. */
    static List<TrainPath> of(Situation situation, List<Order> orders) {
        OrderPaths paths = new OrderPaths(situation, orders);
        return Stream.concat(
                        orders.parallelStream().map(order -> paths.path(order.train(), paths.stop(order))),
                        situation.arrived().stream().map(train -> paths.path(train, Optional.empty())))
                .toList();
    }

    private Optional<TrainPath.Stop> stop(Order order) {
        return order.stand().map(stand -> {
            double chainage = stand.site().chainage();
            return new TrainPath.Stop(
                    chainage,
                    stand.arrive(),
                    stand.resume(),
                    order.action() == Action.HOLD,
                    situation.of(order.train()).isStoppingAt(chainage));
        });
    }

    private TrainPath path(Train train, Optional<TrainPath.Stop> stop) {
        Timeline actual = stop.map(each -> situation.hazards().hasSlowZones()
                        ? situation.wayAhead(train).resumed(each.chainage(), each.resume())
                        : train.timeline().standing(each.chainage(), each.resume()))
                .orElse(train.timeline());
        return new TrainPath(
                train.tripId(), train.course(), train.timeline(), actual, stop, stay(train), situation.margin(train));
    }

    /** A train with no next trip is not known to leave at all. */
    private TrainPath.Stay stay(Train train) {
        Particulars known = situation.of(train);
        double usuallyUntil = train.timeline().end() + known.staySeconds();
        if (known.next().isEmpty()) {
            return new TrainPath.Stay(
                    TrainPath.Ending.PUT_AWAY, Double.POSITIVE_INFINITY, usuallyUntil, OptionalInt.empty());
        }
        Train next = known.next().get();
        Integer number = numbers.get(next.id());
        Order onward = number == null ? null : orders.get(number);
        double leaves = onward != null && onward.action() == Action.HOLD
                ? onward.stand().orElseThrow().resume()
                : next.timeline().leaves(0);
        return new TrainPath.Stay(
                known.runsThrough() ? TrainPath.Ending.RUNS_THROUGH : TrainPath.Ending.TURNS_BACK,
                Math.max(leaves, usuallyUntil),
                usuallyUntil,
                number == null ? OptionalInt.empty() : OptionalInt.of(number));
    }
}
