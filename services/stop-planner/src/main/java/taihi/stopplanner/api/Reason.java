package taihi.stopplanner.api;

import java.util.List;
import java.util.StringJoiner;
import taihi.railway.network.Leg;
import taihi.railway.rules.OperatingRules;
import taihi.stopplanner.engine.live.Vehicle;
import taihi.stopplanner.engine.plan.Order;
import taihi.stopplanner.engine.plan.Site;
import taihi.stopplanner.v1.Action;
import taihi.stopplanner.v1.Tracking;
import taihi.stopplanner.v1.TrainOrderOrBuilder;

/** Why a trip has its order, in words. */
final class Reason {
    private final TripOrder.Context context;
    private final Order order;
    private final Vehicle vehicle;
    private final int tripsAfterStop;
    private final TrainOrderOrBuilder message;
    private final StringJoiner sentences = new StringJoiner(" ");

    /** @param tripsAfterStop below 0 for a trip that the train finishes before it stops */
    Reason(TripOrder.Context context, Order order, Vehicle vehicle, int tripsAfterStop, TrainOrderOrBuilder message) {
        this.context = context;
        this.order = order;
        this.vehicle = vehicle;
        this.tripsAfterStop = tripsAfterStop;
        this.message = message;
    }

    String words(List<Leg> slow) {
        if (tripsAfterStop == 0) {
            cause();
        } else {
            otherTrip();
        }
        if (sentences.length() == 0 && !message.getUncovered() && slow.isEmpty() && !message.hasLeftIn()) {
            sentences.add("No forecast hazard is in its way.");
        }
        afterwards();
        if (!slow.isEmpty() && message.getAction() != Action.ACTION_HOLD) {
            sentences.add("Wind limits it to " + OperatingRules.SLOW_KILOMETRES_PER_HOUR + " km/h between "
                    + slow.get(0).from().name() + " and "
                    + slow.get(slow.size() - 1).to().name() + ".");
        }
        if (message.getTracking() == Tracking.TRACKING_SILENT) {
            silence();
        }
        if (message.getUncovered()) {
            sentences.add("No forecast or reading covers some of its track.");
        }
        return sentences.toString();
    }

    private void cause() {
        boolean stops = order.stand().isPresent();
        boolean pinned = stops
                && !order.tooClose()
                && context.situation()
                        .of(order.train())
                        .isPinnedAt(order.stand().get().site().chainage());
        if (pinned) {
            sentences.add("Pinned here until the pin is taken out.");
        }
        if (message.getTooClose()) {
            sentences.add("Too close to the train ahead to be given a place: stop at once.");
        }
        if (message.getExposed() && order.exposure().isPresent()) {
            sentences.add((pinned ? "Meets " : "Cannot be kept clear: meets ") + words(message.getExposure()) + ".");
        } else if (message.getExposed() && order.exposed() && !order.tooClose()) {
            sentences.add("Has to stand where stopping is forbidden.");
        }
        if (stops && order.exposure().isEmpty() && message.hasHazard()) {
            boolean onceThere = order.meeting().orElseThrow().time()
                    > order.train().timeline().end();
            sentences.add((onceThere ? "Would be left in " : "Would meet ") + words(message.getHazard()) + ".");
        }
        order.waitsFor()
                .filter(unused -> stops)
                .ifPresent(ahead -> sentences.add("Waits behind " + ahead.tripId() + "."));
        if (!message.getWaitsForRoomAt().isEmpty()) {
            sentences.add("No room at " + message.getWaitsForRoomAt() + ", where trains wait for their next trips.");
        }
        if (stops && sentences.length() == 0) {
            sentences.add("A hazard is forecast on its way.");
        }
        if (message.getPassengersLeave()) {
            sentences.add("Its passengers must leave the train.");
        }
        if (stops && !message.getWorkedByTrainId().isEmpty()) {
            sentences.add("Give this order to " + order.train().tripId() + ", which runs through into this trip.");
            throughRunning();
        }
    }

    private void otherTrip() {
        if (message.hasExposure()) {
            sentences.add("Cannot be kept clear: meets " + words(message.getExposure()) + ".");
        }
        order.stand().ifPresent(stand -> {
            String trip = vehicle.parts()
                    .get(vehicle.partAt(stand.site().chainage()))
                    .trip()
                    .train()
                    .tripId();
            sentences.add((tripsAfterStop < 0 ? "Runs through, and must then stop as " : "Its train stops as ") + trip
                    + " at " + stand.site().name() + ".");
            throughRunning();
        });
    }

    private void throughRunning() {
        if (vehicle.parts().stream().skip(1).anyMatch(Vehicle.Part::inferred)) {
            sentences.add("The through run is inferred.");
        }
    }

    private void afterwards() {
        boolean held = message.getAction() == Action.ACTION_HOLD;
        if (message.hasLeftIn() && (held || !message.getLeftIn().equals(message.getExposure()))) {
            sentences.add((held
                            ? "A train kept at its first station is left in "
                            : "Its train is not known to leave its last station before ")
                    + words(message.getLeftIn()) + ".");
        }
        Order brings = context.bringing().get(message.getTrainId());
        if (brings != null && brings.stand().isPresent() && !held) {
            sentences.add("It may need another train: " + brings.train().tripId() + ", which should bring it, is "
                    + (brings.action().takesTrack() ? "stopped." : "held."));
        }
    }

    private void silence() {
        String since = "Not heard since " + context.meetings().clock(message.getHeardAt());
        if (vehicle.mayBeAt().isPresent()) {
            sentences.add(since + ", and planned from where it was then. It may be as far on as "
                    + Site.at(order.train().course(), vehicle.mayBeAt().getAsDouble())
                            .name() + ": find it first.");
        } else {
            sentences.add(since + ", so planned as if up to "
                    + Math.round(context.situation().of(order.train()).doubtSeconds()) + " s late.");
        }
    }

    private String words(taihi.stopplanner.v1.Meeting meeting) {
        return context.meetings().words(meeting);
    }
}
