package taihi.drills.chart;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.InputStream;
import java.io.PipedInputStream;
import java.io.PipedOutputStream;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.io.TempDir;
import taihi.railway.testing.Checkout;
import taihi.railway.testing.FullRunOnly;
import taihi.railway.testing.Ports;

/** Runs what the chart renders, on PostgreSQL and Kafka, with tokens and mutual TLS. The last tests stop pods. */
@FullRunOnly
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class ChartIT {
    private static final String PLAN = "/v1/stops/plan";
    private static final Path FORECAST = Checkout.file("examples/river-city/forecasts/0800.geojson");
    private static final Map<String, Pod> PODS = new HashMap<>();

    private static Site site;
    private static Pod planner;

    @BeforeAll
    static void install(@TempDir Path folder) throws Exception {
        Helm.program();
        site = new Site(folder);
        site.railway("v1");
        Manifests chart = site.chart();
        for (String service : Release.SERVICES) {
            PODS.put(service, site.release.start(chart, service));
        }
        PODS.values().forEach(Pod::awaitReady);
        planner = PODS.get("stop-planner");
        site.text(site.request(PODS.get("flood"), "/v1/flood/forecasts?source=river")
                .POST(BodyPublishers.ofFile(FORECAST)));
    }

    @AfterAll
    static void uninstall() throws Exception {
        if (site != null) {
            site.close();
        }
    }

    @Test
    @Order(1)
    void givesAPlanWithRoutesToShelterAndPutsItOnKafka() throws Exception {
        await().atMost(Pod.PATIENCE)
                .untilAsserted(() -> assertThat(site.get(planner, PLAN).findValuesAsText("outcome"))
                        .contains("OUTCOME_SAFE_ROUTE"));
        JsonNode plan = site.get(planner, PLAN);
        assertThat(plan.findValuesAsText("action")).contains("ACTION_STOP_AT_STATION");
        assertThat(plan.get("feedPositions").findValuesAsText("producer")).containsExactly("flood", "wind");
        await().atMost(Pod.PATIENCE)
                .until(() -> !site.kafka.read("taihi.stops.plans").isEmpty());
        assertThat(site.get(PODS.get("console"), "/console/api/pulse").findValuesAsText("answers"))
                .hasSize(5)
                .containsOnly("true");
        for (Pod pod : PODS.values()) {
            assertThat(pod.isLive()).isTrue();
        }
        assertThat(site.send(HttpRequest.newBuilder(planner.address(PLAN))).statusCode())
                .isEqualTo(401);
    }

    @Test
    @Order(2)
    void hasEveryMetricThatAnAlertReads() throws Exception {
        List<String> read = Pattern.compile("taihi_\\w+")
                .matcher(Files.readString(Checkout.file("helm/alerts.yaml")))
                .results()
                .map(MatchResult::group)
                .toList();
        long exposed = site.get(planner, PLAN).findValues("exposed").stream()
                .filter(JsonNode::asBoolean)
                .count();
        await().atMost(Pod.PATIENCE)
                .untilAsserted(() -> assertThat(site.text(site.request(planner, "/q/metrics")))
                        .contains(read)
                        .contains("taihi_trains_exposed " + (double) exposed, "taihi_feed_lost{producer=\"flood\"} 0.0")
                        .containsPattern("taihi_forecast_to_plan_seconds_count [1-9]"));
        assertThat(site.text(site.request(PODS.get("flood"), "/q/metrics")))
                .contains("taihi_forecast_age_seconds{producer=\"flood\",source=\"river\"} 0.0");
    }

    @Test
    @Order(3)
    void oneTraceFollowsARequestAcrossTheServices() throws Exception {
        String trace = "4bf92f3577b34da6a3ce929d0e0e4736";
        site.text(site.request(planner, PLAN + "?policy=away")
                .header("traceparent", "00-" + trace + "-00f067aa0ba902b7-01"));
        await().atMost(Pod.PATIENCE)
                .untilAsserted(() -> assertThat(site.collector.servicesIn(trace))
                        .containsExactlyInAnyOrder("stop-planner", "flood", "wind", "evacuation"));
    }

    @Test
    @Order(4)
    void openApiDescribesEveryRouteAndFitsItsAnswers() throws Exception {
        for (String service : Release.SERVICES) {
            Pod pod = PODS.get(service);
            OpenApi api = new OpenApi(site.get(pod, "/q/openapi?format=json"));
            assertThat(api.undescribed()).as(service).isEmpty();
            // The console's routes are no part of the contract.
            assertThat(api.plainGets().isEmpty()).as(service).isEqualTo(service.equals("console"));
            for (String path : api.plainGets()) {
                HttpResponse<String> answer = site.send(site.request(pod, path));
                assertThat(api.misfits(path, answer.statusCode(), Site.JSON.readTree(answer.body())))
                        .isEmpty();
            }
        }
    }

    @Test
    @Order(5)
    void badDataLeavesTheOldPodsAndAnOldPodThatRestartsFindsItsOwn() throws Exception {
        Files.writeString(site.railway("broken").resolve("platforms.csv"), "stop_id,platforms\nA,many\n");
        Pod broken = surge("stop-planner", "railway.folder=broken");
        Files.deleteIfExists(site.railway("half").resolve("anemometers.csv"));
        Pod half = surge("wind", "railway.folder=half", "railway.required={gtfs,anemometers}");
        assertThat(broken.awaitExitUnready()).isEqualTo(2);
        assertThat(broken.log()).contains("platforms.csv row 2");
        assertThat(half.awaitExitUnready()).isEqualTo(2);
        assertThat(half.log()).contains("anemometers.csv");
        assertThat(site.get(planner, PLAN).findValuesAsText("action")).contains("ACTION_STOP_AT_STATION");

        planner.kill();
        planner.start().awaitReady();
        assertThat(site.get(planner, PLAN).findValuesAsText("action")).contains("ACTION_STOP_AT_STATION");
    }

    @Test
    @Order(6)
    void goodDataTakesOverWithNoCallUnanswered() throws Exception {
        Path stops = site.railway("v2").resolve("gtfs/stops.txt");
        String name = site.get(planner, PLAN).findValuesAsText("placeName").stream()
                .filter(each -> !each.isEmpty())
                .findFirst()
                .orElseThrow();
        Files.writeString(stops, Files.readString(stops).replace(name, "Renamed"));
        Pod next = surge("stop-planner", "railway.folder=v2");
        await().atMost(Pod.PATIENCE).pollInterval(Duration.ofMillis(250)).until(() -> {
            site.get(planner, PLAN);
            return next.isReady();
        });
        planner.terminate();
        await().atMost(Pod.PATIENCE)
                .untilAsserted(() -> assertThat(site.get(next, PLAN).findValuesAsText("placeName"))
                        .contains("Renamed"));
        assertThat(planner.exitsWithin(Pod.PATIENCE)).isTrue();
        planner = next;
    }

    @Test
    @Order(7)
    void aPodThatIsToldToStopFinishesItsCallsButDoesNotWaitForStreams() throws Exception {
        Pod flood = PODS.get("flood");
        byte[] forecast = Files.readAllBytes(FORECAST);
        CompletableFuture<HttpResponse<String>> answer;
        try (PipedOutputStream upload = new PipedOutputStream()) {
            InputStream body = new PipedInputStream(upload, forecast.length);
            answer = site.client.sendAsync(
                    site.request(flood, "/v1/flood/forecasts?source=late")
                            .POST(BodyPublishers.ofInputStream(() -> body))
                            .build(),
                    BodyHandlers.ofString());
            upload.write(forecast, 0, 10);
            flood.terminate();
            await().atMost(Pod.PATIENCE).until(() -> !flood.isReady());
            assertThat(flood.exitsWithin(Duration.ofSeconds(4))).isFalse();
            assertThat(flood.isLive()).isTrue();
            upload.write(forecast, 10, forecast.length - 10);
        }
        assertThat(Site.JSON.readTree(answer.join().body()).get("stored").asBoolean())
                .isTrue();
        assertThat(flood.exitsWithin(Pod.PATIENCE)).isTrue();
        // Three services were following its feed.
        assertThat(flood.log()).doesNotContain("cut off");
    }

    @Test
    @Order(8)
    void aLostFeedShowsInTheMetricsAndInAJsonLog() throws Exception {
        await().atMost(Pod.PATIENCE)
                .untilAsserted(() -> assertThat(site.text(site.request(planner, "/q/metrics")))
                        .contains("taihi_feed_lost{producer=\"flood\"} 1.0", "taihi_plan_degraded 1.0"));
        List<String> messages = new ArrayList<>();
        for (String line : planner.log().lines().toList()) {
            messages.add(Site.JSON.readTree(line).get("message").asText());
        }
        assertThat(messages).anyMatch(message -> message.contains("flood feed is lost"));
    }

    /** The pod that an upgrade adds beside the old. In a cluster it would have an address, and here it has a port. */
    private static Pod surge(String service, String... changes) throws Exception {
        return site.release.start(
                site.chart(String.join(",", changes), "services." + service + ".port=" + Ports.free()), service);
    }
}
