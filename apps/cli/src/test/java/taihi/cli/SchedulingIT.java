package taihi.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.transit.realtime.GtfsRealtime.FeedMessage;
import io.grpc.Status;
import io.restassured.response.Response;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import taihi.platform.wire.Values;
import taihi.railway.testing.Checkout;
import taihi.scheduling.v1.RescheduleRequest;
import taihi.scheduling.v1.RescheduleResponse;
import taihi.scheduling.v1.Scenario;
import taihi.scheduling.v1.SchedulingGrpc;
import taihi.scheduling.v1.SimulateRequest;

/** The scheduling service in a process of its own, following the flood and wind services over gRPC. */
class SchedulingIT {
    private static final Path EXAMPLE = Checkout.file("examples/delays");
    private static final String SIMULATE = "/v1/scheduling/simulate?date=2026-09-08";

    @TempDir
    Path scratch;

    private final List<Packaged> started = new ArrayList<>();

    @AfterEach
    void stop() {
        started.forEach(Packaged::close);
    }

    private Packaged packaged(String module) throws IOException {
        started.add(new Packaged(module, scratch));
        return started.get(started.size() - 1);
    }

    private static JsonNode json(Response response) {
        assertThat(response.statusCode()).as(response.asString()).isEqualTo(200);
        return Run.parse(response.asString());
    }

    @Test
    void itAnswersAsTheCommandDoesAndFollowsItsFeeds() throws Exception {
        Map<String, Object> common = Map.of("taihi.railway", EXAMPLE, "taihi.clock", "2026-09-07T23:00:00Z");
        Packaged flood = packaged("services/flood");
        Packaged wind = packaged("services/wind");
        Packaged scheduling = packaged("services/scheduling")
                .start(with(
                        common,
                        Map.of(
                                "taihi.flood.port",
                                flood.port,
                                "taihi.wind.port",
                                wind.port,
                                "taihi.scheduling.follow-wind",
                                true)))
                .awaitHealth("live");
        assertThat(scheduling.rest().get(SIMULATE).statusCode()).isEqualTo(503);
        flood.start(with(common, Map.of("taihi.state", scratch.resolve("flood"))));
        wind.start(with(common, Map.of("taihi.state", scratch.resolve("wind"))));
        scheduling.awaitHealth("ready");

        answersAsTheCommandDoes(scheduling);
        refusesBadRequests(scheduling);

        String closure = Files.readString(EXAMPLE.resolve("flood.csv"));
        json(flood.rest().contentType("text/csv").body(closure).post("/v1/flood/forecasts"));
        JsonNode closed = json(scheduling.rest().get(SIMULATE + "&why=R3"));
        assertThat(closed.at("/explanations/0/steps/0/cause").asText()).isEqualTo("DELAY_CAUSE_CLOSURE");
        assertThat(closed.get("feedPositions")).hasSize(2);
        replaysAProposalMadeNow(scheduling);

        // Neither a misspelt stop nor a lost feed lifts the closure.
        json(flood.rest()
                .contentType("text/csv")
                .body(closure.replace("market", "markt"))
                .post("/v1/flood/forecasts"));
        assertThat(scheduling.rest().get(SIMULATE).asString()).contains("NOTICE_CODE_UNPLACED_WINDOW", "for the flood");
        flood.kill();
        await().atMost(Packaged.PATIENCE)
                .untilAsserted(() -> assertThat(scheduling.rest().get(SIMULATE).asString())
                        .contains("NOTICE_CODE_FEED_LOST", "for the flood"));
    }

    private static Map<String, Object> with(Map<String, Object> some, Map<String, Object> more) {
        Map<String, Object> all = new HashMap<>(some);
        all.putAll(more);
        return all;
    }

