package taihi.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.net.ssl.SSLContext;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import taihi.access.Roles;
import taihi.access.token.Mint;
import taihi.railway.testing.Checkout;
import taihi.railway.testing.FullRunOnly;

/** Mutual TLS: between two services that also ask for tokens, and in the all-in-one server without them. */
class TlsIT {
    private static final Mint ISSUER = Mint.withNewKey();
    private static final Duration HOUR = Duration.ofHours(1);
    private static final String TABLE =
            "kind,start,end,from_stop,to_stop\nflood,2026-09-08T08:05,2026-09-08T10:00,D,E\n";

    @TempDir
    static Path folder;

    private static TestCertificate service;
    private static TestCertificate desk;
    private static TestCertificate stranger;

    private final List<Packaged> started = new ArrayList<>();

    @BeforeAll
    static void makeCertificates() throws Exception {
        service = TestCertificate.make(folder, "service");
        desk = TestCertificate.make(folder, "desk");
        stranger = TestCertificate.make(folder, "stranger");
    }

    @AfterEach
    void stop() {
        started.forEach(Packaged::close);
    }

    private Packaged prepare(String module) throws IOException {
        started.add(new Packaged(module, folder));
        return started.get(started.size() - 1);
    }

    private static Map<String, Object> settings(String state, Map<String, Object> more) throws Exception {
        Map<String, Object> all = new HashMap<>(more);
        all.put("taihi.clock", "2026-09-07T23:00:00Z");
        all.put("taihi.railway", Checkout.file("examples/stops-paper"));
        all.put("taihi.state", folder.resolve(state));
        all.put("taihi.tls.certificate", Files.writeString(folder.resolve(state + ".crt"), service.certificatePem()));
        all.put("taihi.tls.key", Files.writeString(folder.resolve(state + ".key"), service.keyPem()));
        all.put(
                "taihi.tls.trust",
                Files.writeString(folder.resolve(state + ".ca"), service.certificatePem() + desk.certificatePem()));
        all.put("taihi.tls.mutual", true);
        return all;
    }

    private static HttpClient showing(TestCertificate certificate) throws Exception {
        SSLContext tls = TestCertificate.client(Optional.ofNullable(certificate), service, stranger);
        return HttpClient.newBuilder().sslContext(tls).build();
    }

    /** A body makes it a POST. */
    private static HttpResponse<String> call(HttpClient client, Packaged server, String path, String token, String body)
            throws Exception {
        HttpRequest.Builder request = HttpRequest.newBuilder(URI.create("https://127.0.0.1:" + server.port + path))
                .timeout(Packaged.PATIENCE)
                .header("Authorization", "Bearer " + token);
        if (!body.isEmpty()) {
            request.POST(HttpRequest.BodyPublishers.ofString(body));
        }
        return client.send(request.build(), HttpResponse.BodyHandlers.ofString());
    }

    private static void awaitProbe(Packaged server, String probe) throws Exception {
        HttpClient kubelet = showing(null);
        await().atMost(Packaged.PATIENCE)
                .ignoreExceptions()
                .untilAsserted(() -> assertThat(call(kubelet, server, "/q/health/" + probe, "", "")
                                .statusCode())
                        .as(server.log())
                        .isEqualTo(200));
    }

    @Test
    void servicesCallEachOtherWithCertificatesAndARenewedToken() throws Exception {
        Path keys = Files.writeString(folder.resolve("issuer.pem"), ISSUER.publicPem());
        Path ownToken = Files.writeString(folder.resolve("token"), ISSUER.token("scheduling", HOUR, Roles.FEED) + "\n");
        Packaged flood = prepare("services/flood").start(settings("flood", Map.of("taihi.access.keys", keys)));
        Packaged scheduling = prepare("services/scheduling")
                .start(settings(
                        "scheduling",
                        Map.of(
                                "taihi.access.keys",
                                keys,
                                "taihi.access.token-file",
                                ownToken,
                                "taihi.flood.port",
                                flood.port)));
        awaitProbe(flood, "ready");
        awaitProbe(scheduling, "live");
        String token = ISSUER.token("sato", HOUR, Roles.VIEW, Roles.FEED);
        HttpClient known = showing(desk);

        assertThat(call(showing(null), flood, "/v1/flood/windows", token, "").body())
                .contains("needs a client certificate");
        assertThat(call(showing(stranger), flood, "/v1/flood/windows", token, "")
                        .statusCode())
                .isEqualTo(401);
        assertThat(call(known, flood, "/v1/flood/windows", "", "").body()).contains("needs a token");
        assertThatThrownBy(() -> flood.rest().get("/q/health/live")).isInstanceOf(IOException.class);
        assertThat(call(known, flood, "/v1/flood/forecasts", token, TABLE).statusCode())
                .isEqualTo(200);
        assertThat(call(known, scheduling, "/v1/scheduling/simulate", token, "").body())
                .as("its own token has the wrong role")
                .contains("FEED_UNAVAILABLE");

        Files.writeString(ownToken, ISSUER.token("scheduling", HOUR, Roles.VIEW));
        awaitProbe(scheduling, "ready");
        assertThat(call(known, scheduling, "/v1/scheduling/simulate", token, "").statusCode())
                .isEqualTo(200);
    }

    @Test
    @FullRunOnly
    void certificateAloneNamesTheCallerInARecordThatOutlivesKill9() throws Exception {
        Packaged taihi = prepare("apps/cli");
        taihi.start(
                settings("all", Map.of()),
                "serve",
                "--railway",
                Checkout.file("examples/stops-paper"),
                "--port",
                taihi.port,
                "--state",
                folder.resolve("all"));
        awaitProbe(taihi, "ready");
        HttpClient known = showing(desk);
        assertThat(call(showing(null), taihi, "/v1/stops/plan", "", "").statusCode())
                .isEqualTo(401);

        Files.writeString(folder.resolve("all.crt"), stranger.certificatePem());
        Files.writeString(folder.resolve("all.key"), stranger.keyPem());
        assertThat(call(known, taihi, "/v1/flood/forecasts", "", TABLE).statusCode())
                .isEqualTo(200);
        assertThat(call(known, taihi, "/v1/stops/plan", "", "").body()).contains("ACTION_STOP_AT_STATION");
        await("the renewed certificate")
                .atMost(Packaged.PATIENCE)
                .pollInterval(Duration.ofMillis(500))
                .until(() -> call(showing(null), taihi, "/q/health/live", "", "")
                        .sslSession()
                        .orElseThrow()
                        .getPeerCertificates()[0]
                        .equals(stranger.certificate()));

        assertThat(call(known, taihi, "/v1/flood/forecasts?source=last", "", TABLE)
                        .statusCode())
                .isEqualTo(200);
        taihi.kill();
        Packaged flood = prepare("services/flood")
                .start(Map.of("taihi.state", folder.resolve("all"), "taihi.database", "taihi"))
                .awaitHealth("ready");
        assertThat(flood.rest().get("/v1/changes?limit=1").jsonPath().<String, Object>getMap("changes[0]"))
                .containsEntry("caller", "desk")
                .containsEntry("subject", "CN=desk,O=Railway")
                .containsEntry("call", "POST /v1/flood/forecasts?source=last")
                .containsEntry("outcome", "OK");
    }
}
