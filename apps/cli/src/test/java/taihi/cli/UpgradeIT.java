package taihi.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.equalTo;
import static org.hamcrest.Matchers.greaterThan;
import static org.hamcrest.Matchers.hasItem;
import static org.hamcrest.Matchers.hasItems;
import static org.hamcrest.Matchers.not;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.common.hash.Hashing;
import io.restassured.response.ValidatableResponse;
import io.zonky.test.db.postgres.embedded.EmbeddedPostgres;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import taihi.railway.testing.Checkout;

/** Opens what each release stored, for the invented river city at 08:30. {@code released/store} says what that is. */
class UpgradeIT {
    private static final String RELEASES = "taihi.cli.promises.Releases#all";
    private static final String FLOOD = "/v1/flood/forecasts";

    @TempDir
    Path folder;

    private Packaged server;

    @ParameterizedTest
    @MethodSource(RELEASES)
    void stateFolderOpensWhole(Path release) throws IOException {
        unpack(release);
        check(folder.resolve("h2"), Map.of());
    }

    @ParameterizedTest
    @MethodSource(RELEASES)
    void postgresqlDatabaseOpensWhole(Path release) throws IOException, SQLException {
        unpack(release);
        try (EmbeddedPostgres postgres = EmbeddedPostgres.builder()
                .setServerConfig("listen_addresses", "localhost")
                .setPGStartupWait(Packaged.PATIENCE)
                .setOutputRedirector(ProcessBuilder.Redirect.DISCARD)
                .start()) {
            try (Connection connection = postgres.getPostgresDatabase().getConnection();
                    Statement statement = connection.createStatement()) {
                statement.execute(Files.readString(folder.resolve("postgresql/dump.sql")));
            }
            check(
                    folder.resolve("postgresql"),
                    Map.of("quarkus.datasource.jdbc.url", postgres.getJdbcUrl("postgres", "postgres")));
        }
    }

    private void check(Path stored, Map<String, Object> database) throws IOException {
        Map<String, Object> settings = new HashMap<>(database);
        settings.put("taihi.clock", "2026-09-07T23:30:00Z");
        settings.put("taihi.rain.running-mm", 70);
        server = new Packaged("apps/cli", folder);
        try {
            server.start(
                            settings,
                            "serve",
                            "--railway",
                            folder.resolve("railway"),
                            "--port",
                            server.port,
                            "--state",
                            stored.resolve("state"))
                    .awaitHealth("ready");
            givesTheReleasesAnswers(stored);
            plansWithTheStoredReportPinAndAcknowledgement();
            countsTheRainThatHadFallen();
            remembersTheWaterInTheTunnel();
            takesNewReadingsAndPlansAgain();
        } finally {
            server.close();
        }
    }

    /** Those about anemometers have the bounds that come from the release's calibration file. */
    private void givesTheReleasesAnswers(Path stored) throws IOException {
        JsonNode answers = Run.parse(Files.readString(stored.resolve("answers.json")));
        assertThat(answers.size()).isGreaterThan(10);
        // These tell of the last look at a group's route, and every start takes another.
        answers.get("/v1/evacuation/groups").withObject("/groups/0/route").remove(List.of("change", "snapMetres"));
        List<String> lost = new ArrayList<>();
        answers.forEachEntry((route, released) -> {
            // Today's planner may have added plans of its own since the start.
            String asked = route.equals("/v1/stops/plans")
                    ? route + "?before=" + (released.at("/plans/0/revision").asLong() + 1)
                    : route;
            compare(route + " ", released, Run.parse(new String(fetch(asked), StandardCharsets.UTF_8)), lost);
        });
        assertThat(lost.stream().limit(20)).isEmpty();
        Run.parse(Files.readString(stored.resolve("files.json")))
                .forEachEntry((route, checksum) -> assertThat(
                                Hashing.sha256().hashBytes(fetch(route)).toString())
                        .as(route)
                        .isEqualTo(checksum.asText()));
    }

