package taihi.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.equalTo;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.protobuf.ByteString;
import io.restassured.response.ValidatableResponse;
import io.restassured.specification.RequestSpecification;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import taihi.cli.internal.command.AnsweringCommand;
import taihi.common.v1.File;
import taihi.flood.v1.FloodGrpc;
import taihi.flood.v1.PlanTunnelRequest;
import taihi.flood.v1.PostForecastRequest;
import taihi.flood.v1.RetreatGrpc;
import taihi.flood.v1.SweepOptions;
import taihi.platform.wire.Values;
import taihi.railway.testing.Checkout;
import taihi.railway.testing.TestRailway;

/** The packaged server with a tunnel and a rain gauge under the line of the stop paper's example. */
class FloodIT {
    private static final String HEADER = "kind,start,end,mesh,depth_m\n";

    /** The square that holds the entrance, which lies far from the track. */
    private static final String WET = HEADER + "flood,2026-09-08T08:01,2026-09-08T09:00,53394611,0.8";

    @TempDir
    static Path folder;

    private static Packaged taihi;

    @BeforeAll
    static void serve() throws IOException {
        taihi = new Packaged("apps/cli", folder);
        Path paper = Checkout.file("examples/stops-paper");
        try (Stream<Path> files = Files.walk(paper)) {
            for (Path file : files.toList()) {
                Files.copy(
                        file,
                        folder.resolve("railway").resolve(paper.relativize(file).toString()));
            }
        }
        write("profile.csv", "km,elevation_m,station\n0,0,C\n2,-5,D\n3,-15,\n4,0,E");
        write("inflows.csv", "station,entrance,width_m,lag_s,lat,lon\nD,1,4,60,35.681,139.767");
        write("rain-gauges.csv", "gauge_id,from_stop,to_stop\ng,A,B");
        restartAt("08:00");
    }

    private static void write(String name, String text) throws IOException {
        Files.writeString(folder.resolve("railway").resolve(name), text);
    }

    @AfterAll
    static void stop() {
        taihi.close();
    }

    private static void restartAt(String time) throws IOException {
        taihi.kill();
        taihi.start(
                        Map.of("taihi.clock", TestRailway.time(time)),
                        "serve",
                        "--railway",
                        folder.resolve("railway"),
                        "--port",
                        taihi.port,
                        "--state",
                        folder.resolve("state"))
                .awaitHealth("ready");
    }

    private ValidatableResponse post(String table) {
        return taihi.rest()
                .contentType("text/csv")
                .body(table)
                .post("/v1/flood/forecasts")
                .then();
    }

    private List<String> closed(String source) {
        return Run.parse(taihi.rest().get("/v1/flood/windows").asString())
                .get("windows")
                .valueStream()
                .filter(window -> window.get("source").asText().equals(source))
                .map(window -> window.at("/track/fromStop").asText()
                        + window.at("/track/toStop").asText())
                .toList();
    }

    @Test
    void workbookIsTakenAsABodyInAFormAndByGrpc() throws IOException {
        byte[] workbook = Files.readAllBytes(Checkout.file("apps/cli/src/test/resources/hazards.xlsx"));
        taihi.rest()
                .contentType("application/vnd.openxmlformats-officedocument.spreadsheetml.sheet")
                .body(workbook)
                .post("/v1/flood/forecasts?source=body")
                .then()
                .statusCode(200);
        taihi.rest()
                .multiPart("forecast", "hazards.xlsx", workbook)
                .post("/v1/flood/forecasts?source=form")
                .then()
                .statusCode(200);
        FloodGrpc.newBlockingStub(taihi.channel)
                .postForecast(PostForecastRequest.newBuilder()
                        .setSource("call")
                        .setForecast(File.newBuilder().setContent(ByteString.copyFrom(workbook)))
                        .build());
        for (String source : List.of("body", "form", "call")) {
            assertThat(closed(source)).as(source).containsExactly("DE");
            taihi.rest().delete("/v1/flood/forecasts?source=" + source).then().statusCode(200);
        }
    }

