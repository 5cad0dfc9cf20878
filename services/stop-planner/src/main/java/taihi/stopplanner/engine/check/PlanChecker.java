package taihi.stopplanner.engine.check;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import taihi.railway.timetable.Train;
import taihi.stopplanner.engine.plan.Action;
import taihi.stopplanner.engine.plan.Breach;
import taihi.stopplanner.engine.plan.Order;
import taihi.stopplanner.engine.plan.Situation;

/** Tests finished orders against the rules. It shares no code with the solvers, and an architecture test sees to it. */
public final class PlanChecker {
    private final Situation situation;
    private final List<Order> orders;
    private final TrackRules track;
    private final SectionRules sections;
    private final Map<String, Order> held = new HashMap<>();

    private PlanChecker(Situation situation, List<Order> orders) {
        this.situation = situation;
        this.orders = orders;
        track = new TrackRules(situation, orders);
        sections = new SectionRules(situation, orders);
        orders.stream()
                .filter(order -> order.action() == Action.HOLD)
                .forEach(order -> held.put(order.train().id(), order));
    }

    /** @param orders one for each of the situation's trains, in the same order */
    public static List<Breach> check(Situation situation, List<Order> orders) {
        if (!orders.stream().map(Order::train).toList().equals(situation.trains())) {
            throw new IllegalArgumentException("the orders are not one for each train");
        }
        PlanChecker checker = new PlanChecker(situation, orders);
        IntStream numbers = IntStream.range(0, orders.size());
        return (orders.size() > 100 ? numbers.parallel() : numbers)
                .mapToObj(checker::check)
                .flatMap(List::stream)
                .toList();
    }

    private List<Breach> check(int number) {
        List<Breach> breaches = new ArrayList<>();
        Order order = orders.get(number);
        Train train = order.train();
        BiConsumer<Breach.Rule, String> report = (rule, message) -> breaches.add(new Breach(rule, train, message));
        HazardRules hazards = new HazardRules(situation, train);
        PlaceRules.check(situation, order, report);
        hazards.check(order, report);
        hazards.checkLeft(order, leavesLastStation(train), report);
        track.check(number, report);
        sections.check(number, report);
        if (order.stand().isPresent()
                && !situation.of(train).isPinnedAt(order.stand().get().site().chainage())
                && hazards.timetableIsClear()
                && !track.wouldBeBlocked(number)
                && !sections.wouldBeBlocked(number)) {
            report.accept(Breach.Rule.NEEDLESS_STOP, "stops though nothing is in its way");
        }
        return breaches;
    }

    /** Under this plan. A train with no next trip is not known to leave at all. */
    private double leavesLastStation(Train train) {
        Optional<Train> next = situation.of(train).next();
        if (next.isEmpty()) {
            return Double.POSITIVE_INFINITY;
        }
        Order hold = held.get(next.get().id());
        return hold == null
                ? next.get().timeline().leaves(0)
                : hold.stand().orElseThrow().resume();
    }
}
