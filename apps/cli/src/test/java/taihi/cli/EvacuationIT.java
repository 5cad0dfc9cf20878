package taihi.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.protobuf.ByteString;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import taihi.common.v1.Point;
import taihi.evacuation.api.Exports;
import taihi.evacuation.v1.AssignSheltersRequest;
import taihi.evacuation.v1.AssignSheltersResponse;
import taihi.evacuation.v1.EndGroupRequest;
import taihi.evacuation.v1.EvacuationGroupsGrpc;
import taihi.evacuation.v1.EvacuationPlanningGrpc;
import taihi.evacuation.v1.ExportFormat;
import taihi.evacuation.v1.FindRouteRequest;
import taihi.evacuation.v1.GetReadyRoutesRequest;
import taihi.evacuation.v1.Group;
import taihi.evacuation.v1.PlanInspectionRequest;
import taihi.evacuation.v1.ReportPositionRequest;
import taihi.evacuation.v1.RouteChange;
import taihi.evacuation.v1.StartGroupRequest;
import taihi.evacuation.v1.Trainload;
import taihi.evacuation.v1.WatchGroupsRequest;
import taihi.evacuation.v1.WatchGroupsResponse;
import taihi.flood.v1.FloodGrpc;
import taihi.flood.v1.PostForecastRequest;
import taihi.platform.wire.Values;
import taihi.railway.testing.Checkout;

/** The packaged server: ready routes, plans and groups over gRPC and REST, and across a kill. */
class EvacuationIT {
    private static final Path CITY = Checkout.file("examples/river-city");
    private static final String AT = "2026-09-08T08:00";
    private static final Point FERRY_STEPS = Values.point("from", "33.48651,140.50108");

    @TempDir
    Path folder;

    private Packaged server;

    @BeforeEach
    void reserve() throws IOException {
        server = new Packaged("apps/cli", folder);
    }

    @AfterEach
    void stop() {
        server.close();
    }

    private void serve() throws IOException {
        server.start(
                        Map.of("taihi.clock", "2026-09-07T23:00:00Z"),
                        "serve",
                        "--railway",
                        CITY,
                        "--state",
                        folder.resolve("state"),
                        "--port",
                        server.port)
                .awaitHealth("ready");
    }

    private void post(String forecast) throws IOException {
        FloodGrpc.newBlockingStub(server.channel)
                .postForecast(PostForecastRequest.newBuilder()
                        .setSource("river")
                        .setForecast(taihi.common.v1.File.newBuilder()
                                .setName(forecast)
                                .setContent(
                                        ByteString.copyFrom(Files.readAllBytes(CITY.resolve("forecasts/" + forecast)))))
                        .build());
    }

    private EvacuationGroupsGrpc.EvacuationGroupsBlockingStub groups() {
        return EvacuationGroupsGrpc.newBlockingStub(server.channel).withDeadlineAfter(60, TimeUnit.SECONDS);
    }

    private String readyShelter() {
        return EvacuationPlanningGrpc.newBlockingStub(server.channel)
                .getReadyRoutes(
                        GetReadyRoutesRequest.newBuilder().setPlaceId("central").build())
                .getPlaces(0)
                .getRoute()
                .getShelterName();
    }

    private static JsonNode command(Object... args) {
        return Run.taihi(Stream.of(
                                Stream.of("evacuate"),
                                Stream.of(args),
                                Stream.of(
                                        "--json",
                                        "--railway",
                                        CITY,
                                        "--at",
                                        AT,
                                        "--hazards",
                                        CITY.resolve("forecasts/0800.geojson")))
                        .flatMap(part -> part)
                        .toArray())
                .json();
    }

