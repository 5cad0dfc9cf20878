package taihi.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.hamcrest.Matchers.contains;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.equalTo;
import static org.hamcrest.Matchers.hasItem;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.transit.realtime.GtfsRealtime.FeedEntity;
import com.sun.net.httpserver.HttpServer;
import io.grpc.stub.StreamObserver;
import io.restassured.response.ValidatableResponse;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.io.TempDir;
import taihi.formats.gtfs.RealtimeReader;
import taihi.railway.testing.Checkout;
import taihi.railway.testing.TestRailway;
import taihi.stopplanner.v1.GetPlanRequest;
import taihi.stopplanner.v1.ReportTrainsResponse;
import taihi.stopplanner.v1.StopPlannerGrpc;
import taihi.stopplanner.v1.StreamTrainsRequest;
import taihi.stopplanner.v1.TrainOrder;
import taihi.stopplanner.v1.TrainPosition;

/** A dispatcher's day with the server, and a realtime feed of the test's own. The tests are one story. */
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class DispatcherIT {
    private static final Path PAPER = Checkout.file("examples/stops-paper");
    private static final String HEADER = "kind,start,end,from_stop,to_stop\n";
    private static final AtomicReference<byte[]> FEED =
            new AtomicReference<>(RealtimeReader.feed(List.of()).toByteArray());

    @TempDir
    static Path folder;

    private static Packaged taihi;
    private static HttpServer realtime;

    @BeforeAll
    static void start() throws IOException {
        realtime = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        realtime.createContext("/", call -> {
            call.sendResponseHeaders(200, 0);
            call.getResponseBody().write(FEED.get());
            call.close();
        });
        realtime.start();
        taihi = new Packaged("apps/cli", folder);
        serve("08:00");
    }

    private static void serve(String clock) throws IOException {
        taihi.start(
                        Map.of(
                                "taihi.clock",
                                TestRailway.time(clock),
                                "taihi.stops.realtime-urls",
                                "http://127.0.0.1:" + realtime.getAddress().getPort() + "/feed",
                                "taihi.stops.realtime-poll-seconds",
                                1),
                        "serve",
                        "--railway",
                        PAPER,
                        "--port",
                        taihi.port,
                        "--state",
                        folder.resolve("state"))
                .awaitHealth("ready");
    }

    @AfterAll
    static void stop() {
        taihi.close();
        realtime.stop(0);
    }

    private static ValidatableResponse post(String path, String body) {
        return taihi.rest()
                .contentType("text/plain")
                .body(body.replace('\'', '"').getBytes(UTF_8))
                .post(path)
                .then();
    }

    private static String flood(String from, String to) {
        return HEADER + "flood,2026-09-08T08:05,2026-09-08T10:00," + from + "," + to;
    }

    private static JsonNode get(String path) {
        return Run.parse(taihi.rest()
                .get("/v1/stops/" + path)
                .then()
                .statusCode(200)
                .extract()
                .asString());
    }

    private static TrainOrder order(String trip) {
        return StopPlannerGrpc.newBlockingStub(taihi.channel)
                .getPlan(GetPlanRequest.getDefaultInstance())
                .getTrainsList()
                .stream()
                .filter(order -> order.getTripId().equals(trip))
                .findFirst()
                .orElseThrow();
    }

    @Test
    @Order(1)
    void ordersAreSteadyAndAnOutdatedOneCannotBeAcknowledged() {
        post("/v1/flood/forecasts", flood("E", "F")).statusCode(200);
        long first = get("plan").get("revision").asLong();
        post("/v1/flood/forecasts", flood("D", "E")).statusCode(200);
        assertThat(Run.places(get("plan"))).isEqualTo("a D, b C, c B");

        post("/v1/stops/acknowledgements", "{'trainId': 'a', 'revision': " + first + "}")
                .statusCode(400)
                .body("message", containsString("changed in revision"));
        post("/v1/stops/acknowledgements", "{'trainId': 'a', 'by': 'desk 2'}")
                .statusCode(200)
                .body("acknowledged.by", equalTo("desk 2"));

        post("/v1/flood/forecasts", flood("E", "F")).statusCode(200);
        assertThat(Run.places(get("plan"))).isEqualTo("a D, b C, c B");
        assertThat(Run.places(get("plan?at=2026-09-08T08:00")))
                .as("planned afresh")
                .isEqualTo("a E, b D, c C");
    }

    @Test
    @Order(2)
    void whatIfStoresNothing() {
        JsonNode before = get("plan");
        assertThat(Run.places(Run.parse(post("/v1/stops/what-if", flood("C", "D"))
                        .statusCode(200)
                        .extract()
                        .asString())))
                .startsWith("a C, b B");
        String supposed =
                "{'onlySupplied': true, 'positions': [{'tripId': 'a', 'stopId': 'E'}], 'windows': [{'kind': 'KIND_WIND', "
                        + "'start': '2026-09-07T23:00:00Z', 'end': '2026-09-08T01:00:00Z', 'track': {'fromStop': 'D', 'toStop': 'E'}}]}";
        assertThat(Run.places(Run.parse(post("/v1/stops/what-if", supposed)
                        .statusCode(200)
                        .extract()
                        .asString())))
                .isEqualTo("a , b D, c C");
        post("/v1/stops/what-if", flood("C", "nowhere")).statusCode(400).body("message", containsString("nowhere"));
        post("/v1/stops/what-if", "{'window': []}").statusCode(400);
        post("/v1/stops/what-if", supposed.replace("'a'", "'z'"))
                .statusCode(400)
                .body("message", containsString("not in the timetable"));
        assertThat(get("plan")).isEqualTo(before);
    }

    @Test
    @Order(3)
    void reportsComeByPostStreamAndPoll() throws InterruptedException {
        post("/v1/stops/realtime", "{'positions': [{'tripId': 'c', 'delaySeconds': 20}]}")
                .statusCode(200)
                .body("stored", equalTo(1));
        post("/v1/stops/realtime", "nonsense").statusCode(400);
        assertThat(order("c").getDelaySeconds()).isEqualTo(20);

        BlockingQueue<Object> answers = new LinkedBlockingQueue<>();
        StreamObserver<StreamTrainsRequest> stream = StopPlannerGrpc.newStub(taihi.channel)
                .streamTrains(new StreamObserver<>() {
                    @Override
                    public void onNext(ReportTrainsResponse receipt) {
                        answers.add(receipt.getStored());
                    }

                    @Override
                    public void onError(Throwable error) {
                        answers.add(error);
                    }

                    @Override
                    public void onCompleted() {
                        answers.add("done");
                    }
                });
        for (int delay : List.of(30, 40, 50)) {
            stream.onNext(StreamTrainsRequest.newBuilder()
                    .addPositions(TrainPosition.newBuilder().setTripId("c").setDelaySeconds(delay))
                    .build());
        }
        stream.onCompleted();
        for (Object answer : List.of(1, 1, 1, "done")) {
            assertThat(answers.poll(60, TimeUnit.SECONDS)).isEqualTo(answer);
        }
        assertThat(order("c").getDelaySeconds()).isEqualTo(50);

        FeedEntity.Builder late = FeedEntity.newBuilder().setId("1");
        late.getTripUpdateBuilder().setDelay(10).getTripBuilder().setTripId("b");
        FEED.set(RealtimeReader.feed(List.of(late.build())).toByteArray());
        await().atMost(Packaged.PATIENCE).until(() -> order("b").getDelaySeconds() == 10);

        FEED.set("<html>Too many requests</html>".getBytes(UTF_8));
        await().atMost(Packaged.PATIENCE)
                .until(() -> get("plan").get("degraded").asBoolean());
        assertThat(order("b").getDelaySeconds()).isEqualTo(10);
    }

    @Test
    @Order(4)
    void latestForecastPlansPinsAndAcknowledgementsOutliveKill9() throws IOException {
        post("/v1/stops/pins", "{'trainId': 'b', 'placeId': 'nowhere'}").statusCode(400);
        post("/v1/stops/pins", "{'trainId': 'b', 'placeId': 'B', 'by': 'desk 2'}")
                .statusCode(200)
                .body("pin.state", equalTo("PIN_STATE_KEPT"));
        JsonNode pinned = get("plan");
        taihi.kill();
        serve("08:00:20");

        taihi.rest().get("/v1/flood/windows").then().body("windows.track.fromStop", contains("E"));
        assertThat(Run.places(get("plan"))).isEqualTo(Run.places(pinned)).startsWith("a D, b B");
        assertThat(order("a").getAcknowledged().getBy()).isEqualTo("desk 2");
        assertThat(order("c").getDelaySeconds()).isEqualTo(50);
        JsonNode stored = get("plans/" + pinned.get("revision").asText());
        assertThat(stored.get("plan")).isEqualTo(pinned);
        assertThat(stored.at("/summary/causes").toString()).isEqualTo("[\"pin\"]");
        assertThat(stored.findValuesAsText("fromStop")).containsExactly("E");
        assertThat(stored.at("/pins/0/placeId").asText()).isEqualTo("B");
        assertThat(get("plans?limit=2").get("plans")).hasSize(2);

        taihi.rest().delete("/v1/stops/pins?train=b").then().statusCode(200);
        assertThat(order("b").hasPin()).isFalse();
        taihi.rest().delete("/v1/stops/pins?train=b").then().statusCode(400);
        taihi.rest().get("/v1/stops/plans/9999").then().statusCode(400);
        assertThat(taihi.log()).doesNotContain("\tat ", "Vulnerable");
    }

    @Test
    @Order(5)
    void planSaysThatThereIsNoStreetMap() {
        taihi.rest()
                .get("/v1/stops/plan?at=2026-09-08T08:00")
                .then()
                .body("notices.message", hasItem(containsString("no street map")));
    }

    @Test
    @Order(6)
    void secondServerIsRefusedThePort() {
        assertThat(Run.taihi("serve", "--railway", PAPER, "--port", taihi.port).err())
                .contains("is taken");
    }
}
