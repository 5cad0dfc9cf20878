package taihi.cli;

import static io.restassured.RestAssured.given;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermission;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import taihi.railway.testing.Checkout;
import taihi.railway.testing.FullRunOnly;

/** The release archive, unpacked outside the checkout under a name with a space, and run from a shell. */
class ArchiveIT {
    private static final Pattern ADDRESS = Pattern.compile("http://127\\.0\\.0\\.1:\\d+");

    @TempDir
    static Path installed;

    private static Path home;

    @TempDir
    Path elsewhere;

    private Process process;

    @BeforeAll
    static void unpack() throws IOException {
        assumeTrue(System.getProperty("quick") == null, "-Dquick makes no archive");
        String name = "taihi-" + System.getProperty("taihi.version");
        home = installed.resolve("my programs");
        try (FileSystem zip = FileSystems.newFileSystem(
                        Checkout.file("target/" + name + ".zip"), Map.of("enablePosixFileAttributes", true));
                Stream<Path> entries = Files.walk(zip.getPath(name))) {
            for (Path entry : entries.toList()) {
                Path copy = home.resolve(zip.getPath(name).relativize(entry).toString());
                Files.copy(entry, copy);
                if (Files.getPosixFilePermissions(entry).contains(PosixFilePermission.OWNER_EXECUTE)) {
                    assertThat(copy.toFile().setExecutable(true)).isTrue();
                }
            }
        }
    }

    @AfterEach
    void stop() {
        if (process != null) {
            process.descendants().forEach(ProcessHandle::destroyForcibly);
            process.destroyForcibly().onExit().join();
        }
    }

    private void start(Path folder, String script) throws IOException {
        ProcessBuilder shell = new ProcessBuilder("bash", "-c", script)
                .directory(folder.toFile())
                .redirectOutput(elsewhere.resolve("out").toFile())
                .redirectError(elsewhere.resolve("err").toFile());
        shell.environment().merge("PATH", home.toString(), (path, own) -> own + ":" + path);
        shell.environment().put("JAVA_HOME", System.getProperty("java.home"));
        shell.environment().put("TAIHI_JAVA_OPTS", "-XX:TieredStopAtLevel=1 -Djava.io.tmpdir=" + elsewhere);
        process = shell.start();
    }

    private String said(String stream) {
        return Manual.text(elsewhere.resolve(stream));
    }

    private String run(Path folder, String script) throws IOException, InterruptedException {
        start(folder, script);
        assertThat(process.waitFor(Packaged.PATIENCE.toSeconds(), TimeUnit.SECONDS))
                .as(script)
                .isTrue();
        assertThat(process.exitValue()).as("%s: %s", script, said("err")).isZero();
        return said("out");
    }

    private String serve(Path folder, String script) throws IOException {
        start(folder, script + " --port 0");
        await().atMost(Packaged.PATIENCE)
                .failFast(() -> assertThat(process.isAlive()).as(said("err")).isTrue())
                .until(() -> said("out").contains("/v1/stops/plan"));
        Matcher address = ADDRESS.matcher(said("out"));
        assertThat(address.find()).isTrue();
        assertThat(given().get(address.group() + "/").asString()).contains("<html");
        return address.group();
    }

    @Test
    void everyCommandOfTheReadmeRunsAndPrintsWhatItShows() throws IOException, InterruptedException {
        List<Manual.Example> examples = Manual.examples(home.resolve("README.md")).stream()
                .filter(example -> example.command().startsWith("./taihi"))
                .toList();
        assertThat(examples).anyMatch(example -> !example.output().isEmpty());
        for (Manual.Example example : examples) {
            if (example.command().matches("\\./taihi (demo|serve).*")) {
                String plan = serve(home, example.command()) + "/v1/stops/plan";
                await().atMost(Packaged.PATIENCE).until(() -> given().get(plan).statusCode() == 200);
                stop();
            } else {
                assertThat(run(home, example.command())).contains(example.output());
            }
        }
    }

    @Test
    void versionAndCompletionWorkFromAnyFolder() throws IOException, InterruptedException {
        assertThat(run(elsewhere, "taihi --version")).isEqualTo("taihi " + System.getProperty("taihi.version") + "\n");
        assertThat(run(
                        elsewhere,
                        "source <(taihi completion); COMP_WORDS=(taihi typhoon --max); COMP_CWORD=2;"
                                + " COMP_LINE='taihi typhoon --max'; _complete_taihi; echo ${COMPREPLY[@]}"))
                .isEqualTo("--max-shift\n");
    }

    /** The launcher gives help only a few of the jars. */
    @Test
    void everyCommandGivesItsHelp() throws IOException, InterruptedException {
        for (String command : Commands.all().getSubcommands().keySet()) {
            assertThat(run(elsewhere, "taihi " + command + " --help"))
                    .isEqualTo(Run.taihi(command, "--help").out());
        }
    }

    @Test
    @FullRunOnly
    void shinjukuGivesTheSameOrdersAsACommandAndServed() throws IOException, InterruptedException {
        Path hazards = Checkout.shared("cases/shinjuku/hazards.csv");
        Path railway = Files.createDirectory(elsewhere.resolve("新宿"));
        Files.copy(Checkout.shared("data/gtfs/toei.zip"), railway.resolve("gtfs.zip"));
        Files.copy(Checkout.shared("data/streets/shinjuku.osm.pbf"), railway.resolve("streets.osm.pbf"));
        Files.copy(Checkout.shared("data/shelters/shinjuku.geojson"), railway.resolve("shelters.geojson"));

        JsonNode plan = Run.parse(
                run(railway, "taihi stops --railway . --at 2026-09-08T08:00 --json --hazards '" + hazards + "'"));
        String address = serve(railway, "TAIHI_CLOCK=2026-09-07T23:00:00Z taihi serve --railway .");
        given().multiPart("forecast", hazards.toFile())
                .multiPart(
                        "grid", Checkout.shared("data/flood/shinjuku-rank.asc").toFile())
                .post(address + "/v1/flood/forecasts")
                .then()
                .statusCode(200);

        assertThat(plan.get("trains").toString()).contains("ACTION_STOP_AT_STATION", "shelterName");
        await().atMost(Packaged.PATIENCE)
                .untilAsserted(() -> assertThat(Run.places(Run.parse(
                                given().get(address + "/v1/stops/plan").asString())))
                        .isEqualTo(Run.places(plan)));
    }
}
