package taihi.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.contains;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.equalTo;
import static org.hamcrest.Matchers.hasItem;
import static org.hamcrest.Matchers.hasSize;

import com.google.protobuf.ByteString;
import io.grpc.CallOptions;
import io.grpc.Status;
import io.restassured.response.ValidatableResponse;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import taihi.railway.testing.Checkout;
import taihi.railway.testing.TestRailway;
import taihi.wind.v1.PostStormRequest;

/** The wind service alone, with no access control: what it takes, what it keeps out all the same, and its limits. */
class OpenServiceIT {
    private static final int MOST_BYTES = 1 << 20;
    private static final int PER_SECOND = 100;
    private static final String POST_STORM = "taihi.wind.v1.Wind/PostStorm";
    private static final String STREAM = "taihi.wind.v1.Wind/StreamReadings";

    @TempDir
    static Path folder;

    private static Packaged wind;
    private static Visitor anyone;

    @BeforeAll
    static void start() throws IOException {
        wind = new Packaged("services/wind", folder)
                .start(Map.of(
                        "taihi.clock",
                        TestRailway.time("08:00"),
                        "taihi.railway",
                        Checkout.file("examples/wind"),
                        "taihi.state",
                        folder.resolve("state"),
                        "taihi.limits.message-bytes",
                        MOST_BYTES,
                        "taihi.limits.calls-per-second",
                        PER_SECOND))
                .awaitHealth("ready");
        anyone = new Visitor(wind, "");
    }

    @AfterAll
    static void stop() {
        wind.close();
    }

    private static byte[] storm(int bytes) {
        return PostStormRequest.newBuilder()
                .setFile(taihi.common.v1.File.newBuilder().setContent(ByteString.copyFrom(new byte[bytes])))
                .build()
                .toByteArray();
    }

    private static void assertEnds(Status status, Status.Code code, String cause) {
        assertThat(status.getCode()).as(status.toString()).isEqualTo(code);
        assertThat(status.getDescription()).contains(cause);
    }

    private static ValidatableResponse post(String json) {
        return wind.rest()
                .contentType("application/json")
                .body(json.replace('\'', '"'))
                .post("/v1/wind/readings")
                .then();
    }

    @Test
    void takesReadingsAndStormsByRest() {
        post("{'readings': [{'anemometerId': 'bridge', 'gust': 30}]}")
                .statusCode(400)
                .body("message", containsString("gust"));
        post("{'readings': [{'anemometerId': 'bridge', 'gustMps': 21}, {'anemometerId': 'tower', 'gustMps': 9}]}")
                .statusCode(200)
                .body("refused", equalTo(1));
        wind.rest().get("/v1/wind/windows").then().body("windows.level", equalTo(List.of("LEVEL_SLOW")));
        wind.rest().delete("/v1/wind/forecasts?source=anemometers").then().statusCode(400);
        String track = "time,lat,lon,radius_km\n2026-09-08T09:00,30,140,150\n2026-09-08T21:00,36,141,150\n";
        wind.rest()
                .contentType("text/csv")
                .body(track)
                .post("/v1/wind/forecasts?source=typhoon")
                .then()
                .statusCode(200);
        wind.rest()
                .contentType("text/csv")
                .body("time,lat\nsoon,30")
                .post("/v1/wind/forecasts?source=typhoon")
                .then()
                .statusCode(400);
        wind.rest().get("/v1/wind/windows").then().body("windows.source", hasItem("typhoon"));
    }

    @Test
    void refusesToListenBeyondLoopback() throws IOException, InterruptedException {
        Packaged open = new Packaged("services/wind", folder)
                .start(Map.of("taihi.host", "0.0.0.0", "taihi.state", folder.resolve("other")));
        try {
            assertThat(open.awaitExit()).isEqualTo(2);
            assertThat(open.log()).hasLineCount(1).contains("taihi.access.listen-openly");
        } finally {
            open.close();
        }
    }

    @Test
    void pagesOfOtherSitesNeitherWriteNorPassForItsOwn() {
        String withdraw = "/v1/wind/forecasts?source=none";
        String rebound = "rebound.example:" + wind.port;
        wind.rest()
                .header("Origin", "https://other.example")
                .delete(withdraw)
                .then()
                .statusCode(403)
                .body("code", equalTo("FORBIDDEN"));
        wind.rest()
                .header("Host", rebound)
                .header("Origin", "http://" + rebound)
                .delete(withdraw)
                .then()
                .statusCode(403);
        wind.rest()
                .header("Host", rebound)
                .get("/v1/wind/windows")
                .then()
                .statusCode(403)
                .body("message", containsString("taihi.access.origins"));
        wind.rest().get("/v1/changes?containing=source=none").then().body("changes", hasSize(0));

        wind.rest()
                .header("Origin", "http://127.0.0.1:" + wind.port)
                .delete(withdraw)
                .then()
                .statusCode(404);
        wind.rest().get("/v1/changes?containing=source=none").then().body("changes.caller", contains("anonymous"));
    }

    @Test
    void requestPastTheLimitOfSizeIsRefusedWithTheLimit() {
        wind.rest()
                .body(new byte[MOST_BYTES + 1])
                .post("/v1/wind/forecasts")
                .then()
                .statusCode(413)
                .body("message", containsString("limit of 1 MiB"));
        assertEnds(anyone.call(POST_STORM, storm(MOST_BYTES)), Status.Code.RESOURCE_EXHAUSTED, "limit of 1 MiB");
        assertEnds(anyone.call(POST_STORM, storm(MOST_BYTES - 100)), Status.Code.INVALID_ARGUMENT, "forecast");
    }

    @Test
    void compressedMessageIsHeldToTheLimitUnpacked() {
        CallOptions gzip = CallOptions.DEFAULT.withCompression("gzip");
        assertEnds(
                anyone.call(POST_STORM, gzip, List.of(storm(8 * MOST_BYTES))).join(),
                Status.Code.RESOURCE_EXHAUSTED,
                "unpacked");
        assertEnds(
                anyone.call(POST_STORM, gzip, List.of(storm(MOST_BYTES / 2))).join(),
                Status.Code.INVALID_ARGUMENT,
                "forecast");
    }

    @Test
    void deepNestingIsRefused() {
        wind.rest()
                .body("[".repeat(100_000))
                .post("/v1/wind/readings")
                .then()
                .statusCode(400)
                .body("message", containsString("nested more than 40"));
        byte[] groups = new byte[100_000];
        // The tag that opens a group in field 15.
        Arrays.fill(groups, (byte) 0x7b);
        assertEnds(anyone.call(POST_STORM, groups), Status.Code.INVALID_ARGUMENT, "nested more than 100");
        assertEnds(anyone.call(STREAM, groups), Status.Code.INVALID_ARGUMENT, "nested more than 100");
    }

    @Test
    void callerPastTheRateIsRefusedUntilItRests() throws InterruptedException {
        assertEnds(
                anyone.call(STREAM, CallOptions.DEFAULT, Collections.nCopies(100 * PER_SECOND, new byte[0]))
                        .join(),
                Status.Code.RESOURCE_EXHAUSTED,
                "limit of 100 a second");
        wind.rest().get("/q/health/live").then().statusCode(200);
        Thread.sleep(1000);
        wind.rest().get("/v1/wind/windows").then().statusCode(200);
    }
}