    @Test
    void serviceAnswersAsTheCommandsDoAndFollowsAGroupAcrossAKill() throws IOException {
        serve();
        post("0800.geojson");
        answersEqualTheCommands();
        assertThat(readyShelter()).isEqualTo("Market School");

        Iterator<WatchGroupsResponse> news = groups().watchGroups(
                        WatchGroupsRequest.newBuilder().setGroupId("a/1 班").build());
        Group first = start("a/1 班", 500);
        assertThat(news.next().getGroup()).isEqualTo(first);
        assertThat(start("b", 500).getRoute().getShelterName())
                .as("Market School holds 700")
                .isEqualTo("Castle Hill School");
        server.rest().delete("/v1/evacuation/groups?id=b").then().statusCode(200);
        Group moved = report(first.getRoute().getPath(3));
        assertThat(moved.getRoute().getChange()).isEqualTo(RouteChange.ROUTE_CHANGE_KEPT);
        assertThat(moved.getRevision()).isEqualTo(first.getRevision());

        post("0810.geojson");
        Group rerouted = news.next().getGroup();
        assertThat(rerouted.getLastReroute()).isEqualTo(RouteChange.ROUTE_CHANGE_SHELTER_LOST);
        assertThat(rerouted.getRoute().getShelterName())
                .isEqualTo("Castle Hill School")
                .isEqualTo(readyShelter());
        assertThat(rerouted.getRoute().getPath(0)).isEqualTo(first.getRoute().getPath(3));

        server.kill();
        serve();
        URI events = URI.create("http://127.0.0.1:" + server.port + "/v1/evacuation/groups/watch");
        java.net.URLConnection stream = events.toURL().openConnection();
        stream.setReadTimeout(60_000);
        try (BufferedReader lines = new BufferedReader(new InputStreamReader(stream.getInputStream(), UTF_8))) {
            assertThat(Run.parse(lines.readLine().substring("data:".length()))
                            .at("/group/groupId")
                            .asText())
                    .isEqualTo("a/1 班");
        }
        news = groups().watchGroups(WatchGroupsRequest.getDefaultInstance());
        assertThat(news.next().getGroup().getReroutes()).isOne();
        assertThat(report(rerouted.getRoute().getPath(rerouted.getRoute().getPathCount() - 1))
                        .getRoute()
                        .getChange())
                .isEqualTo(RouteChange.ROUTE_CHANGE_ARRIVED);
        assertThat(news.next().getGroup().getRevision()).isGreaterThan(rerouted.getRevision());
        groups().endGroup(EndGroupRequest.newBuilder().setGroupId("a/1 班").build());
        assertThat(news.next().getGroup().getEnded()).isTrue();
        server.rest()
                .body("{\"groupId\":\"b\",\"position\":{\"lat\":33,\"lon\":140}}")
                .post("/v1/evacuation/groups/positions")
                .then()
                .statusCode(404);
        server.rest().body("{\"group\":1}").post("/v1/evacuation/groups").then().statusCode(400);
        assertThat(server.log()).doesNotContain("\tat ");
    }

    private Group start(String id, int people) {
        return groups().startGroup(StartGroupRequest.newBuilder()
                        .setGroupId(id)
                        .setPeople(people)
                        .setWalk(FindRouteRequest.newBuilder().setFrom(FERRY_STEPS))
                        .build())
                .getGroup();
    }

    private Group report(Point position) {
        return groups().reportPosition(ReportPositionRequest.newBuilder()
                        .setGroupId("a/1 班")
                        .setPosition(position)
                        .build())
                .getGroup();
    }

    private void answersEqualTheCommands() throws IOException {
        Path trains = CITY.resolve("trainloads.csv");
        assertThat(Run.parse(server.rest().get("/v1/evacuation/ready").asString()))
                .isEqualTo(command("ready"));
        assertThat(Run.parse(server.rest()
                        .contentType("text/csv")
                        .body(Files.readAllBytes(trains))
                        .post("/v1/evacuation/trains")
                        .asString()))
                .isEqualTo(command("trains", trains));
        assertThat(Run.parse(server.rest()
                        .get("/v1/evacuation/inspection?from=33.501,140.468&to=33.501,140.501")
                        .asString()))
                .isEqualTo(command("inspect", "--from", "33.501,140.468", "--to", "33.501,140.501"));
        Path sheet = folder.resolve("sheet.html");
        command("--from", "33.48651,140.50108", "--profile", "slow", "--margin", 60, "--sheet", sheet);
        assertThat(server.rest()
                        .get("/v1/evacuation/route?from=33.48651,140.50108&profile=slow&margin=60&format=sheet")
                        .asString())
                .isEqualTo(Files.readString(sheet));
        EvacuationPlanningGrpc.EvacuationPlanningBlockingStub planning =
                EvacuationPlanningGrpc.newBlockingStub(server.channel);
        AssignSheltersResponse plan = planning.assignShelters(AssignSheltersRequest.newBuilder()
                .addTrains(Trainload.newBuilder().setFrom(FERRY_STEPS).setPassengers(9))
                .build());
        assertThat(planning.exportRoutes(Exports.request(plan, ExportFormat.EXPORT_FORMAT_GEOJSON))
                        .getContent())
                .contains("\"people\":9", "に到着");
        assertThat(planning.planInspection(PlanInspectionRequest.newBuilder()
                                .setWalk(FindRouteRequest.newBuilder().setFrom(FERRY_STEPS))
                                .addPlaces(FERRY_STEPS)
                                .build())
                        .getVisits(0)
                        .hasClearsAt())
                .isTrue();
    }
}
