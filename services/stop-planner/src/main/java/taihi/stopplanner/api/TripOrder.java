package taihi.stopplanner.api;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import taihi.platform.wire.Values;
import taihi.railway.network.Course;
import taihi.railway.network.Leg;
import taihi.railway.rules.Effect;
import taihi.railway.rules.Restriction;
import taihi.railway.timetable.Timeline;
import taihi.railway.timetable.Train;
import taihi.railway.timetable.Workings;
import taihi.stopplanner.engine.live.Tracked;
import taihi.stopplanner.engine.live.Tracking;
import taihi.stopplanner.engine.live.Vehicle;
import taihi.stopplanner.engine.plan.Action;
import taihi.stopplanner.engine.plan.Meeting;
import taihi.stopplanner.engine.plan.Order;
import taihi.stopplanner.engine.plan.Site;
import taihi.stopplanner.engine.plan.Situation;
import taihi.stopplanner.engine.solve.Lookahead;
import taihi.stopplanner.v1.NextTrip;
import taihi.stopplanner.v1.TrainOrder;

/**
 * One trip's share of its train's order. A train that runs through into other trips has one order for them all: the
 * trips before its stop run, and those after it are held.
 */
final class TripOrder {
    /** @param bringing by a trip's train id, the order of the train that works it next */
    record Context(Situation situation, Meetings meetings, Map<String, Order> bringing, PinStates pins) {}

    private final Context context;
    private final Situation situation;
    private final Order order;
    private final Vehicle vehicle;
    private final int index;
    private final Vehicle.Part part;
    private final Course course;
    private final Timeline timeline;
    private final double front;
    /** The index of the trip on which the train stops or ends. */
    private final int last;

    private final TrainOrder.Builder message = TrainOrder.newBuilder();

    TripOrder(Context context, Order order, Vehicle vehicle, int index) {
        this.context = context;
        this.order = order;
        this.vehicle = vehicle;
        this.index = index;
        situation = context.situation;
        part = vehicle.parts().get(index);
        course = order.train().course();
        timeline = order.train().timeline();
        front = timeline.chainageAt(situation.now());
        last = vehicle.partAt(
                order.stand().map(stand -> stand.site().chainage()).orElse(Double.POSITIVE_INFINITY));
    }

    TrainOrder message() {
        identify();
        Action action = index < last ? Action.RUN : index > last ? Action.HOLD : order.action();
        message.setAction(
                switch (action) {
                    case RUN -> taihi.stopplanner.v1.Action.ACTION_RUN;
                    case STOP_AT_STATION -> taihi.stopplanner.v1.Action.ACTION_STOP_AT_STATION;
                    case STOP_AT_CROSSING -> taihi.stopplanner.v1.Action.ACTION_STOP_AT_CROSSING;
                    case STOP_ON_LINE -> taihi.stopplanner.v1.Action.ACTION_STOP_ON_LINE;
                    case HOLD -> taihi.stopplanner.v1.Action.ACTION_HOLD;
                });
        order.stand().filter(unused -> index >= last).ifPresent(this::place);
        if (index <= last) {
            explain();
        }
        List<Leg> slow = useTrack();
        context.pins.of(part.trip().train().id()).ifPresent(message::setPin);
        return message.setReason(new Reason(context, order, vehicle, index - last, message).words(slow))
                .build();
    }

    private void identify() {
        Train trip = part.trip().train();
        double from = Math.max(front, part.from());
        Tracked heard = vehicle.first();
        message.setTripId(trip.tripId())
                .setTrainId(trip.id())
                .setRouteName(trip.routeName())
                .setDestinationName(
                        trip.course().station(trip.course().legs().size()).name())
                .setPosition(Values.point(course.pointAt(front)))
                .setBearingDegrees(Math.rint(course.bearingAt(front)) % 360)
                .setDelaySeconds((int) Math.round(timeline.leaves(from) - vehicle.due(from)))
                .setTracking(
                        switch (heard.tracking() == Tracking.TIMETABLE
                                ? part.trip().tracking()
                                : heard.tracking()) {
                            case TIMETABLE -> taihi.stopplanner.v1.Tracking.TRACKING_TIMETABLE;
                            case ORDERS -> taihi.stopplanner.v1.Tracking.TRACKING_ORDERS;
                            case LIVE -> taihi.stopplanner.v1.Tracking.TRACKING_LIVE;
                            case SILENT -> taihi.stopplanner.v1.Tracking.TRACKING_SILENT;
                        });
        heard.heard().ifPresent(report -> message.setHeardAt(Values.timestamp(report.time())));
        if (index > 0) {
            message.setWorkedByTrainId(order.train().id());
        }
        if (index + 1 < vehicle.parts().size()) {
            Vehicle.Part next = vehicle.parts().get(index + 1);
            next(next.trip().train(), true, next.inferred());
        } else {
            vehicle.next().ifPresent(next -> next(next.train(), next.kind() == Workings.Kind.THROUGH, next.inferred()));
        }
    }

