package taihi.drills.chart;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import taihi.access.Roles;
import taihi.access.token.Mint;
import taihi.drills.Kafka;
import taihi.drills.Postgres;
import taihi.railway.testing.Checkout;
import taihi.railway.testing.Ports;

/** What an operator brings to the chart: PostgreSQL, Kafka, a collector, secrets, the railway's volume and values. */
final class Site implements AutoCloseable {
    static final ObjectMapper JSON = new ObjectMapper();

    final Collector collector = new Collector();
    final Kafka kafka;
    final Release release;

    /** Has a certificate. Each request brings its own token. */
    final HttpClient client;

    private final Postgres postgres;
    private final String token;
    private final List<String> values = new ArrayList<>();

    Site(Path folder) throws Exception {
        Certificate certificate = new Certificate(folder);
        Mint mint = Mint.withNewKey();
        token = mint.token("operator", Duration.ofHours(1), Roles.VIEW, Roles.FEED);
        client = HttpClient.newBuilder().sslContext(certificate.trusted(true)).build();
        release = new Release(
                folder,
                Map.of(
                        "taihi-postgresql", Map.of("username", Postgres.USER, "password", Postgres.PASSWORD),
                        "taihi-access",
                                Map.of(
                                        "keys",
                                        mint.publicPem(),
                                        "token",
                                        mint.token("taihi", Duration.ofHours(1), Roles.VIEW)),
                        "taihi-tls", certificate.secret()),
                HttpClient.newBuilder().sslContext(certificate.trusted(false)).build());
        postgres = Postgres.start(folder);
        kafka = Kafka.start(folder);
        values.addAll(List.of(
                "database.url=" + postgres.url(),
                "kafka.bootstrapServers=" + kafka.address(),
                "tls.secretName=taihi-tls,tls.mutual=true",
                "traces.protocol=http/protobuf,traces.endpoint=" + collector.address(),
                "shutdown.delaySeconds=2",
                "defaults.settings.taihi\\.clock=2026-09-07T23:00:00Z",
                "defaults.settings.quarkus\\.otel\\.bsp\\.schedule\\.delay=200ms"));
        Release.SERVICES.forEach(service -> values.add("services." + service + ".port=" + Ports.free()));
    }

    Manifests chart(String... changes) {
        return Helm.render(Stream.concat(values.stream(), Stream.of(changes))
                .map(each -> "--set=" + each)
                .toArray(String[]::new));
    }

    /** Copies the example to a new folder of the railway's volume. */
    Path railway(String name) throws IOException {
        Path example = Checkout.file("examples/river-city");
        Path copy = release.claim("taihi-railway").resolve(name);
        try (Stream<Path> files = Files.walk(example)) {
            for (Path file : files.toList()) {
                Files.copy(file, copy.resolve(example.relativize(file)));
            }
        }
        return copy;
    }

    HttpRequest.Builder request(Pod pod, String path) {
        return HttpRequest.newBuilder(pod.address(path))
                .timeout(Pod.PATIENCE)
                .header("Authorization", "Bearer " + token);
    }

    HttpResponse<String> send(HttpRequest.Builder request) throws IOException, InterruptedException {
        return client.send(request.build(), BodyHandlers.ofString());
    }

    String text(HttpRequest.Builder request) throws IOException, InterruptedException {
        HttpResponse<String> answer = send(request);
        assertThat(answer.statusCode()).as(answer.body()).isEqualTo(200);
        return answer.body();
    }

    JsonNode get(Pod pod, String path) throws IOException, InterruptedException {
        return JSON.readTree(text(request(pod, path)));
    }

    @Override
    public void close() throws IOException {
        release.close();
        kafka.close();
        postgres.close();
        collector.close();
    }
}
