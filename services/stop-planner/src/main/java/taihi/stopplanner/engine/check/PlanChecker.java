package taihi.stopplanner.engine.check;

import java.util.ArrayList;
import java.util.List;
import taihi.railway.audit.Audit;
import taihi.railway.audit.Violation;
import taihi.stopplanner.engine.plan.Breach;
import taihi.stopplanner.engine.plan.Order;
import taihi.stopplanner.engine.plan.Situation;

/** Has finished orders audited, and keeps what they do not themselves own up to. It holds no rule of the railway. */
public final class PlanChecker {
    private PlanChecker() {}

    /** @param orders one for each of the situation's trains, in the same order */
    public static List<Breach> check(Situation situation, List<Order> orders) {
        if (!orders.stream().map(Order::train).toList().equals(situation.trains())) {
            throw new IllegalArgumentException("the orders are not one for each train");
        }
        List<Breach> breaches = new ArrayList<>();
        for (Violation violation : new Audit(situation.restrictions(), situation.capacity())
                .ofOrders(OrderPaths.of(situation, orders), situation.now())) {
            // A train whose trip has ended has no order. What it is left in is flagged on its next trip.
            Order order = violation.path() < orders.size() ? orders.get(violation.path()) : null;
            if (order != null && !isAdmitted(situation, order, violation.rule())) {
                breaches.add(new Breach(rule(violation.rule()), order.train(), violation.detail()));
            }
        }
        for (Order order : orders) {
            if (isPinned(situation, order)
                    && !order.tooClose()
                    && order.stand().orElseThrow().resume() < situation.pinnedUntil()) {
                breaches.add(new Breach(Breach.Rule.RESUME, order.train(), "resumes though it is pinned"));
            }
        }
        return breaches;
    }

    /** A plan may say that it cannot keep a train clear, but never leave it in danger without a word. */
    private static boolean isAdmitted(Situation situation, Order order, Violation.Rule rule) {
        return switch (rule) {
            case HAZARD, NO_STOP -> order.exposed();
            case PLATFORM, BLOCK, OVERTAKING, SINGLE_TRACK -> order.tooClose() && order.exposed();
            case LEFT -> order.left().isPresent();
            case NEEDLESS_STOP -> isPinned(situation, order);
            default -> false;
        };
    }

    private static boolean isPinned(Situation situation, Order order) {
        return order.stand().isPresent()
                && situation
                        .of(order.train())
                        .isPinnedAt(order.stand().get().site().chainage());
    }

    private static Breach.Rule rule(Violation.Rule rule) {
        return switch (rule) {
            case PLATFORM, BLOCK -> Breach.Rule.CAPACITY;
            case OVERTAKING -> Breach.Rule.ORDER;
            case BRAKING -> Breach.Rule.REACH;
            default -> Breach.Rule.valueOf(rule.name());
        };
    }
}