    private static void answersAsTheCommandDoes(Packaged scheduling) throws IOException {
        Path late = EXAMPLE.resolve("late.csv");
        JsonNode command = Run.taihi(
                        "reschedule", "--railway", EXAMPLE, "--date", "2026-09-08", "--delays", late, "--json")
                .json();
        JsonNode form = json(scheduling
                .rest()
                .multiPart("delays", late.toFile())
                .multiPart("demand", EXAMPLE.resolve("demand.csv").toFile())
                .post("/v1/scheduling/reschedule?date=2026-09-08"));
        Scenario.Builder scenario = Scenario.newBuilder().setDate("2026-09-08");
        scenario.addEditsBuilder()
                .setTripId("L3")
                .setStopId("mill")
                .getDelayBuilder()
                .setSeconds(900);
        SchedulingGrpc.SchedulingBlockingStub stub = SchedulingGrpc.newBlockingStub(scheduling.channel);
        RescheduleResponse plan = stub.reschedule(
                RescheduleRequest.newBuilder().setScenario(scenario).build());
        for (String field : List.of("trips", "loss", "actions")) {
            assertThat(form.get(field))
                    .isNotEmpty()
                    .isEqualTo(command.get(field))
                    .isEqualTo(Run.parse(Values.json(plan)).get(field));
        }
        plan.getActionsList().forEach(action -> scenario.addAllEdits(action.getEditsList()));
        SimulateRequest replay =
                SimulateRequest.newBuilder().setScenario(scenario).build();
        assertThat(stub.simulate(replay).getTripsList()).isEqualTo(plan.getTripsList());
        assertThat(json(scheduling
                                .rest()
                                .contentType("application/json")
                                .body(Values.json(replay))
                                .post("/v1/scheduling/simulate"))
                        .get("trips"))
                .isEqualTo(command.get("trips"));

        assertThat(json(scheduling.rest().get(SIMULATE))
                        .at("/summary/lateTrains")
                        .asInt())
                .isZero();
        assertThat(scheduling.rest().get(SIMULATE + "&format=svg").contentType())
                .startsWith("image/svg+xml");
        byte[] updates = scheduling
                .rest()
                .contentType("text/csv")
                .body(Files.readString(late))
                .post(SIMULATE + "&format=realtime")
                .asByteArray();
        assertThat(FeedMessage.parseFrom(updates).getEntityCount()).isEqualTo(7);
    }

    private static void replaysAProposalMadeNow(Packaged scheduling) {
        SchedulingGrpc.SchedulingBlockingStub stub = SchedulingGrpc.newBlockingStub(scheduling.channel);
        RescheduleResponse plan = stub.reschedule(RescheduleRequest.getDefaultInstance());
        assertThat(plan.getActions(0).getEdits(0).getTurnShort().getFarStopId()).isNotEmpty();
        SimulateRequest.Builder replay = SimulateRequest.newBuilder();
        plan.getActionsList().forEach(action -> replay.getScenarioBuilder().addAllEdits(action.getEditsList()));
        assertThat(stub.simulate(replay.build()).getLoss()).isEqualTo(plan.getLoss());
    }

    private static void refusesBadRequests(Packaged scheduling) {
        for (String body : List.of(
                "{\"scenaro\": {}}", "{\"scenario\": " + "[".repeat(100_000), "trip_id,stop_id,seconds\nL99,mill,60")) {
            assertThat(scheduling
                            .rest()
                            .contentType("application/json")
                            .body(body)
                            .post(SIMULATE)
                            .statusCode())
                    .isEqualTo(400);
        }
        assertThat(scheduling.rest().get(SIMULATE + "&headway=60").statusCode()).isEqualTo(400);
        SimulateRequest.Builder deadlock = SimulateRequest.newBuilder();
        deadlock.getScenarioBuilder()
                .setDate("2026-09-08")
                .addEditsBuilder()
                .setTripId("L3")
                .setStopId("orchard")
                .getSwapBuilder()
                .setOtherTripId("R3");
        assertThatThrownBy(
                        () -> SchedulingGrpc.newBlockingStub(scheduling.channel).simulate(deadlock.build()))
                .hasMessageStartingWith(Status.Code.INVALID_ARGUMENT.name())
                .hasMessageContaining("deadlock");
    }
}
