package taihi.cli;

import static io.restassured.RestAssured.given;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.grpc.ManagedChannel;
import io.grpc.ManagedChannelBuilder;
import io.restassured.specification.RequestSpecification;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import taihi.railway.testing.Checkout;
import taihi.railway.testing.Ports;

/** A packaged application in a process of its own, on a loopback port of its own. */
final class Packaged {
    static final Duration PATIENCE = Duration.ofSeconds(90);

    final int port;
    final ManagedChannel channel;
    private final String module;
    private final Path log;
    private Process process;

    Packaged(String module, Path logs) throws IOException {
        this.module = module;
        port = Ports.free();
        log = logs.resolve(port + ".log");
        channel = ManagedChannelBuilder.forAddress("127.0.0.1", port)
                .usePlaintext()
                .maxInboundMessageSize(64 << 20)
                .build();
    }

    Packaged start(Map<String, Object> settings, Object... args) throws IOException {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                "-Djava.io.tmpdir=" + log.getParent(),
                "-Dtaihi.port=" + port));
        settings.forEach((name, value) -> command.add("-D" + name + "=" + value));
        command.addAll(List.of(
                "-jar",
                Checkout.file(module + "/target/quarkus-app/quarkus-run.jar").toString()));
        Stream.of(args).map(String::valueOf).forEach(command::add);
        process = new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        return this;
    }

    Packaged awaitHealth(String probe) {
        await().atMost(PATIENCE)
                .ignoreExceptions()
                .failFast(() -> assertThat(process.isAlive()).as(log()).isTrue())
                .until(() -> rest().get("/q/health/" + probe).statusCode() == 200);
        channel.resetConnectBackoff();
        return this;
    }

    RequestSpecification rest() {
        return given().baseUri("http://127.0.0.1").port(port);
    }

    String log() throws IOException {
        return Files.readString(log);
    }

    int awaitExit() throws InterruptedException {
        assertThat(process.waitFor(PATIENCE.toSeconds(), TimeUnit.SECONDS)).isTrue();
        return process.exitValue();
    }

    /** As kill -9 does. */
    void kill() {
        if (process != null) {
            process.destroyForcibly().onExit().join();
        }
    }

    void close() {
        channel.shutdownNow();
        kill();
    }
}
