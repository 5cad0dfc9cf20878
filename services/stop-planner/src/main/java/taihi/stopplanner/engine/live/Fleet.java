package taihi.stopplanner.engine.live;

import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import taihi.railway.timetable.Timetable;
import taihi.railway.timetable.Train;
import taihi.railway.timetable.Workings;
import taihi.stopplanner.engine.plan.Action;
import taihi.stopplanner.engine.plan.Particulars;
import taihi.stopplanner.engine.plan.Situation;

/**
 * The trains to plan for, from all that is known of them: the timetable, reports, the last plan, and pins.
 *
 * @param vehicles one for each of the situation's trains, in the same order
 */
public record Fleet(Situation situation, List<Vehicle> vehicles, LiveTrains live) {
    /** A train at a border is found by its next trip, which may start this much later. */
    private static final Duration LONGEST_BORDER_HALT = Duration.ofMinutes(15);
    /** More than any policy can gain, so that only safety changes an order that a dispatcher has accepted. */
    private static final int ACCEPTED_METRES = 200_000;

    /**
     * @param silenceSeconds how long a running train may go unheard before it counts as silent
     * @param steadyMetres how much of the policy's cost a new order must save
     * @param pins the id of a station or crossing, by train id
     */
    public record Knowledge(
            LiveTrains live, Earlier earlier, Map<String, String> pins, int silenceSeconds, int steadyMetres) {}

    /** @param empty the situation without its trains */
    public static Fleet of(Timetable timetable, Situation empty, Duration horizon, Knowledge known) {
        double now = empty.now();
        Map<String, Tracked> trains = new LinkedHashMap<>();
        timetable
                .runsAt(Instant.ofEpochMilli(Math.round(now * 1000)), horizon.plus(LONGEST_BORDER_HALT))
                .parallelStream()
                .map(Tracked::of)
                .toList()
                .forEach(train -> trains.put(train.train().id(), train));
        Map<String, Earlier.Entry> orders = known.earlier.orders();
        orders.forEach((id, order) -> {
            if (order.offTimetable() || (order.followed() && order.action() != Action.RUN)) {
                Optional.ofNullable(trains.get(id))
                        .or(() -> timetable.run(id).map(Tracked::of))
                        .ifPresent(train -> trains.put(id, Obeying.carried(train, order, known.earlier.at(), empty)));
            }
        });
        trains.putAll(known.live.trains);
        trains.keySet().removeAll(known.live.cancelled);
        Map<String, Silence> silent = new HashMap<>();
        trains.replaceAll((id, train) -> {
            Earlier.Entry order = orders.get(id);
            Tracked obeyed = order != null && order.followed() ? Obeying.obeyed(train, order, empty) : train;
            Optional<Silence> silence = Silence.of(obeyed, empty, known.silenceSeconds);
            silence.ifPresent(each -> silent.put(id, each));
            return silence.map(Silence::train).orElse(obeyed);
        });
        Vehicles all = new Vehicles(
                timetable, empty.rules(), trains, known.live.cancelled, now, now + (double) horizon.toSeconds());
        List<Vehicle> vehicles = KnockOn.of(empty, all.running()).stream()
                .map(vehicle -> silent.containsKey(vehicle.train().id())
                        ? new Vehicle(
                                vehicle.train(),
                                vehicle.parts(),
                                vehicle.next(),
                                silent.get(vehicle.train().id()).mayBeAt())
                        : vehicle)
                .toList();
        Map<String, Particulars> particulars = new HashMap<>();
        for (Vehicle vehicle : vehicles) {
            Silence silence = silent.get(vehicle.train().id());
            particulars.put(
                    vehicle.train().id(),
                    particulars(vehicle, empty, known).doubting(silence == null ? 0 : silence.doubtSeconds()));
        }
        Map<Train, Train> turning = all.turning();
        turning.forEach((arrived, next) -> particulars.put(arrived.id(), Particulars.NONE.followedBy(next)));
        return new Fleet(
                empty.with(vehicles.stream().map(Vehicle::train).toList())
                        .withArrived(List.copyOf(turning.keySet()))
                        .with(particulars),
                vehicles,
                known.live);
    }

    private static Particulars particulars(Vehicle vehicle, Situation empty, Knowledge known) {
        Particulars particulars = vehicle.next()
                .filter(next -> next.kind() != Workings.Kind.ELSEWHERE)
                .map(next -> Particulars.NONE.followedBy(next.train(), next.kind() == Workings.Kind.THROUGH))
                .orElse(Particulars.NONE);
        double front = vehicle.train().timeline().chainageAt(empty.now());
        for (Vehicle.Part part : vehicle.parts()) {
            Train trip = part.trip().train();
            Earlier.Entry order = known.earlier.orders().get(trip.id());
            OptionalDouble place = order == null ? OptionalDouble.empty() : Places.of(order, empty.network(), trip);
            if (order != null && place.isPresent()) {
                particulars = particulars.with(new Particulars.Given(
                        part.from() + place.getAsDouble(),
                        order.followed(),
                        order.accepted() ? ACCEPTED_METRES : known.steadyMetres,
                        order.exposed()));
            }
            String pin = known.pins.get(trip.id());
            if (pin != null && particulars.pin().isEmpty()) {
                particulars = particulars.pinned(DoubleStream.of(
                                Places.on(empty.network(), vehicle.train().course(), pin, 0))
                        .filter(chainage -> chainage >= front)
                        .findFirst());
            }
        }
        return particulars;
    }
}
