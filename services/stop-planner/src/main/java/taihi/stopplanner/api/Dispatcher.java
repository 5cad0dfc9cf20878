package taihi.stopplanner.api;

import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.List;
import taihi.platform.runtime.RailwayClock;
import taihi.railway.problem.TaihiException;
import taihi.stopplanner.engine.live.Fleet;
import taihi.stopplanner.store.DispatcherMarks;
import taihi.stopplanner.v1.AcknowledgeOrderRequest;
import taihi.stopplanner.v1.PinTrainRequest;
import taihi.stopplanner.v1.Signature;
import taihi.stopplanner.v1.TrainOrder;
import taihi.stopplanner.v1.UnpinTrainRequest;

/** A dispatcher's acknowledgements and pins. Each is checked against the plan in force, and stored before it counts. */
@Singleton
class Dispatcher {
    /** An order is acknowledged as it stands now, and not as it stood up to a minute ago. */
    private static final Duration FRESH = Duration.ofSeconds(5);

    private final PlanInForce inForce;
    private final Feeds feeds;
    private final DispatcherMarks marks;
    private final RailwayClock clock;

    Dispatcher(PlanInForce inForce, Feeds feeds, DispatcherMarks marks, RailwayClock clock) {
        this.inForce = inForce;
        this.feeds = feeds;
        this.marks = marks;
        this.clock = clock;
    }

    TrainOrder acknowledge(AcknowledgeOrderRequest request) {
        Signature signature = Pins.signature(request.getBy(), clock.now());
        Feeds.State state = feeds.latest();
        synchronized (inForce) {
            PlanInForce.Current plan = inForce.current(state, FRESH);
            TrainOrder order = order(plan, Pins.trainId(request.getTrainId(), plan.fleet()));
            if (request.getRevision() < 0
                    || request.getRevision() > plan.message().getRevision()) {
                throw TaihiException.badArgument("there is no revision " + request.getRevision());
            }
            if (request.getRevision() != 0 && request.getRevision() < order.getSinceRevision()) {
                throw TaihiException.badArgument("the order of " + order.getTripId() + " changed in revision "
                        + order.getSinceRevision() + "; read it again");
            }
            if (order.hasAcknowledged()) {
                return order;
            }
            DispatcherMarks.Acknowledgement mark =
                    new DispatcherMarks.Acknowledgement(order.getSinceRevision(), signature);
            marks.acknowledge(order.getTrainId(), mark);
            inForce.acknowledge(order.getTrainId(), mark);
            return order.toBuilder().setAcknowledged(signature).build();
        }
    }

    TrainOrder pin(PinTrainRequest request) {
        Feeds.State state = feeds.latest();
        synchronized (inForce) {
            Pins.Checked checked =
                    Pins.check(request, inForce.current(state, FRESH).fleet(), clock.now());
            marks.pin(checked.pin(), checked.sameTrain());
            inForce.setPins(marks.pins());
            return order(inForce.current(state), checked.pin().getTrainId());
        }
    }

    TrainOrder unpin(UnpinTrainRequest request) {
        Feeds.State state = feeds.latest();
        synchronized (inForce) {
            Fleet fleet = inForce.current(state).fleet();
            String given = request.getTrainId().strip();
            boolean exact = isPinned(given);
            String id = exact ? given : Pins.trainId(given, fleet);
            List<String> trips = exact ? List.of(id) : Pins.tripsOf(id, fleet);
            if (trips.stream().noneMatch(this::isPinned)) {
                throw TaihiException.badArgument(given + " has no pin");
            }
            marks.unpin(trips);
            inForce.setPins(marks.pins());
            return order(inForce.current(state), id);
        }
    }

    private boolean isPinned(String trainId) {
        return inForce.pins().stream().anyMatch(pin -> pin.getTrainId().equals(trainId));
    }

    private static TrainOrder order(PlanInForce.Current plan, String trainId) {
        return plan.message().getTrainsList().stream()
                .filter(order -> order.getTrainId().equals(trainId))
                .findFirst()
                .orElse(TrainOrder.newBuilder().setTrainId(trainId).build());
    }
}
