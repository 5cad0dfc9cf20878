package taihi.stopplanner.engine.live;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.PriorityQueue;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import taihi.railway.rules.OperatingRules;
import taihi.railway.timetable.Run;
import taihi.railway.timetable.Timetable;
import taihi.railway.timetable.Train;
import taihi.railway.timetable.Trip;
import taihi.railway.timetable.Workings;

/** Follows each train past the end of its trip. */
final class Vehicles {
    /** A train on a circular line would otherwise be followed round for as long as the horizon is. */
    private static final int MOST_TRIPS = 5;

    private final Timetable timetable;
    private final OperatingRules rules;
    private final Map<String, Tracked> trains;
    private final Set<String> cancelled;
    private final double now;
    private final double latest;
    private final Map<LocalDate, Workings> workings = new HashMap<>();
    private final Set<String> joined = new HashSet<>();
    /** A trip is planned to start after the one that brings its train, so that one is followed first. */
    private final PriorityQueue<Tracked> waiting = new PriorityQueue<>(
            Comparator.comparingDouble(train -> train.planned().leaves(0)));

    /**
     * @param trains by id, with any whose trips have ended or start too late to be planned; this changes it
     * @param latest the last start of a trip that is planned
     */
    Vehicles(
            Timetable timetable,
            OperatingRules rules,
            Map<String, Tracked> trains,
            Set<String> cancelled,
            double now,
            double latest) {
        this.timetable = timetable;
        this.rules = rules;
        this.trains = trains;
        this.cancelled = cancelled;
        this.now = now;
        this.latest = latest;
    }

    /** The trains to plan for. To be asked once. */
    List<Vehicle> running() {
        trains.values().forEach(waiting::add);
        Map<String, Vehicle> found = new HashMap<>();
        while (!waiting.isEmpty()) {
            String id = waiting.remove().train().id();
            follow(id).ifPresent(vehicle -> found.put(id, vehicle));
        }
        return trains.keySet().stream().map(found::get).filter(Objects::nonNull).toList();
    }

    /** The trips that have ended, each with the one that its train waits to turn back as. */
    Map<Train, Train> turning() {
        Map<Train, Train> turning = new LinkedHashMap<>();
        for (Tracked next : trains.values()) {
            if (next.timeline().leaves(0) > now) {
                next.run()
                        .ifPresent(run -> workings(run)
                                .before(run.trip())
                                .ifPresent(link -> addTurning(run.of(link.from()), link, turning)));
            }
        }
        workings.forEach((day, links) -> {
            double midnight = timetable.run(timetable.trips().get(0), day).midnight();
            for (Trip trip : timetable.trips()) {
                if (trip.timeline().start() + midnight > latest) {
                    links.before(trip)
                            .filter(link -> link.from().timeline().end() + midnight <= now
                                    && !trains.containsKey(
                                            timetable.run(trip, day).id()))
                            .ifPresent(link -> addTurning(timetable.run(link.from(), day), link, turning));
                }
            }
        });
        return turning;
    }

    private void addTurning(Run brings, Workings.Link link, Map<Train, Train> turning) {
        if (link.kind() != Workings.Kind.TURNBACK) {
            return;
        }
        Train arrived = known(brings);
        if (arrived.timeline().end() <= now && !cancelled.contains(arrived.id())) {
            Train next = known(brings.of(link.to()));
            if (!cancelled.contains(next.id())) {
                turning.put(arrived, next);
            }
        }
    }

    private Train known(Run run) {
        Tracked tracked = trains.get(run.id());
        return tracked == null ? run.train() : tracked.train();
    }

    private Optional<Vehicle> follow(String id) {
        Tracked first = atBorder(requireNonNull(trains.get(id)));
        if (joined.contains(id) || first.timeline().start() > latest) {
            return Optional.empty();
        }
        if (first.timeline().end() <= now) {
            // It may have come late, and so have put off the next.
            first.run()
                    .ifPresent(run -> workings(run)
                            .after(run.trip())
                            .ifPresent(
                                    link -> next(link, first, first.timeline().end())));
            return Optional.empty();
        }
        Train whole = first.train();
        List<Vehicle.Part> parts = new ArrayList<>(List.of(new Vehicle.Part(first, 0, false)));
        for (Tracked last = first; ; ) {
            Workings.Link link = last.run()
                    .flatMap(each -> workings(each).after(each.trip()))
                    .orElse(null);
            Tracked next =
                    link == null ? null : next(link, last, whole.timeline().end());
            if (link == null || next == null) {
                return Optional.of(new Vehicle(whole, parts, Optional.empty(), OptionalDouble.empty()));
            }
            if (link.kind() != Workings.Kind.THROUGH
                    || !whole.hasStarted(now)
                    || next.timeline().start() > latest
                    || parts.size() == MOST_TRIPS) {
                return Optional.of(new Vehicle(
                        whole,
                        parts,
                        Optional.of(new Vehicle.Onward(next.train(), link.kind(), link.inferred())),
                        OptionalDouble.empty()));
            }
            joined.add(next.train().id());
            parts.add(new Vehicle.Part(next, whole.course().lengthMetres(), link.inferred()));
            whole = new Train(
                    whole.id(),
                    whole.tripId(),
                    whole.routeName(),
                    whole.course().then(next.train().course()),
                    whole.timeline().then(next.timeline()));
            last = next;
        }
    }

    /** The next trip, put off until its train can have come. Null where it is cancelled or has left with another. */
    private @Nullable Tracked next(Workings.Link link, Tracked brings, double arrives) {
        Run onward = brings.run().orElseThrow().of(link.to());
        String id = onward.id();
        Tracked next = trains.containsKey(id) ? trains.get(id) : Tracked.of(onward);
        boolean reported = next.heard().isPresent();
        if (cancelled.contains(id) || (reported && next.timeline().leaves(0) < now)) {
            return null;
        }
        double turning = rules.layover(
                link.to().timeline().leaves(0) - link.from().timeline().end(), link.kind() == Workings.Kind.THROUGH);
        double late = arrives + turning - next.timeline().leaves(0);
        // Any train at a terminus can take a departure, so a guess at which one must not put a trip off.
        if (late > 0 && link.kind() == Workings.Kind.TURNBACK && link.inferred()) {
            return null;
        }
        if (late > 0) {
            boolean ordered = !reported && brings.tracking() == Tracking.ORDERS;
            next = next.with(next.timeline().shifted(late), ordered ? Tracking.ORDERS : next.tracking());
            if (trains.put(id, next) == null) {
                waiting.add(next);
            }
        }
        return next;
    }

    /** A through train that has ended one trip and waits to start the next stands at the platform meanwhile. */
    private Tracked atBorder(Tracked train) {
        Run run = train.run().orElse(null);
        if (run == null || train.train().hasStarted(now)) {
            return train;
        }
        Workings.Link link = workings(run).before(run.trip()).orElse(null);
        if (link == null || link.kind() != Workings.Kind.THROUGH) {
            return train;
        }
        Run brings = run.of(link.from());
        String id = brings.id();
        Tracked known = trains.get(id);
        double arrived =
                known == null ? brings.timeline().end() : known.timeline().end();
        return arrived <= now && !cancelled.contains(id)
                ? train.with(train.timeline().readyBy(arrived))
                : train;
    }

    private Workings workings(Run run) {
        return workings.computeIfAbsent(run.day(), timetable::workings);
    }
}
