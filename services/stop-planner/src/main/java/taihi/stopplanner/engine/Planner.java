package taihi.stopplanner.engine;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import taihi.railway.timetable.Train;
import taihi.stopplanner.engine.check.PlanChecker;
import taihi.stopplanner.engine.plan.Breach;
import taihi.stopplanner.engine.plan.Method;
import taihi.stopplanner.engine.plan.Order;
import taihi.stopplanner.engine.plan.Particulars;
import taihi.stopplanner.engine.plan.Plan;
import taihi.stopplanner.engine.plan.Policy;
import taihi.stopplanner.engine.plan.Situation;
import taihi.stopplanner.engine.solve.OrderedSolver;
import taihi.stopplanner.engine.solve.PaperFlow;
import taihi.stopplanner.engine.solve.Solution;
import taihi.stopplanner.engine.solve.Stays;

/** Makes a plan and has it audited. */
public final class Planner {
    private Planner() {}

    /** The plan's own situation is the given one with the time lost in slow zones, and the stays between trips. */
    public static Plan plan(Situation given, Method method, Policy policy) {
        Situation situation = Stays.of(slowed(given));
        Solution solution = switch (method) {
            case ORDERED -> OrderedSolver.solve(situation, policy);
            case PAPER -> PaperFlow.solve(situation, policy);
        };
        List<Order> orders = solution.orders();
        List<Breach> found = PlanChecker.check(situation, orders);
        List<Breach> breaches = found.stream()
                .filter(breach -> !isShutOutInVain(breach, situation, orders))
                .toList();
        return new Plan(
                situation,
                orders,
                solution.optimal() && breaches.size() == found.size(),
                breaches,
                exposedByPins(situation, orders, policy));
    }

    private static boolean isShutOutInVain(Breach breach, Situation situation, List<Order> orders) {
        return breach.rule() == Breach.Rule.NEEDLESS_STOP
                && orders.get(situation.trains().indexOf(breach.train()))
                        .noRoomAt()
                        .isPresent();
    }

    private static List<Train> exposedByPins(Situation situation, List<Order> orders, Policy policy) {
        if (orders.stream().noneMatch(Order::exposed)
                || situation.particulars().values().stream()
                        .allMatch(each -> each.pin().isEmpty())) {
            return List.of();
        }
        Map<String, Particulars> unpinned = new HashMap<>(situation.particulars());
        unpinned.replaceAll((id, each) -> each.pinned(OptionalDouble.empty()));
        List<Order> free = OrderedSolver.solve(situation.with(unpinned), policy).orders();
        return IntStream.range(0, orders.size())
                .filter(i -> orders.get(i).exposed() && !free.get(i).exposed())
                .mapToObj(i -> orders.get(i).train())
                .toList();
    }

    private static Situation slowed(Situation situation) {
        if (!situation.hazards().hasSlowZones()) {
            return situation;
        }
        return situation.with(situation.trains().stream()
                .map(train -> train.with(situation.wayAhead(train).slowed(train.timeline(), situation.now())))
                .toList());
    }
}