    /** Today's answer may have fields that the release's had not. */
    private static void compare(String path, JsonNode released, JsonNode today, List<String> lost) {
        if (released.isObject() && today.isObject()) {
            released.forEachEntry((name, value) -> compare(path + "." + name, value, today.path(name), lost));
        } else if (released.isArray() && today.isArray() && released.size() == today.size()) {
            for (int i = 0; i < released.size(); i++) {
                compare(path + "[" + i + "]", released.get(i), today.get(i), lost);
            }
        } else if (!isSame(released, today)) {
            lost.add("%s was %.200s and is %.200s".formatted(path, released, today));
        }
    }

    private static boolean isSame(JsonNode released, JsonNode today) {
        return (released.isNumber() && today.isNumber())
                ? released.asDouble() == today.asDouble()
                : released.equals(today);
    }

    private void plansWithTheStoredReportPinAndAcknowledgement() {
        get("/v1/stops/plan")
                .body("trains.find { it.tripId == 'L113' }.delaySeconds", equalTo(60))
                .rootPath("trains.find { it.tripId == 'B119' }")
                .body("placeId", equalTo("lakeside"))
                .body("pin.signature.by", equalTo("desk 1"))
                .body("acknowledged.by", equalTo("指令2"));
    }

    /** The gauge's 25 mm pass 50 in an hour only with the stored 30; the grid's 40 pass 70 only with the stored 40. */
    private void countsTheRainThatHadFallen() throws IOException {
        get("/v1/flood/windows").body("windows.source", not(hasItem("rain-gauges")));
        post(FLOOD, "text/csv", "time,gauge_id,rain_mm\n2026-09-08T08:30,hill,25");
        server.rest()
                .contentType("application/octet-stream")
                .body(Files.readAllBytes(Checkout.file("released/inputs/rain-0825.grib2")))
                .post(FLOOD + "?source=radar")
                .then()
                .statusCode(200);
        get("/v1/flood/windows").body("windows.source", hasItems("rain-gauges", "radar"));
    }

    /** The rails there have been wet for nine minutes, with no forecast left to say so. */
    private void remembersTheWaterInTheTunnel() {
        server.rest().delete(FLOOD + "?source=river").then().statusCode(200);
        get("/v1/flood/windows").body("windows.source", not(hasItem("river")));
        post("/v1/flood/tunnel", "application/json", "{\"positions\": [{\"trainId\": \"S3\", \"km\": 8.6}]}")
                .body("trains[0].outcome", equalTo("OUTCOME_TRAPPED"))
                .body("trains[0].wetAtSeconds.toInteger()", equalTo(-540));
    }

    private void takesNewReadingsAndPlansAgain() {
        int revision = Integer.parseInt(get("/v1/stops/plan").extract().path("revision"));
        post(
                "/v1/wind/readings",
                "application/json",
                "{\"readings\": [{\"anemometerId\": \"lake\", \"gustMps\": 30}]}");
        get("/v1/wind/windows").body("windows.origin", hasItems("anemometer cape", "anemometer lake"));
        get("/v1/stops/plan").body("revision.toInteger()", greaterThan(revision));
    }

    private byte[] fetch(String route) {
        return get(route).extract().asByteArray();
    }

    private ValidatableResponse get(String route) {
        return server.rest().get(route).then().log().ifError().statusCode(200);
    }

    private ValidatableResponse post(String route, String type, String body) {
        return server.rest()
                .contentType(type)
                .body(body)
                .post(route)
                .then()
                .log()
                .ifError()
                .statusCode(200);
    }

    private void unpack(Path release) throws IOException {
        try (FileSystem zip = FileSystems.newFileSystem(release.resolve("stored.zip"));
                Stream<Path> files = Files.walk(zip.getPath("/"))) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                Path target = folder.resolve(file.toString().substring(1));
                Files.createDirectories(target.getParent());
                Files.copy(file, target);
            }
        }
    }
}
