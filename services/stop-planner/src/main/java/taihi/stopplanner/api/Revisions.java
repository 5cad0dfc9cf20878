package taihi.stopplanner.api;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import taihi.platform.wire.Values;
import taihi.railway.Seconds;
import taihi.railway.problem.TaihiException;
import taihi.stopplanner.engine.live.Earlier;
import taihi.stopplanner.v1.Action;
import taihi.stopplanner.v1.GetPlanResponse;
import taihi.stopplanner.v1.OrderChange;
import taihi.stopplanner.v1.PinState;
import taihi.stopplanner.v1.PlanSummary;
import taihi.stopplanner.v1.Tracking;
import taihi.stopplanner.v1.TrainOrder;

/** What one plan takes from the plan before it, and how the two differ. */
public final class Revisions {
    private Revisions() {}

    /** @param allFollowed whether every train is taken to obey, and not only those acknowledged or pinned */
    public static Earlier earlier(GetPlanResponse plan, boolean allFollowed) {
        Map<String, Earlier.Entry> orders = new LinkedHashMap<>();
        for (TrainOrder order : plan.getTrainsList()) {
            PinState pin = order.getPin().getState();
            boolean accepted =
                    order.hasAcknowledged() || pin == PinState.PIN_STATE_KEPT || pin == PinState.PIN_STATE_UNSAFE;
            boolean offTimetable = order.getTracking() == Tracking.TRACKING_ORDERS
                    || (allFollowed && order.getSlow() && !order.hasHeardAt());
            if (offTimetable || order.hasPlace()) {
                orders.put(
                        order.getTrainId(),
                        new Earlier.Entry(
                                action(order),
                                order.getPlaceId(),
                                order.getPlaceOffsetMetres(),
                                (double) order.getArriveAt().getSeconds(),
                                order.hasResumeAt()
                                        ? (double) order.getResumeAt().getSeconds()
                                        : Double.POSITIVE_INFINITY,
                                order.getDelaySeconds(),
                                allFollowed || accepted,
                                accepted,
                                offTimetable,
                                order.getExposed()));
            }
        }
        return new Earlier(Seconds.of(Values.instant(plan.getAt())), orders);
    }

    private static taihi.stopplanner.engine.plan.Action action(TrainOrder order) {
        if (order.getAction() == Action.ACTION_UNSPECIFIED || order.getAction() == Action.UNRECOGNIZED) {
            throw TaihiException.badArgument("the earlier order of " + order.getTrainId() + " has no known action");
        }
        return taihi.stopplanner.engine.plan.Action.valueOf(
                order.getAction().name().substring("ACTION_".length()));
    }

    /** Notes the changes. An order that is the same as before keeps its revision and its acknowledgement. */
    public static GetPlanResponse.Builder compared(GetPlanResponse.Builder plan, GetPlanResponse last, long revision) {
        Map<String, TrainOrder> before = new LinkedHashMap<>();
        last.getTrainsList().forEach(order -> before.put(order.getTrainId(), order));
        for (int i = 0; i < plan.getTrainsCount(); i++) {
            TrainOrder order = plan.getTrains(i);
            TrainOrder old =
                    Objects.requireNonNullElse(before.remove(order.getTrainId()), TrainOrder.getDefaultInstance());
            boolean same = old.getAction() == order.getAction()
                    && old.getPlaceId().equals(order.getPlaceId())
                    && old.getPlaceOffsetMetres() == order.getPlaceOffsetMetres();
            TrainOrder.Builder next = order.toBuilder().setSinceRevision(same ? old.getSinceRevision() : revision);
            if (same && old.hasAcknowledged()) {
                next.setAcknowledged(old.getAcknowledged());
            }
            plan.setTrains(i, next);
            // A trip that comes within the horizon and runs is no news.
            boolean routine = old.getAction() == Action.ACTION_UNSPECIFIED && !order.hasPlace();
            if ((!same && !routine) || old.getExposed() != order.getExposed()) {
                plan.addChanges(change(order, old)
                        .setAction(order.getAction())
                        .setPlaceId(order.getPlaceId())
                        .setExposed(order.getExposed()));
            }
        }
        before.values().stream().filter(TrainOrder::hasPlace).forEach(gone -> plan.addChanges(change(gone, gone)));
        return plan;
    }

    private static OrderChange.Builder change(TrainOrder train, TrainOrder old) {
        return OrderChange.newBuilder()
                .setTrainId(train.getTrainId())
                .setTripId(train.getTripId())
                .setOldAction(old.getAction())
                .setOldPlaceId(old.getPlaceId())
                .setOldExposed(old.getExposed())
                .setWasAcknowledged(old.hasAcknowledged());
    }

    static PlanSummary summary(GetPlanResponse plan, List<String> causes) {
        return PlanSummary.newBuilder()
                .setRevision(plan.getRevision())
                .setAt(plan.getAt())
                .addAllCauses(causes)
                .setChanged(plan.getChangesCount())
                .setStopped((int) plan.getTrainsList().stream()
                        .filter(TrainOrder::hasArriveAt)
                        .count())
                .setExposed((int) plan.getTrainsList().stream()
                        .filter(TrainOrder::getExposed)
                        .count())
                .setDegraded(plan.getDegraded())
                .build();
    }
}
