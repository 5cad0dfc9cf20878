package taihi.stopplanner.engine.live;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import taihi.railway.Seconds;
import taihi.railway.feed.TrainReport;
import taihi.railway.geo.LatLon;
import taihi.railway.timetable.Timeline;

/** What the reports say of each train at one time. */
public final class LiveTrains {
    /** A train that is seen standing is taken to stand this much longer, since no report is quite fresh. */
    private static final double STILL_STANDING_SECONDS = 30;
    /** Before this a trip's vehicle may be reported while it still works the trip before. */
    private static final double EARLIEST_START_SECONDS = 300;
    /** A report that is dated further ahead of the plan than this says nothing of the plan's time. */
    private static final double MOST_AHEAD_SECONDS = 600;
    /** A train that cannot be planned is spoken of for this long. */
    private static final double STRAY_SECONDS = 600;

    /** A train that has been heard of, but cannot be given a way. */
    public record Stray(String name, Optional<LatLon> point) {}

    /** One train's latest report of each kind. */
    private static final class Latest {
        @Nullable
        Tracked planned;

        @Nullable
        TrainReport times;

        @Nullable
        TrainReport position;

        void add(TrainReport report) {
            if (report.position().isPresent()) {
                position = position == null || !report.at().isBefore(position.at()) ? report : position;
            } else {
                times = times == null || !report.at().isBefore(times.at()) ? report : times;
            }
        }

        TrainReport newest() {
            return Stream.of(times, position)
                    .filter(Objects::nonNull)
                    .max(Comparator.comparing(TrainReport::at))
                    .orElseThrow();
        }
    }

    final Map<String, Tracked> trains = new LinkedHashMap<>();
    final Set<String> cancelled = new HashSet<>();

    private final TripFinder finder;
    private final double now;
    private final OptionalDouble lastHeard;
    private final List<Stray> strays = new ArrayList<>();
    private final List<String> unused = new ArrayList<>();

    public LiveTrains(TripFinder finder, Collection<TrainReport> reports, double now) {
        this.finder = finder;
        this.now = now;
        Map<String, TrainReport> tripOfVehicle = new HashMap<>();
        List<TrainReport> usable = new ArrayList<>();
        for (TrainReport report : reports) {
            if (Seconds.of(report.at()) > now + MOST_AHEAD_SECONDS) {
                unused.add(report.name() + ": the report is dated " + report.at() + ", well after the plan");
                continue;
            }
            usable.add(report);
            if (!report.vehicleId().isEmpty()
                    && report.position().isEmpty()
                    && report.trip().standing() != TrainReport.Standing.CANCELLED) {
                tripOfVehicle.merge(report.vehicleId(), report, this::underWay);
            }
        }
        lastHeard =
                usable.stream().mapToDouble(report -> Seconds.of(report.at())).max();
        Map<String, Latest> byTrain = new TreeMap<>();
        for (TrainReport report : usable) {
            TrainReport named =
                    report.trip().key().isEmpty() ? tripOfVehicle.getOrDefault(report.vehicleId(), report) : report;
            Optional<Tracked> planned = finder.planned(named.trip(), report.at());
            Latest latest = byTrain.computeIfAbsent(
                    planned.map(each -> each.train().id()).orElse(named.name()), key -> new Latest());
            latest.planned = planned.orElse(null);
            latest.add(report);
        }
        byTrain.forEach(this::follow);
    }

    /** When the newest report was made. Empty where there is none. */
    public OptionalDouble lastHeard() {
        return lastHeard;
    }

    public List<Stray> strays() {
        return strays;
    }

    /** The parts of reports that could not be used, in words. */
    public List<String> unused() {
        return unused;
    }

    /** Of two trips predicted for one vehicle, the one that it is on. */
    private TrainReport underWay(TrainReport one, TrainReport other) {
        ToDoubleFunction<TrainReport> off = report -> finder.planned(report.trip(), report.at())
                .map(trip -> Math.max(
                        trip.timeline().start() - now, now - trip.timeline().end()))
                .orElse(now - Seconds.of(report.at()));
        return off.applyAsDouble(other) < off.applyAsDouble(one) ? other : one;
    }

