package taihi.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.equalTo;
import static org.hamcrest.Matchers.hasItem;

import com.google.protobuf.ByteString;
import com.google.protobuf.Timestamp;
import io.grpc.Status;
import io.grpc.StatusRuntimeException;
import io.restassured.response.ValidatableResponse;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.io.TempDir;
import taihi.common.v1.File;
import taihi.common.v1.Notice;
import taihi.common.v1.NoticeCode;
import taihi.evacuation.v1.Outcome;
import taihi.flood.v1.FloodGrpc;
import taihi.flood.v1.PostForecastRequest;
import taihi.hazard.v1.HazardFeedGrpc;
import taihi.hazard.v1.WatchRequest;
import taihi.hazard.v1.WatchResponse;
import taihi.platform.wire.Values;
import taihi.railway.testing.Checkout;
import taihi.railway.testing.FullRunOnly;
import taihi.railway.testing.TestRailway;
import taihi.stopplanner.v1.GetPlanRequest;
import taihi.stopplanner.v1.GetPlanResponse;
import taihi.stopplanner.v1.StopPlannerGrpc;
import taihi.stopplanner.v1.TrainOrder;
import taihi.stopplanner.v1.WatchPlansRequest;
import taihi.stopplanner.v1.WatchPlansResponse;

/** The three services as an operator runs them. The tests are one story, and go in order. */
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class SeparateServicesIT {
    private static final Path CITY = Checkout.file("examples/river-city");
    private static final Path FORECAST = CITY.resolve("forecasts/0800.geojson");
    private static final String AT = "2026-09-08T08:00";
    private static final String HEADER = "kind,start,end,from_stop,to_stop\n";
    private static final GetPlanRequest PLAN = GetPlanRequest.newBuilder()
            .setAt(Values.timestamp(TestRailway.time("08:00")))
            .build();

    @TempDir
    static Path folder;

    private static Packaged flood;
    private static Packaged planner;
    private static Packaged evacuation;
    private static Map<String, Object> settings;

    @BeforeAll
    static void start() throws IOException {
        flood = new Packaged("services/flood", folder);
        planner = new Packaged("services/stop-planner", folder);
        evacuation = new Packaged("services/evacuation", folder);
        // Without the city's subway, so that one forecast makes one revision.
        Path railway = Files.createDirectory(folder.resolve("railway"));
        for (String name :
                List.of("gtfs", "platforms.csv", "crossings.csv", "sections.csv", "streets.osm", "shelters.csv")) {
            Files.createSymbolicLink(railway.resolve(name), CITY.resolve(name).toAbsolutePath());
        }
        settings = Map.of(
                "taihi.railway",
                railway,
                "taihi.state",
                folder.resolve("state"),
                "taihi.clock",
                TestRailway.time("08:00"),
                "taihi.flood.port",
                flood.port,
                "taihi.evacuation.port",
                evacuation.port);
        planner.start(settings);
        evacuation.start(settings);
    }

    @AfterAll
    static void stop() {
        Stream.of(flood, planner, evacuation).forEach(Packaged::close);
    }

    private static ValidatableResponse post(String source, String body) {
        return flood.rest()
                .contentType("text/csv")
                .queryParam("source", source)
                .body(body.getBytes(UTF_8))
                .post("/v1/flood/forecasts")
                .then();
    }

    private static File file(String name, String text) {
        return File.newBuilder()
                .setName(name)
                .setContent(ByteString.copyFromUtf8(text))
                .build();
    }

    private static GetPlanResponse plan() {
        return StopPlannerGrpc.newBlockingStub(planner.channel).getPlan(PLAN);
    }

    /** But for the one that every plan of this city has, about its inferred turnbacks. */
    private static List<NoticeCode> notices() {
        return plan().getNoticesList().stream()
                .map(Notice::getCode)
                .filter(code -> code != NoticeCode.NOTICE_CODE_ASSUMED)
                .toList();
    }

    private static String windows() {
        return flood.rest()
                .get("/v1/flood/windows")
                .then()
                .statusCode(200)
                .extract()
                .asString();
    }

    private static Iterator<WatchResponse> watch(WatchRequest request) {
        return HazardFeedGrpc.newBlockingStub(flood.channel)
                .withDeadlineAfter(60, TimeUnit.SECONDS)
                .watch(request);
    }

    @Test
    @Order(1)
    void plannerThatHasNotHeardTheFeedGivesNoPlan() throws IOException {
        planner.awaitHealth("live")
                .rest()
                .get("/v1/stops/plan")
                .then()
                .statusCode(503)
                .body("code", equalTo("FEED_UNAVAILABLE"));
        planner.rest().get("/q/health/ready").then().statusCode(503);
        flood.start(settings).awaitHealth("ready");
        planner.awaitHealth("ready");
        evacuation.awaitHealth("ready");
        assertThat(notices()).containsExactly(NoticeCode.NOTICE_CODE_NO_FORECAST);
        assertThat(plan().getTrainsList()).allMatch(TrainOrder::getUncovered);
    }

    @Test
    @Order(2)
    void postedForecastGivesOnePlanByCommandGrpcRestAndStream() throws IOException {
        Iterator<WatchPlansResponse> plans = StopPlannerGrpc.newBlockingStub(planner.channel)
                .withDeadlineAfter(60, TimeUnit.SECONDS)
                .watchPlans(WatchPlansRequest.getDefaultInstance());
        assertThat(plans.next().getPlan().getFeedPositions(0).getSequence()).isZero();
        post("river", Files.readString(FORECAST)).statusCode(200).body("stored", equalTo(true));

        GetPlanResponse plan = plan();
        assertThat(plan.getTrainsList())
                .filteredOn(order -> order.getEvacuation().getOutcome() == Outcome.OUTCOME_SAFE_ROUTE)
                .hasSizeGreaterThan(3);
        assertThat(Run.parse(planner.rest()
                        .queryParam("at", AT)
                        .get("/v1/stops/plan")
                        .asString()))
                .isEqualTo(Run.parse(Values.json(plan)));
        assertThat(Run.taihi(
                                "stops",
                                "--railway",
                                settings.get("taihi.railway"),
                                "--hazards",
                                FORECAST,
                                "--at",
                                AT,
                                "--json")
                        .json())
                .isEqualTo(Run.parse(
                        Values.json(plan.toBuilder().clearFeedPositions().build())));
        GetPlanResponse streamed = plans.next().getPlan();
        assertThat(streamed.getRevision()).isEqualTo(2);
        assertThat(streamed.getTrainsList().stream()
                        .map(order -> order.toBuilder().clearSinceRevision().build()))
                .containsExactlyElementsOf(plan.getTrainsList());
        assertThat(Run.parse(evacuation
                        .rest()
                        .queryParams("from", "33.502,140.5", "at", AT)
                        .get("/v1/evacuation/route")
                        .asString()))
                .isEqualTo(Run.taihi(
                                "evacuate",
                                "--railway",
                                settings.get("taihi.railway"),
                                "--hazards",
                                FORECAST,
                                "--at",
                                AT,
                                "--from",
                                "33.502,140.5",
                                "--json")
                        .json());
    }

    @Test
    @Order(3)
    void badInputIsRefusedAndLosesNothing() {
        String before = windows();
        String backwards = HEADER + "flood,2026-09-08T10:00,2026-09-08T08:00,central,college";
        post("river", backwards)
                .statusCode(400)
                .body("message", containsString("row 2: the window ends before it starts"));
        post("river", "").statusCode(400);
        post("river", "kind,start,end,file\nflood," + AT + ",2026-09-08T10:00,absent.asc")
                .statusCode(400)
                .body("message", containsString("absent.asc"));
        planner.rest()
                .queryParam("at", "2050-01-01T08:00")
                .get("/v1/stops/plan")
                .then()
                .statusCode(400)
                .body("code", equalTo("OUTSIDE_CALENDAR"));
        planner.rest().queryParam("margin", "soon").get("/v1/stops/plan").then().statusCode(400);
        assertThatThrownBy(() -> FloodGrpc.newBlockingStub(flood.channel)
                        .postForecast(PostForecastRequest.newBuilder()
                                .setSource("river")
                                .setForecast(file("h.csv", backwards))
                                .build()))
                .isInstanceOfSatisfying(
                        StatusRuntimeException.class,
                        e -> assertThat(e.getStatus().getCode()).isEqualTo(Status.Code.INVALID_ARGUMENT))
                .hasMessageContaining("h.csv row 2");
        assertThatThrownBy(() -> StopPlannerGrpc.newBlockingStub(planner.channel)
                        .getPlan(PLAN.toBuilder()
                                .setAt(Timestamp.getDefaultInstance())
                                .build()))
                .hasMessageStartingWith("INVALID_ARGUMENT: 1970-01-01 is outside");
        assertThat(windows()).isEqualTo(before);
    }

    @Test
    @Order(4)
    void feedSendsASnapshotThenChangesAndResumes() {
        WatchResponse snapshot = watch(WatchRequest.getDefaultInstance()).next();
        assertThat(snapshot.getSnapshot().getForecastsList())
                .extracting(each -> each.getSource())
                .containsExactly("river");
        flood.rest()
                .multiPart(
                        "forecast",
                        "h.csv",
                        ("kind,start,end,file\nflood," + AT + ",2026-09-08T10:00,g.asc").getBytes(UTF_8))
                .multiPart(
                        "grid", "g.asc", "ncols 1 nrows 1 xllcorner 140 yllcorner 33 cellsize 0.1 2.5".getBytes(UTF_8))
                .post("/v1/flood/forecasts?source=grid")
                .then()
                .statusCode(200);
        Iterator<WatchResponse> resumed = watch(
                WatchRequest.newBuilder().addResumeAfter(snapshot.getPosition()).build());
        assertThat(resumed.next().getForecast().getWindows(0).getDepthMetres()).isEqualTo(2.5);
        assertThat(resumed.next().hasHeartbeat()).isTrue();
        flood.rest().delete("/v1/flood/forecasts?source=grid").then().statusCode(200);
        assertThat(Stream.generate(resumed::next)
                        .filter(event -> !event.hasHeartbeat())
                        .findFirst()
                        .orElseThrow()
                        .getWithdrawnSource())
                .isEqualTo("grid");
        flood.rest().delete("/v1/flood/forecasts?source=grid").then().statusCode(404);
        assertThat(windows()).doesNotContain("\"grid\"").contains("\"river\"");
    }

    @Test
    @Order(5)
    @FullRunOnly
    void largeForecastTravelsBothWays() {
        // A chequerboard is the worst case for runs: 9 million of them.
        String grid = "ncols 3001 nrows 3000 xllcorner 141 yllcorner 34 cellsize 0.0001\n" + "0 1 ".repeat(3001 * 1500);
        FloodGrpc.newBlockingStub(flood.channel)
                .postForecast(PostForecastRequest.newBuilder()
                        .setSource("large")
                        .setForecast(file("h.csv", "kind,start,end,file\nflood," + AT + ",2026-09-08T10:00,g.asc"))
                        .addAttachments(file("g.asc", grid))
                        .build());
        WatchResponse snapshot = watch(WatchRequest.getDefaultInstance()).next();
        assertThat(snapshot.getSerializedSize()).isGreaterThan(8 << 20);
        await().atMost(Packaged.PATIENCE).until(() -> plan().getFeedPositions(0).equals(snapshot.getPosition()));
        flood.rest().delete("/v1/flood/forecasts?source=large").then().statusCode(200);
    }

    @Test
    @Order(6)
    void everyAcknowledgedForecastOutlivesKill9AndNoWindowIsLiftedMeanwhile() throws IOException {
        List<TrainOrder> orders = withoutRoutes(plan());
        List<String> sources =
                IntStream.range(0, 20).mapToObj(i -> "gauge " + i).toList();
        sources.forEach(source -> post(source, HEADER + "wind,2026-09-09T08:00,2026-09-09T10:00,central,college")
                .statusCode(200));
        flood.kill();

        assertThat(notices()).contains(NoticeCode.NOTICE_CODE_FEED_LOST);
        assertThat(withoutRoutes(plan())).isEqualTo(orders);
        planner.rest().get("/v1/stops/plan").then().body("degraded", equalTo(true));

        planner.kill();
        planner.start(settings).awaitHealth("live");
        assertThat(plan().getDegradedSince()).as("the stored windows hold").isEqualTo(PLAN.getAt());
        assertThat(withoutRoutes(plan())).isEqualTo(orders);

        flood.start(settings).awaitHealth("ready");
        assertThat(Run.parse(windows()).findValuesAsText("source"))
                .containsAll(sources)
                .contains("river");
        await().atMost(Packaged.PATIENCE).until(() -> notices().isEmpty());
        assertThat(withoutRoutes(plan())).isEqualTo(orders);
    }

    @Test
    @Order(7)
    void planStillComesWhenEvacuationIsDown() throws IOException {
        List<TrainOrder> orders = withoutRoutes(plan());
        evacuation.kill();
        assertThat(plan().getTrainsList()).isEqualTo(orders);
        planner.rest()
                .queryParam("at", AT)
                .get("/v1/stops/plan")
                .then()
                .statusCode(200)
                .body("notices.code", hasItem("NOTICE_CODE_NO_EVACUATION"));
        for (Packaged service : List.of(flood, planner, evacuation)) {
            assertThat(service.log()).as("no stack trace").doesNotContain("\tat ");
        }
    }

    private static List<TrainOrder> withoutRoutes(GetPlanResponse plan) {
        return plan.getTrainsList().stream()
                .map(order -> order.toBuilder().clearEvacuation().build())
                .toList();
    }
}
