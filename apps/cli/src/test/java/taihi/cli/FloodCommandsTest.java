package taihi.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import taihi.railway.testing.Checkout;

class FloodCommandsTest {
    private static final Path SLOPE = Checkout.file("examples/tunnel-slope");
    private static final Path CITY = Checkout.file("examples/river-city");
    private static final Path DEPOT = Checkout.file("examples/depot");

    @TempDir
    Path folder;

    private static Run slope(Object... flags) {
        return Run.taihi(Stream.concat(
                        Stream.of(
                                "tunnel",
                                "--profile",
                                SLOPE.resolve("profile.csv"),
                                "--inflows",
                                SLOPE.resolve("inflows.csv"),
                                "--trains",
                                SLOPE.resolve("trains.csv"),
                                "--json"),
                        Stream.of(flags))
                .toArray());
    }

    private static List<String> refuges(JsonNode answer) {
        return answer.get("trains")
                .valueStream()
                .map(train -> train.has("refugeKm")
                        ? train.get("refugeKm").asText()
                        : train.get("outcome").asText())
                .toList();
    }

    private Path write(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    @Test
    void tunnelSlopeGivesItsAnswers() {
        for (int delay : List.of(0, 300)) {
            assertThat(refuges(slope("--model", "paper", "--level", 1, "--delay", delay)
                            .json()))
                    .containsExactly("0.0", "0.0", "0.0");
        }
        JsonNode late = slope("--model", "paper", "--level", 1, "--delay", 420).json();
        assertThat(late.get("closures")).hasToString("[{\"fromKm\":1.0,\"toKm\":2.0,\"atSeconds\":529.7}]");
        assertThat(refuges(late)).containsExactly("0.0", "OUTCOME_TRAPPED", "4.0");
    }

    @Test
    void trappedTrainSaysWhyAndWhetherLevel1WouldSaveIt() {
        JsonNode answer = slope("--delay", 300).json();
        assertThat(answer.at("/trains/2/reason").asText()).contains("the way closes");
        assertThat(answer.get("notices").toString()).contains("At level 1", "still coming in");
    }

    @Test
    void chartIsWellFormedWhateverTheNames() throws Exception {
        Path chart = folder.resolve("t.svg");
        Path trains = write("trains.csv", "train_id,km\n<script>&,1.2");
        JsonNode answer = Run.taihi(
                        "tunnel", "--railway", SLOPE, "--trains", trains, "--sweep", "--chart", chart, "--json")
                .json();
        assertThat(answer.at("/sweep/signalKm").asDouble()).isEqualTo(2);
        assertThat(DocumentBuilderFactory.newInstance()
                        .newDocumentBuilder()
                        .parse(chart.toFile())
                        .getDocumentElement()
                        .getTextContent())
                .contains("<script>&", "One more signal at km 2");
    }

    @Test
    void entrancesTakeTheirDepthFromAForecastAndAreNeverTakenToBeDryWithoutOne() throws IOException {
        JsonNode answer = Run.taihi(
                        "tunnel",
                        "--railway",
                        CITY,
                        "--hazards",
                        CITY.resolve("forecasts/0810.geojson"),
                        "--at",
                        "2026-09-08T08:10",
                        "--json")
                .json();
        assertThat(answer.at("/closedSpans/0/atSeconds").asDouble())
                .as("08:16 and the lag")
                .isEqualTo(420);
        Run.taihi("tunnel", "--railway", CITY).assertRefused("has no street depths; give a forecast with --hazards");
        write("far.asc", "ncols 1\nnrows 1\nxllcorner 139\nyllcorner 35\ncellsize 0.1\n0");
        Path far = write("far.csv", "kind,start,end,file\nflood,2026-09-08T08:00,2026-09-08T09:00,far.asc");
        assertThat(Run.taihi("tunnel", "--railway", CITY, "--hazards", far, "--at", "2026-09-08T08:10")
                        .out())
                .contains("No forecast has data for Central entrance north");
    }

    @Test
    void entranceThatNoForecastReachesLeavesItsTunnelUnknownAndNotDry() throws IOException {
        Path paper = Checkout.file("examples/stops-paper");
        write("profile.csv", "km,elevation_m,station\n0,0,C\n2,-5,D\n4,0,E");
        write("inflows.csv", "station,entrance,width_m,lat,lon\nD,1,4,43.5,142.5");
        write("dry.asc", "ncols 1\nnrows 1\nxllcorner 120\nyllcorner 20\ndx 30\ndy 23\n0");
        Path dry = write("dry.csv", "kind,start,end,file\nflood,2026-09-08T08:00,2026-09-08T09:00,dry.asc");
        Object[] flags = {
            "stops", "--gtfs", paper.resolve("gtfs"), "--hazards", dry, "--at", "2026-09-08T08:00", "--json"
        };
        assertThat(Run.taihi(flags).json().at("/trains/0/uncovered").asBoolean())
                .isFalse();
        JsonNode plan = Run.taihi(Stream.concat(Stream.of(flags), Stream.of("--railway", folder))
                        .toArray())
                .json();
        assertThat(plan.at("/trains/0/uncovered").asBoolean()).isTrue();
        assertThat(plan.get("notices").toString()).contains("No forecast has data for D entrance 1");
    }

    @Test
    void badTunnelInputIsRefused() throws IOException {
        slope("--level", 3).assertRefused("level must be from 1 to 2");
        slope("--delay", "NaN").assertRefused("delay must be from 0");
        Run.taihi("tunnel", "--railway", SLOPE, "--trains", write("t.csv", "train_id,km\na,9"))
                .assertRefused("t.csv row 2: km 9.0 is not on the profile");
        Run.taihi("tunnel", "--railway", SLOPE, "--trains", write("t.csv", "train_id,km\na,1\na,2"))
                .assertRefused("t.csv row 3");
    }

    @Test
    void depotMustDecideInTimeForItsLastTrain() {
        JsonNode early = Run.taihi(
                        "depot", "--railway", DEPOT, "--onset", "2026-09-08T14:00Z", "--margin", 600, "--json")
                .json();
        assertThat(early.get("decideBy").asText())
                .as("the train in the shed needs 5,400 s, and 420 s to be clear")
                .isEqualTo("2026-09-08T12:13:00Z");
        JsonNode late = Run.taihi(
                        "depot",
                        "--railway",
                        DEPOT,
                        "--onset",
                        "2026-09-08T14:00Z",
                        "--at",
                        "2026-09-08T13:00Z",
                        "--json")
                .json();
        assertThat(late.at("/trains/9/trainId").asText()).isEqualTo("E10");
        assertThat(late.at("/trains/9/outcome").asText()).isEqualTo("OUTCOME_TRAPPED");
    }

    @Test
    void depotTakesItsOnsetFromAForecast() {
        JsonNode answer = Run.taihi(
                        "depot",
                        "--railway",
                        DEPOT,
                        "--place",
                        "33.505,140.512",
                        "--hazards",
                        CITY.resolve("forecasts/0800.geojson"),
                        "--at",
                        "2026-09-08T06:00",
                        "--json")
                .json();
        assertThat(answer.get("onset").asText()).isEqualTo("2026-09-07T23:03:00Z");
    }

    @Test
    void rainGridsAreScreeningAndAHazardMapNarrowsThem() throws IOException {
        Path rain = Checkout.shared("data/jma/rain-forecast.grib2");
        JsonNode heavy =
                Run.taihi("hazards", rain, "--at", "2017-08-07T09:10", "--json").json();
        assertThat(heavy.get("windows"))
                .isNotEmpty()
                .allMatch(window -> window.get("screening").asBoolean() && !window.has("depthMetres"));
        assertThat(heavy.get("notices").toString()).contains("NOTICE_CODE_SCREENING");
        JsonNode narrowed = Run.taihi(
                        "hazards",
                        rain,
                        "--hourly-mm",
                        0.4,
                        "--hazard-map",
                        Checkout.shared("data/flood/kumamoto-rank.asc"),
                        "--json")
                .json();
        assertThat(narrowed.get("windows")
                        .valueStream()
                        .map(window -> window.at("/cells/columns").asInt())
                        .distinct())
                .hasSize(2);
    }

    @Test
    void gaugeReadingsNeedTheirGauges() throws IOException {
        Path readings = write("rain.csv", "time,gauge_id,rain_mm\n2026-09-08T08:00,g,60");
        Run.taihi("hazards", readings).assertRefused("need a table of gauges");
        JsonNode list = Run.taihi(
                        "hazards",
                        readings,
                        "--gauges",
                        write("g.csv", "gauge_id,from_stop,to_stop\ng,D,E"),
                        "--at",
                        "2026-09-08T08:05",
                        "--json")
                .json();
        assertThat(list.at("/windows/0/track/toStop").asText()).isEqualTo("E");
    }

    @Test
    void eachPlaceGetsItsOnsetPeakAndEnd() throws IOException {
        Path series = write("h.csv", """
                kind,start,end,mesh,depth_m
                flood,2026-09-08T08:00Z,2026-09-08T08:10Z,53394611,0.1
                flood,2026-09-08T08:10Z,2026-09-08T08:20Z,53394611,0.7
                flood,2026-09-08T08:20Z,2026-09-08T08:30Z,53394611,0.2
                """);
        for (String flag : List.of("--by-place", "--point=35.681,139.767")) {
            JsonNode windows =
                    Run.taihi("hazards", series, flag, "--json").json().get("windows");
            assertThat(windows.valueStream()
                            .map(each -> each.get("start").asText() + " " + each.get("depthMetres") + " "
                                    + each.get("end").asText()))
                    .containsExactly("2026-09-08T08:00:00Z 0.7 2026-09-08T08:30:00Z");
        }
    }

    @Test
    void checkReadsEveryTableAndFolder() throws IOException {
        for (Path example : List.of(SLOPE, DEPOT)) {
            try (Stream<Path> paths = Files.walk(example)) {
                assertThat(paths).allMatch(path -> Run.taihi("check", path).exit() == 0);
            }
        }
        assertThat(Run.taihi("check", CITY).out()).contains("Tunnel harbour: 15.02 km, 13 stations");
    }
}