    private void follow(String key, Latest latest) {
        Optional<TrainReport> times = Optional.ofNullable(latest.times);
        Optional<TrainReport> seen = Optional.ofNullable(latest.position);
        Optional<LatLon> point = seen.flatMap(TrainReport::position).flatMap(TrainReport.Position::point);
        Optional<Tracked> planned = Optional.ofNullable(latest.planned)
                .or(() -> times.flatMap(report -> finder.byStops(key, report, point)))
                .or(() -> seen.flatMap(report -> finder.byBearing(key, report)));
        boolean calledOff = times.orElse(latest.newest()).trip().standing() == TrainReport.Standing.CANCELLED;
        if (planned.isEmpty()) {
            if (!calledOff
                    && Seconds.of(latest.newest().at()) > now - STRAY_SECONDS
                    && Stream.concat(times.stream(), seen.stream()).anyMatch(finder::mayBeRail)) {
                strays.add(new Stray(key, point));
            }
            return;
        }
        Tracked train = planned.get();
        Stops stops = new Stops(finder.railway().network(), train);
        Timeline expected = times.filter(report -> !calledOff)
                .map(report -> Retiming.apply(
                        train.planned(),
                        train.train().course(),
                        stops,
                        report,
                        cause -> unused.add(train.train().tripId() + ": " + cause)))
                .orElse(train.planned());
        Optional<Tracked> placed = seen.flatMap(report -> placed(train, stops, expected, report, times));
        // A cancelled trip's train is still on the line for as long as it is seen there.
        if (calledOff
                && placed.flatMap(Tracked::heard)
                        .filter(heard -> heard.chainage() > 0
                                && heard.time()
                                        >= Seconds.of(times.orElse(latest.newest())
                                                        .at())
                                                - STILL_STANDING_SECONDS)
                        .isEmpty()) {
            cancelled.add(train.train().id());
        } else if (placed.isPresent() || times.isPresent()) {
            double time = Math.min(now, Seconds.of(latest.newest().at()));
            trains.put(
                    train.train().id(),
                    placed.orElseGet(
                            () -> heard(train, expected, new Tracked.Heard(time, expected.chainageAt(time), false))));
        }
    }

    private Optional<Tracked> placed(
            Tracked train, Stops stops, Timeline expected, TrainReport report, Optional<TrainReport> times) {
        double time = Seconds.of(report.at());
        // A position that has stopped coming must not hold back times that still come.
        if (time < expected.leaves(0) - EARLIEST_START_SECONDS
                || times.filter(each -> Seconds.of(each.at()) > time + EARLIEST_START_SECONDS)
                        .isPresent()) {
            return Optional.empty();
        }
        Optional<Placing.Fix> fix =
                Placing.locate(stops, expected, report.position().orElseThrow(), time);
        if (fix.isEmpty()) {
            unused.add(train.train().tripId() + ": its position is not on its way");
            return Optional.empty();
        }
        double chainage = fix.get().chainage();
        Timeline timeline = Placing.through(expected, fix.get(), time);
        // The plan may be for a moment before the report. The train cannot be asked to stop where it has been since.
        if (time > now && timeline.chainageAt(now) < chainage) {
            timeline = Placing.through(expected, fix.get(), now);
        }
        if (fix.get().standing() && now - time <= STILL_STANDING_SECONDS && timeline.reaches(chainage) <= now + 1e-3) {
            timeline = Placing.standing(timeline, chainage, now);
        }
        return Optional.of(heard(train, timeline, new Tracked.Heard(Math.min(now, time), chainage, true)));
    }

    private static Tracked heard(Tracked train, Timeline timeline, Tracked.Heard heard) {
        return new Tracked(
                train.train().with(timeline), train.planned(), train.run(), Tracking.LIVE, Optional.of(heard));
    }
}
