package taihi.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import taihi.railway.testing.Checkout;

/** The packaged server, where it ends by itself. */
class AllInOneIT {
    @TempDir
    Path folder;

    private Packaged taihi;

    @BeforeEach
    void pickAPort() throws IOException {
        taihi = new Packaged("apps/cli", folder);
    }

    @AfterEach
    void stop() {
        taihi.close();
    }

    @Test
    void brokenRailwayEndsTheServerWithOneMessage() throws IOException, InterruptedException {
        Files.writeString(folder.resolve("gtfs.zip"), "not a zip");
        taihi.start(Map.of(), "serve", "--railway", folder, "--port", taihi.port, "--state", folder.resolve("state"));
        assertThat(taihi.awaitExit()).isEqualTo(2);
        assertThat(taihi.log()).hasLineCount(1).contains("gtfs.zip: this is not a zip file");
    }

    @Test
    void demoPrintsItsAddressACheckedPlanForEachForecastAndAGroupsWalk() throws IOException, InterruptedException {
        taihi.start(
                Map.of("taihi.home", Checkout.file("")), "demo", "--port", taihi.port, "--speed", 100_000, "--exit");
        assertThat(taihi.awaitExit()).isZero();
        assertThat(taihi.log())
                .containsSubsequence(
                        "http://127.0.0.1:" + taihi.port,
                        "Would meet wind",
                        "Would meet gust",
                        "stop at station",
                        "will close its tunnel",
                        "For that, S",
                        "a typhoon is coming")
                .containsSubsequence(
                        "Water is coming to Ferry Steps. The 150 people there set out for Market School",
                        "The group from Ferry Steps is rerouted as it walks. Their shelter can no longer be used. They now go to Castle Hill School",
                        "The group from Ferry Steps keeps to its route",
                        "The group from Ferry Steps has reached Castle Hill School.")
                .containsPattern("(?s)a typhoon is coming.*held: [1-9]")
                .doesNotContain(" WARN ", " ERROR ");
        assertThat(taihi.log().lines().filter(line -> line.endsWith("The checker found no broken rule.")))
                .hasSize(7);
    }
}
