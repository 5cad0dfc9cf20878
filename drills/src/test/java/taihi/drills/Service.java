package taihi.drills;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.grpc.ManagedChannel;
import io.grpc.ManagedChannelBuilder;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import taihi.railway.testing.Checkout;
import taihi.railway.testing.Ports;

/** A packaged service in a process of its own, on a loopback port of its own. */
public final class Service extends Jvm {
    private static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    public final int port = Ports.free();
    public final ManagedChannel channel = channel(port);

    private final String module;
    private Map<String, String> environment = Map.of();

    /** @param module such as "services/flood" */
    public Service(String module, Path folder) throws IOException {
        super(Files.createTempFile(folder, Path.of(module).getFileName() + "-", ".log"));
        this.module = module;
    }

    static ManagedChannel channel(int port) {
        return ManagedChannelBuilder.forAddress("127.0.0.1", port)
                .usePlaintext()
                .maxInboundMessageSize(64 << 20)
                .build();
    }

    /** With these settings and no others. They must put it on its {@link #port}. */
    public Service start(Map<String, String> settings) throws IOException {
        environment = Map.copyOf(settings);
        return restart();
    }

    public Service restart() throws IOException {
        start(
                environment,
                List.of(
                        "-jar",
                        Checkout.file(module + "/target/quarkus-app/quarkus-run.jar")
                                .toString()));
        return this;
    }

    public Service awaitReady() {
        await().atMost(PATIENCE)
                .pollInterval(Duration.ofMillis(200))
                .ignoreExceptions()
                .failFast(() -> assertThat(isAlive()).as(log()).isTrue())
                .until(() -> get("/q/health/ready").statusCode() == 200);
        channel.resetConnectBackoff();
        return this;
    }

    public HttpResponse<String> get(String path) throws IOException, InterruptedException {
        return HTTP.send(
                HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + port + path))
                        .timeout(PATIENCE)
                        .build(),
                HttpResponse.BodyHandlers.ofString());
    }

    @Override
    public void close() {
        channel.shutdownNow();
        super.close();
    }
}
