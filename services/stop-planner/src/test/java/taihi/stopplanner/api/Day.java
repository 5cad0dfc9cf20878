package taihi.stopplanner.api;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.protobuf.Timestamp;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import taihi.formats.file.InputFile;
import taihi.railway.feed.TrainReport;
import taihi.railway.geo.LatLon;
import taihi.railway.hazard.HazardWindow;
import taihi.railway.problem.ErrorCode;
import taihi.railway.problem.Findings;
import taihi.railway.problem.TaihiException;
import taihi.railway.testing.TestRailway;
import taihi.stopplanner.engine.live.Fleet;
import taihi.stopplanner.engine.live.TripFinder;
import taihi.stopplanner.engine.plan.Method;
import taihi.stopplanner.engine.plan.Policy;
import taihi.stopplanner.v1.GetPlanRequest;
import taihi.stopplanner.v1.GetPlanResponse;
import taihi.stopplanner.v1.Pin;
import taihi.stopplanner.v1.PinTrainRequest;
import taihi.stopplanner.v1.Signature;
import taihi.stopplanner.v1.TrainOrder;

/** A disturbed day on a small railway. Reports and windows come in, and each plan is made from the one before. */
final class Day {
    private final TripFinder trips;
    private final List<TrainReport> reports = new ArrayList<>();
    private final List<Pin> pins = new ArrayList<>();
    private List<HazardWindow> windows = List.of();
    private PlanOptions options = new PlanOptions(Policy.PACK, Method.ORDERED, 0, 60);
    private GetPlanResponse last = GetPlanResponse.getDefaultInstance();
    private boolean obeyed;

    Day(TestRailway railway) {
        trips = new TripFinder(railway.build());
    }

    Day under(HazardWindow... others) {
        windows = List.of(others);
        return this;
    }

    Day with(GetPlanRequest.Builder request) {
        options = options.with(request.build());
        return this;
    }

    Day obeyed() {
        obeyed = true;
        return this;
    }

    /** Entities of GTFS-Realtime as JSON with single quotes, in which a time may be written as @08:05:00. */
    Day hears(String at, String... entities) {
        String json = "{'header': {'gtfsRealtimeVersion': '2.0'}, 'entity': ["
                + Stream.of(entities)
                        .map(entity -> "{'id': '', " + entity + "}")
                        .collect(Collectors.joining(",")) + "]}";
        json = Pattern.compile("@([\\d:]+)")
                .matcher(json)
                .replaceAll(time -> "" + TestRailway.time(time.group(1)).getEpochSecond());
        RealtimeInput.read(InputFile.of("feed", json.replace('\'', '"')), TestRailway.time(at), new Findings())
                .forEach(entry -> reports.add(entry.report()));
        return this;
    }

    static String times(String trip, String stops) {
        return "'tripUpdate': {'trip': {'tripId': '" + trip + "'}, 'stopTimeUpdate': [" + stops + "]}";
    }

    static String late(String trip, int seconds) {
        return "'tripUpdate': {'trip': {'tripId': '" + trip + "'}, 'delay': " + seconds + "}";
    }

    static String point(double northMetres) {
        LatLon point = TestRailway.point(0, northMetres);
        return "'latitude': " + point.lat() + ", 'longitude': " + point.lon();
    }

    static String seen(String trip, double northMetres) {
        return "'vehicle': {'trip': {'tripId': '" + trip + "'}, 'position': {" + point(northMetres) + "}}";
    }

    Day pin(String at, String trip, String place) {
        Instant time = TestRailway.time(at);
        Fleet fleet = outlook(time).fleet(time, options, running());
        Pins.check(
                        PinTrainRequest.newBuilder()
                                .setTrainId(trip)
                                .setPlaceId(place)
                                .build(),
                        fleet,
                        time)
                .putIn(pins);
        return this;
    }

    Day unpin() {
        pins.clear();
        return this;
    }

    Day acknowledge(String trip) {
        last = last.toBuilder()
                .setTrains(
                        last.getTrainsList().indexOf(order(trip)),
                        order(trip).toBuilder().setAcknowledged(Signature.getDefaultInstance()))
                .build();
        return this;
    }

    private Outlook outlook(Instant at) {
        return new Outlook(
                trips, List.of(new taihi.railway.hazard.Forecast("test", Optional.empty(), at, windows, List.of())));
    }

    private Running running() {
        return new Running(reports, Revisions.earlier(last, obeyed), pins);
    }

    /** The orders of a plan that has passed the checker, as "a D; b runs; c holds", by trip. */
    String plan(String at) {
        Outlook outlook = outlook(TestRailway.time(at));
        GetPlanResponse.Builder plan =
                outlook.report(outlook.plan(TestRailway.time(at), options, running()), List.of(), walks -> {
                    throw new TaihiException(ErrorCode.NOT_CONFIGURED, "no map");
                });
        last = Revisions.compared(plan, last, last.getRevision() + 1)
                .setRevision(last.getRevision() + 1)
                .build();
        assertThat(last.getViolationsList()).isEmpty();
        return last.getTrainsList().stream().map(Day::text).sorted().collect(Collectors.joining("; "));
    }

    private static String text(TrainOrder order) {
        return order.getTripId() + " "
                + (order.hasArriveAt() ? order.getPlaceId() : order.hasPlace() ? "holds" : "runs")
                + (order.getExposed() ? ", exposed" : "");
    }

    GetPlanResponse last() {
        return last;
    }

    TrainOrder order(String trip) {
        return last.getTrainsList().stream()
                .filter(order -> order.getTripId().equals(trip))
                .findFirst()
                .orElseThrow();
    }

    List<String> warnings() {
        return last.getWarningsList().stream()
                .map(warning -> warning.getCode().name().substring("WARNING_CODE_".length()))
                .toList();
    }

    static String clock(Timestamp time) {
        return TestRailway.clock((double) time.getSeconds());
    }
}