    private void next(Train train, boolean through, boolean inferred) {
        message.setNext(NextTrip.newBuilder()
                .setTrainId(train.id())
                .setTripId(train.tripId())
                .setThrough(through)
                .setInferred(inferred));
    }

    private void place(Order.Stand stand) {
        double stop = stand.site().chainage();
        Site site = index == last ? stand.site() : Site.at(course, part.from());
        message.setPlaceId(site.id()).setPlaceName(site.name()).setPlace(Values.point(site.point()));
        if (stand.resume() < situation.pinnedUntil()) {
            message.setResumeAt(Values.timestamp(
                    Math.ceil(stand.resume() + timeline.leaves(site.chainage()) - timeline.leaves(stop) - 1e-3)));
        }
        if (index == last && order.action().takesTrack()) {
            message.setArriveAt(Values.timestamp(stand.arrive()))
                    .setPassengersLeave(order.exposed() && Lookahead.isFloodedAt(situation, order.train(), stand));
        }
        if (index == last && order.action() == Action.STOP_ON_LINE) {
            message.setPlaceOffsetMetres(stop - course.chainage(course.stationBefore(stop)));
        }
        double giveBy = Math.max(
                situation.now(),
                Math.floor(brakesOrLeaves(stop) - situation.rules().reactionSeconds()));
        message.setGiveBy(Values.timestamp(giveBy)).setSecondsLeft((int) (giveBy - situation.now()));
    }

    /** When the train would leave the place, if it halts there anyway; or else must begin to brake for it. */
    private double brakesOrLeaves(double stop) {
        if (timeline.haltsAt(stop)) {
            return timeline.leaves(stop);
        }
        double speed = timeline.speedAt(timeline.reaches(stop) - 0.01);
        return timeline.leaves(stop - situation.rules().brakingMetres(speed));
    }

    private void explain() {
        order.meeting().ifPresent(meeting -> message.setHazard(describe(meeting)));
        order.waitsFor()
                .filter(unused -> order.stand().isPresent())
                .ifPresent(ahead -> message.setWaitsForTrainId(ahead.id()));
        order.noRoomAt()
                .filter(unused -> order.stand().isPresent())
                .ifPresent(station -> message.setWaitsForRoomAt(station.name()));
        boolean metHere = order.exposure()
                .filter(meeting -> vehicle.partAt(meeting.chainage()) == index)
                .isPresent();
        if (metHere || (index == last && order.stand().isPresent())) {
            message.setExposed(order.exposed()).setTooClose(order.tooClose());
            order.exposure().ifPresent(meeting -> message.setExposure(describe(meeting)));
        }
        if (index == last && order.left().isPresent()) {
            message.setLeftIn(describe(order.left().get()));
            if (order.action() == Action.HOLD && isThereBefore(order.left().get())) {
                message.setExposed(true).setExposure(message.getLeftIn());
            }
        }
    }

    /** Whether a held trip's train will be at its first station for the window to find, and has no order that says so. */
    private boolean isThereBefore(Meeting meeting) {
        Order brings = context.bringing.get(order.train().id());
        return brings == null
                ? meeting.window().startSeconds() > situation.now()
                : brings.action() == Action.RUN && !brings.exposed();
    }

    private taihi.stopplanner.v1.Meeting describe(Meeting meeting) {
        return context.meetings.message(course, meeting);
    }

    /** Notes what is amiss on the legs of this trip that the train runs or stands on, and gives the slow ones. */
    private List<Leg> useTrack() {
        List<Leg> slow = new ArrayList<>();
        double from = Math.max(front, part.from());
        double to = Math.min(
                part.to(), order.stand().map(stand -> stand.site().chainage()).orElse(Double.POSITIVE_INFINITY));
        for (int i = course.stationBefore(from);
                i < course.legs().size() && (course.chainage(i) < to || course.chainage(i) == from);
                i++) {
            Leg leg = course.legs().get(i);
            message.setUncovered(message.getUncovered() || situation.hazards().isUncovered(leg.section()));
            for (Restriction limit : situation.restrictions().on(leg.section())) {
                if (limit.effect() == Effect.SLOW
                        && limit.start() - situation.margin(order.train()) < timeline.reaches(course.chainage(i + 1))
                        && limit.end() > timeline.leaves(course.chainage(i))) {
                    slow.add(leg);
                }
            }
        }
        message.setSlow(!slow.isEmpty());
        return slow;
    }
}