    @Test
    void waterAtAnEntranceClosesTheTunnelUntilAnOperatorOpensIt() throws IOException {
        post(WET).statusCode(200);
        assertThat(closed("tunnel:tunnel")).contains("DE");
        assertThat(taihi.rest().get("/v1/stops/plan?at=2026-09-08T08:00").asString())
                .contains("ACTION_STOP_AT_STATION");
        write("wet.csv", WET);
        assertThat(Run.places(Run.taihi(
                                "stops",
                                "--railway",
                                folder.resolve("railway"),
                                "--hazards",
                                folder.resolve("railway/wet.csv"),
                                "--at",
                                "2026-09-08T08:00",
                                "--json")
                        .json()))
                .isEqualTo(Run.places(Run.parse(
                        taihi.rest().get("/v1/stops/plan?at=2026-09-08T08:00").asString())));
        post(HEADER).statusCode(200);
        assertThat(closed("tunnel:tunnel"))
                .as("water that never came is taken back")
                .isEmpty();
        post(WET).statusCode(200);
        post("time,gauge_id,rain_mm\n2026-09-08T08:00,g,30").statusCode(200);

        restartAt("08:30");
        post(HEADER).statusCode(200);
        assertThat(closed("tunnel:tunnel")).as("water that has run in stays").contains("DE");
        taihi.rest()
                .contentType("application/json")
                .body("{\"positions\": [{\"trainId\": \"t\", \"km\": 3}]}")
                .post("/v1/flood/tunnel")
                .then()
                .body("trains[0].outcome", equalTo("OUTCOME_TRAPPED"));
        taihi.rest().delete("/v1/flood/forecasts?source=tunnel:tunnel").then().statusCode(200);
        assertThat(closed("tunnel:tunnel")).isEmpty();

        assertThat(closed("rain-gauges")).isEmpty();
        post("time,gauge_id,rain_mm\n2026-09-08T08:30,g,25").statusCode(200);
        assertThat(closed("rain-gauges")).as("the rain before the kill counts").containsExactly("AB");
        post("time,gauge_id,rain_mm\n2027-09-08T08:30,g,0")
                .statusCode(400)
                .body("message", containsString("in the future"));
    }

    @Test
    void commandGrpcAndRestGiveTheSameAnswer() throws IOException {
        Path slope = Checkout.file("examples/tunnel-slope");
        JsonNode command = Run.taihi("tunnel", "--railway", slope, "--delay", 200, "--sweep", "--json")
                .json();
        PlanTunnelRequest request = PlanTunnelRequest.newBuilder()
                .setProfile(AnsweringCommand.file(slope.resolve("profile.csv")))
                .setInflows(AnsweringCommand.file(slope.resolve("inflows.csv")))
                .setTrains(AnsweringCommand.file(slope.resolve("trains.csv")))
                .setDelaySeconds(200)
                .setSweep(SweepOptions.getDefaultInstance())
                .build();
        assertThat(Run.parse(
                        Values.json(RetreatGrpc.newBlockingStub(taihi.channel).planTunnel(request))))
                .isEqualTo(command);
        assertThat(form("tunnel", slope, "{\"delaySeconds\": 200, \"sweep\": {}}", "profile", "inflows", "trains"))
                .isEqualTo(command);
        Path depot = Checkout.file("examples/depot");
        assertThat(form("depot", depot, "{\"onset\": \"2026-09-08T14:00:00Z\"}", "trains", "berths", "paths"))
                .isEqualTo(Run.taihi("depot", "--railway", depot, "--onset", "2026-09-08T14:00Z", "--json")
                        .json());
    }

    private JsonNode form(String route, Path tables, String request, String... names) {
        RequestSpecification form = taihi.rest().multiPart("request", request);
        Stream.of(names)
                .forEach(name ->
                        form.multiPart(name, tables.resolve(name + ".csv").toFile()));
        return Run.parse(form.post("/v1/flood/" + route).asString());
    }
}
