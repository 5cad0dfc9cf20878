package taihi.scheduling.api;

import static taihi.scheduling.engine.day.Events.NONE;
import static taihi.scheduling.engine.day.Events.arrival;
import static taihi.scheduling.engine.day.Events.departure;

import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import taihi.formats.gtfs.TripUpdatesWriter;
import taihi.platform.wire.Values;
import taihi.scheduling.engine.day.Lateness;
import taihi.scheduling.engine.day.Run;
import taihi.scheduling.engine.day.ServiceDay;
import taihi.scheduling.engine.day.Working;
import taihi.scheduling.engine.graph.EventGraph;
import taihi.scheduling.engine.load.Loading;
import taihi.scheduling.v1.DaySummary;
import taihi.scheduling.v1.TimedCall;
import taihi.scheduling.v1.TimedTrip;

/** The day's trains as messages, and as GTFS-Realtime. */
final class TripMessages {
    private final EventGraph graph;
    private final ServiceDay day;
    private final Working working;
    private final Optional<Loading> loading;

    TripMessages(EventGraph graph, Optional<Loading> loading) {
        this.graph = graph;
        this.loading = loading;
        day = graph.day();
        working = graph.working();
    }

    private int delay(Run run) {
        int worst = Lateness.worstEvent(day, working, run);
        return worst == NONE ? 0 : late(worst);
    }

    private int late(int event) {
        return working.time(event) - day.planned(event);
    }

    private boolean isCut(Run run) {
        return !IntStream.range(run.firstVisit(), run.lastVisit()).allMatch(working::runsOn);
    }

    private boolean isCancelled(Run run) {
        return IntStream.range(run.firstVisit(), run.lastVisit()).noneMatch(working::runsOn);
    }

    DaySummary summary() {
        int[] delays = day.runs().stream()
                .mapToInt(this::delay)
                .filter(seconds -> seconds > 0)
                .toArray();
        return DaySummary.newBuilder()
                .setDate(day.date().toString())
                .setZone(day.schedule().railway().zone().getId())
                .setTrains(day.runs().size())
                .setLateTrains(delays.length)
                .setCancelledTrains(
                        (int) day.runs().stream().filter(this::isCut).count())
                .setWorstDelaySeconds(Arrays.stream(delays).max().orElse(0))
                .setTotalDelaySeconds(Lateness.seconds(day, working))
                .build();
    }

    List<TimedTrip> trips(boolean changedOnly) {
        Set<Integer> withoutVehicle = graph.startsWithoutVehicle().stream()
                .map(visit -> day.run(visit).index())
                .collect(Collectors.toSet());
        return day.runs().stream()
                .filter(run -> !changedOnly || delay(run) > 0 || isCut(run) || withoutVehicle.contains(run.index()))
                .map(run -> trip(run)
                        .setNeedsVehicle(withoutVehicle.contains(run.index()))
                        .build())
                .toList();
    }

    /** A timed point that the train only passes is listed too, as the feed lists it. */
    private boolean isListed(int visit) {
        int number = day.callNumber(visit);
        return day.halts(visit)
                || (number != NONE
                        && day.published(day.run(visit))
                                .orElseThrow()
                                .calls()
                                .get(number)
                                .isTimed());
    }

    private TimedTrip.Builder trip(Run run) {
        TimedTrip.Builder trip = TimedTrip.newBuilder()
                .setTripId(run.trip().id())
                .setTrain(run.name())
                .setRouteName(run.trip().routeName())
                .setDelaySeconds(delay(run))
                .setCancelled(isCancelled(run));
        if (working.runsOn(run.lastVisit() - 1)) {
            NextWorkings.message(day, run).ifPresent(trip::setNext);
        }
        if (trip.getDelaySeconds() > 0) {
            trip.setReason(new Explanations(graph).reason(Lateness.worstEvent(day, working, run)));
        }
        for (int visit = run.firstVisit(); visit <= run.lastVisit() && !trip.getCancelled(); visit++) {
            if (isListed(visit) && working.isMade(visit)) {
                trip.addCalls(call(visit));
            } else if (day.halts(visit)) {
                trip.addSkippedStopIds(day.station(visit).id());
            }
        }
        return trip;
    }

    private TimedCall call(int visit) {
        TimedCall.Builder call = TimedCall.newBuilder()
                .setStopId(day.station(visit).id())
                .setArriveAt(Values.timestamp(day.instant(working.time(arrival(visit)))))
                .setDepartAt(Values.timestamp(day.instant(leaves(visit))))
                .setDelaySeconds(late(working.runsOn(visit) ? departure(visit) : arrival(visit)))
                .setPlatform(working.platform(visit) + 1);
        if (!working.runsOn(visit) && day.legIndex(visit) != NONE) {
            call.setEndsShort(true);
        }
        loading.ifPresent(passengers -> {
            call.setLoad(PassengerMessages.people(passengers.load(visit)));
            if (passengers.leftBehind(visit) > 0) {
                call.setLeftBehind(PassengerMessages.people(passengers.leftBehind(visit)));
            }
        });
        return call.build();
    }

    private int leaves(int visit) {
        return working.time(departure(visit))
                + (day.legIndex(visit) == NONE ? day.run(visit).layoverSeconds() : 0);
    }

    /** @param sequences by trip id, each call's stop_sequence, where it is known */
    byte[] tripUpdates(Instant madeAt, Map<String, List<Integer>> sequences) {
        TripUpdatesWriter writer = new TripUpdatesWriter(day.date(), madeAt);
        for (Run run : day.runs()) {
            if (delay(run) == 0 && !isCut(run)) {
                continue;
            }
            boolean cancelled = isCancelled(run);
            writer.trip(run.name(), run.trip().id(), day.planned(departure(run.firstVisit())), cancelled);
            List<Integer> numbers = sequences.getOrDefault(run.trip().id(), List.of());
            for (int visit = run.firstVisit(); visit <= run.lastVisit() && !cancelled; visit++) {
                int number = day.callNumber(visit);
                TripUpdatesWriter.Place place = new TripUpdatesWriter.Place(
                        day.stopId(visit),
                        number == NONE || number >= numbers.size()
                                ? OptionalInt.empty()
                                : OptionalInt.of(numbers.get(number)));
                if (isListed(visit) && working.isMade(visit)) {
                    writer.call(
                            place,
                            new TripUpdatesWriter.Moment(
                                    day.instant(working.time(arrival(visit))), late(arrival(visit))),
                            new TripUpdatesWriter.Moment(day.instant(leaves(visit)), late(departure(visit))));
                } else if (isListed(visit)) {
                    writer.skip(place);
                }
            }
        }
        return writer.bytes();
    }
}
