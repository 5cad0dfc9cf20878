package taihi.scheduling.api;

import static taihi.scheduling.engine.day.Events.NONE;
import static taihi.scheduling.engine.day.Events.arrival;
import static taihi.scheduling.engine.day.Events.departure;

import com.google.protobuf.Timestamp;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import taihi.formats.gtfs.GtfsWriter;
import taihi.platform.wire.Values;
import taihi.scheduling.engine.day.Run;
import taihi.scheduling.engine.day.ServiceDay;
import taihi.scheduling.engine.typhoon.day.Piece;
import taihi.scheduling.engine.typhoon.day.StormDay;
import taihi.scheduling.engine.typhoon.day.StormPlan;
import taihi.scheduling.engine.typhoon.report.SpareVehicles;
import taihi.scheduling.v1.PlanFigures;
import taihi.scheduling.v1.TyphoonTrip;

/** A plan's trains by name, as messages and as GTFS trips. */
final class TyphoonTrains {
    private final StormDay stormDay;
    private final ServiceDay day;
    private final StormPlan plan;

    /** By each piece's first visit. */
    private final NavigableMap<Integer, String> names = new TreeMap<>();

    private final Map<Integer, Integer> formedBy = new HashMap<>();
    private final Set<Integer> spares;

    TyphoonTrains(StormDay stormDay, StormPlan plan) {
        this.stormDay = stormDay;
        this.plan = plan;
        day = stormDay.day();
        Set<String> taken = day.runs().stream().map(Run::name).collect(Collectors.toSet());
        for (Piece piece : plan.pieces()) {
            Run run = day.run(piece.first());
            String name = run.name();
            for (int part = 2; names.ceilingKey(run.firstVisit()) != null && !taken.add(name); part++) {
                name = run.name() + "/" + part;
            }
            names.put(piece.first(), name);
        }
        plan.turns().forEach((end, start) -> formedBy.put(start, end));
        spares = SpareVehicles.of(stormDay, plan);
    }

    /** The train that makes the visit. */
    String name(int visit) {
        return names.floorEntry(visit).getValue();
    }

    String stop(int visit) {
        return day.station(visit).id();
    }

    Timestamp at(int seconds) {
        return Values.timestamp(day.instant(seconds));
    }

    private int late(int event) {
        return plan.time(event) - day.planned(event);
    }

    private IntStream legs(Run run) {
        return IntStream.range(run.firstVisit(), run.lastVisit());
    }

    List<String> cancelled() {
        return day.runs().stream()
                .filter(run -> legs(run).noneMatch(plan::runsOn))
                .map(Run::name)
                .toList();
    }

    PlanFigures.Builder figures() {
        List<Run> whole = day.runs().stream()
                .filter(run -> legs(run).allMatch(plan::runsOn))
                .toList();
        int asPlanned = (int) whole.stream()
                .filter(run ->
                        legs(run).allMatch(visit -> late(departure(visit)) == 0 && late(arrival(visit + 1)) == 0))
                .count();
        int cancelled = cancelled().size();
        return PlanFigures.newBuilder()
                .setTripsAsPlanned(asPlanned)
                .setTripsShifted(whole.size() - asPlanned)
                .setTripsShortened(day.runs().size() - whole.size() - cancelled)
                .setTripsCancelled(cancelled)
                .setSpareVehicles(spares.size())
                .setTurnbacks(plan.turns().size())
                .setStanding((int) plan.pieces().stream().filter(this::stands).count());
    }

    private boolean stands(Piece piece) {
        return !stormDay.isTerminus(piece.last()) && !plan.turns().containsKey(piece.last());
    }

    /** @param loads how many are on board as the train leaves each visit */
    List<TyphoonTrip> trips(double[] loads) {
        return plan.pieces().stream().map(piece -> trip(piece, loads)).toList();
    }

    private TyphoonTrip trip(Piece piece, double[] loads) {
        Run run = day.run(piece.first());
        TyphoonTrip.Builder trip = TyphoonTrip.newBuilder()
                .setTripId(run.trip().id())
                .setTrain(name(piece.first()))
                .setRouteName(run.trip().routeName())
                .setShiftSeconds(late(departure(piece.first())))
                .setHoldSeconds(IntStream.range(piece.first(), piece.last())
                        .map(visit -> late(departure(visit)) - late(arrival(visit)))
                        .sum())
                .setStartsShort(piece.first() != run.firstVisit())
                .setEndsShort(piece.last() != run.lastVisit())
                .setStands(stands(piece))
                .setNeedsVehicle(spares.contains(piece.first()));
        Optional.ofNullable(formedBy.get(piece.first())).ifPresent(end -> trip.setFormedBy(name(end)));
        Optional.ofNullable(plan.turns().get(piece.last())).ifPresent(start -> trip.setTurnsBackAs(name(start)));
        if (!plan.turns().containsKey(piece.last()) && workedNext(piece) != NONE) {
            NextWorkings.message(day, run).ifPresent(trip::setNext);
        }
        if (stands(piece) && stormDay.release(piece.last()) != StormDay.NEVER) {
            trip.setStandsUntil(at(stormDay.release(piece.last())));
        }
        IntStream.rangeClosed(piece.first(), piece.last())
                .filter(stormDay::halts)
                .forEach(visit -> trip.addCallsBuilder()
                        .setStopId(stop(visit))
                        .setArriveAt(at(plan.time(arrival(visit))))
                        .setDepartAt(at(leaves(visit)))
                        .setDelaySeconds(late(departure(visit)))
                        .setLoad(PassengerMessages.people(loads[visit])));
        return trip.build();
    }

    private int leaves(int visit) {
        return plan.time(departure(visit))
                + (stormDay.isTerminus(visit) ? day.run(visit).layoverSeconds() : 0);
    }

    /** The visit from which the piece's vehicle goes on, or {@code NONE}. */
    private int workedNext(Piece piece) {
        int next = plan.turns().getOrDefault(piece.last(), stormDay.workedAfter(piece.last()));
        return next != NONE && plan.runsOn(next) && formedBy.getOrDefault(next, piece.last()) == piece.last()
                ? next
                : NONE;
    }

    /** Trips that one vehicle is known to work in a row share a block. */
    List<GtfsWriter.WrittenTrip> written() {
        Map<Integer, String> blocks = new HashMap<>();
        plan.pieces().stream().sorted(Comparator.comparingInt(Piece::starts)).forEach(piece -> {
            int next = workedNext(piece);
            if (next != NONE) {
                blocks.put(next, blocks.computeIfAbsent(piece.first(), this::name));
            }
        });
        return plan.pieces().stream()
                .map(piece -> new GtfsWriter.WrittenTrip(
                        name(piece.first()),
                        day.run(piece.first()).trip().id(),
                        stormDay.isTerminus(piece.last())
                                ? ""
                                : day.station(piece.last()).name(),
                        blocks.getOrDefault(piece.first(), ""),
                        IntStream.rangeClosed(piece.first(), piece.last())
                                .filter(visit -> stormDay.halts(visit) || day.callNumber(visit) != NONE)
                                .mapToObj(visit -> new GtfsWriter.StopTime(
                                        day.stopId(visit),
                                        plan.time(arrival(visit)),
                                        leaves(visit),
                                        stormDay.halts(visit)))
                                .toList()))
                .toList();
    }
}
