package taihi.example;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.KeyPair;
import java.security.KeyPairGenerator;
import java.time.Duration;
import java.util.Base64;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import taihi.railway.testing.Checkout;

/** Runs both examples as a user would, against the packaged server with access control on. */
class ExamplesIT {
    private static final String JAVA =
            Path.of(System.getProperty("java.home"), "bin", "java").toString();
    private static final String QUICK = "-XX:TieredStopAtLevel=1";
    private static final Path TAIHI = Checkout.file("apps/cli/target/quarkus-app/quarkus-run.jar");
    private static final Path ORDERS = Checkout.file("clients/example/target/orders.jar");

    @TempDir
    static Path folder;

    private static Process server;
    private static String address;
    private static String token;

    private record Result(int exit, String output) {}

    @BeforeAll
    static void serve() throws Exception {
        KeyPair issuer = KeyPairGenerator.getInstance("EC").generateKeyPair();
        Path log = folder.resolve("server.log");
        server = process(
                        log,
                        JAVA,
                        QUICK,
                        "-XX:+UseSerialGC",
                        "-Dtaihi.clock=2026-09-07T23:00:00Z",
                        "-Djava.io.tmpdir=" + folder,
                        "-jar",
                        TAIHI,
                        "serve",
                        "--railway",
                        Checkout.file("examples/stops-paper"),
                        "--port",
                        0,
                        "--state",
                        folder.resolve("state"),
                        "--keys",
                        pem("PUBLIC KEY", issuer.getPublic().getEncoded()))
                .start();
        Result signed = run(
                "",
                JAVA,
                QUICK,
                "-jar",
                TAIHI,
                "token",
                "--key",
                pem("PRIVATE KEY", issuer.getPrivate().getEncoded()),
                "--name",
                "sato",
                "--roles",
                "view,feed,dispatch");
        assertThat(signed.exit).as(signed.output).isZero();
        token = signed.output
                .lines()
                .filter(line -> line.startsWith("ey"))
                .findFirst()
                .orElseThrow();
        address = await().atMost(Duration.ofMinutes(2))
                .failFast(() ->
                        assertThat(server.isAlive()).as(Files.readString(log)).isTrue())
                .until(
                        () -> Pattern.compile("http://127.0.0.1:\\d+(?=\\D)")
                                .matcher(Files.readString(log))
                                .results()
                                .findFirst(),
                        Optional::isPresent)
                .orElseThrow()
                .group();
    }

    @AfterAll
    static void stop() {
        server.destroyForcibly().onExit().join();
    }

    @Test
    void javaExamplePrintsTheOrdersAndAcknowledgesOne() throws Exception {
        Result result = run(token, JAVA, QUICK, "-jar", ORDERS, address, "a");
        assertThat(result.exit).as(result.output).isZero();
        assertThat(result.output)
                .contains("Notice: ", "Acknowledged the order of a@")
                .containsPattern("(?m)^b@\\S+ ACTION_");

        Result refused = run("", JAVA, QUICK, "-jar", ORDERS, address);
        assertThat(refused.exit).isEqualTo(1);
        assertThat(refused.output).contains("UNAUTHENTICATED: this call needs a token");
    }

    @Test
    void stubsBringNoFramework() throws IOException {
        try (Stream<Path> jars = Files.list(ORDERS.resolveSibling("lib"))) {
            assertThat(jars.map(jar -> jar.getFileName().toString()))
                    .anyMatch(name -> name.startsWith("taihi-stubs"))
                    .noneMatch(name -> name.matches(".*(quarkus|mutiny|vertx|jakarta).*"));
        }
        assertThat(Checkout.file("clients/stubs/target/taihi-stubs.pom"))
                .content()
                .contains("grpc-stub")
                .doesNotContain("quarkus", "<parent>");
    }

    @Test
    void bufCurlExamplePostsAForecastAndGetsThePlan() throws Exception {
        boolean hasNpx = Stream.of(System.getenv("PATH").split(File.pathSeparator, -1))
                .anyMatch(place -> Files.isExecutable(Path.of(place, "npx")));
        assumeTrue(hasNpx || "true".equals(System.getenv("CI")), "npx is absent");
        Path forecast = Files.writeString(
                folder.resolve("hazards.csv"),
                "kind,start,end,from_stop,to_stop\nflood,2026-09-08T08:05,2026-09-08T10:00,D,E\n");

        Result result = run(token, Checkout.file("clients/buf-curl"), address, forecast);
        assertThat(result.exit).as(result.output).isZero();
        assertThat(result.output).contains("\"stored\": true", "ACTION_STOP_AT_STATION", "\"placeId\": \"D\"");
    }

    private static Path pem(String kind, byte[] content) throws IOException {
        return Files.writeString(
                folder.resolve(kind),
                "-----BEGIN %s-----\n%s\n-----END %1$s-----\n"
                        .formatted(kind, Base64.getMimeEncoder().encodeToString(content)));
    }

    private static ProcessBuilder process(Path log, Object... command) {
        return new ProcessBuilder(Stream.of(command).map(String::valueOf).toList())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile());
    }

    private static Result run(String token, Object... command) throws IOException, InterruptedException {
        Path log = Files.createTempFile(folder, "run", ".log");
        ProcessBuilder builder = process(log, command);
        builder.environment().put("TAIHI_TOKEN", token);
        Process process = builder.start();
        try {
            assertThat(process.waitFor(3, TimeUnit.MINUTES)).isTrue();
            return new Result(process.exitValue(), Files.readString(log));
        } finally {
            process.destroyForcibly();
        }
    }
}
