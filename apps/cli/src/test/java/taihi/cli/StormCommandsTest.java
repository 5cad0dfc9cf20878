package taihi.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import taihi.railway.testing.Checkout;

class StormCommandsTest {
    private static final Path CITY = Checkout.file("examples/river-city");
    private static final Path TRACK = Checkout.file("examples/typhoon/track.csv");

    private static JsonNode stops(Object... flags) {
        return Run.taihi(Stream.concat(
                                Stream.of("stops", "--railway", CITY, "--hazards", TRACK, "--json"),
                                Stream.concat(Stream.of("--at", "2026-09-08T08:15"), Stream.of(flags)))
                        .toArray())
                .json();
    }

    @Test
    void exampleTyphoonStopsTheCitysTrains() {
        JsonNode plan = stops();
        assertThat(plan.findValuesAsText("action")).contains("ACTION_HOLD");
        assertThat(plan.get("verified").asBoolean()).isTrue();
    }

    @Test
    void higherLimitLetsTheMorningsTrainsRun() {
        assertThat(stops("--limit", 30, "--gust-factor", 1.2, "--horizon", 0).findValuesAsText("action"))
                .containsOnly("ACTION_RUN");
    }

    @Test
    void walkIsStillFoundBesideATrack() {
        Run run = Run.taihi(
                "evacuate",
                "--railway",
                CITY,
                "--from",
                "33.502,140.5",
                "--at",
                "2026-09-08T08:00",
                "--hazards",
                TRACK,
                "--json");
        assertThat(run.json().get("shelterName").asText()).isNotEmpty();
    }

    @Test
    void nowcastIsListedAsGustsAtTheChosenLikelihood() {
        Path nowcast = Checkout.shared("data/jma/tornado-nowcast.grib2");
        assertThat(Run.taihi("hazards", nowcast, "--at", "2016-08-22T11:00").out())
                .contains("gust", "cells: 163");
        assertThat(Run.taihi("hazards", nowcast, "--likelihood", 2).out()).contains("cells: 71");
        assertThat(Run.taihi("check", nowcast).out()).contains("Hazard windows: 7.");
    }

    @Test
    void bestTrackNeedsAStormOrATimeExceptToBeChecked() {
        Path best = Checkout.shared("data/typhoon/best-track-2015-2021.txt");
        Run.taihi("hazards", best, "--at", "2026-09-08T08:00").assertRefused("no storm is alive");
        assertThat(Run.taihi("hazards", best, "--storm", "Faxai").out()).contains("storm 1915 FAXAI");
        assertThat(Run.taihi("check", best).out()).contains("Typhoon tracks: 169 storms");
    }

    @Test
    void badFlagIsRefused() {
        Run.taihi("hazards", TRACK, "--likelihood", 3).assertRefused("likelihood must be 1 or 2");
    }
}
