package taihi.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import taihi.railway.testing.Checkout;

class CommandsTest {

    @Test
    void checkReadsRealtimeDemandDelaysAndTrainloads() {
        assertThat(Run.taihi("check", Checkout.file("examples/delays")).out()).contains("Demand: ");
        assertThat(Run.taihi("check", Checkout.file("examples/delays/late.csv")).out())
                .contains("Delays: 1.");
        assertThat(Run.taihi("check", Checkout.file("examples/river-city/trainloads.csv"))
                        .out())
                .contains("Trainloads: 5.");
        assertThat(Run.taihi("check", Checkout.shared("data/gtfs-rt/caltrain-vehicle-positions.pb"))
                        .out())
                .contains("have a position");
    }

    private static final Path PAPER = Checkout.file("examples/stops-paper");
    private static final Path CITY = Checkout.file("examples/river-city");

    @TempDir
    Path folder;

    private static Run paper(Object... flags) {
        return Run.taihi(
                Stream.concat(Stream.of("stops", "--railway", PAPER, "--at", "2026-09-08T08:00"), Stream.of(flags))
                        .toArray());
    }

    private Path hazards(String row) throws IOException {
        return Files.writeString(folder.resolve("h.csv"), "kind,start,end,from_stop,to_stop\n" + row + "\n");
    }

    @Test
    void papersExampleGivesItsAnswers() {
        JsonNode pack = paper("--json").json();
        assertThat(Run.places(pack)).isEqualTo("a D, b C, c B");
        assertThat(pack.findValuesAsText("resumeAt")).containsOnly("2026-09-08T01:00:00Z");
        assertThat(pack.findValuesAsText("action")).containsOnly("ACTION_STOP_AT_STATION");
        assertThat(pack.get("verified").asBoolean()).isTrue();
        assertThat(Run.places(paper("--json", "--policy", "away").json())).isEqualTo("a C, b B, c A");
        assertThat(Run.places(paper("--json", "--method", "paper").json())).isEqualTo("a D, b C, c B");
    }

    @Test
    void plainFlowIsShownWithTheRulesThatItBreaks() {
        Run run = Run.taihi(
                "stops",
                "--railway",
                CITY,
                "--hazards",
                CITY.resolve("forecasts/0800.geojson"),
                "--at",
                "2026-09-08T08:00",
                "--method",
                "paper");
        assertThat(run.out()).contains("Broken rule (", "Do not carry it out");
    }

    @Test
    void badInputGetsOneMessageAndExit2() throws IOException {
        paper("--gtfs", folder.resolve("absent.zip")).assertRefused("absent.zip: no such file");
        paper("--hazards", folder.resolve("absent.csv")).assertRefused("absent.csv: no such file");
        paper("--gtfs", Files.writeString(folder.resolve("broken.zip"), "PK\3\4 and no more"))
                .assertRefused("broken.zip: this is not a zip file");
        Run.taihi("stops", "--railway", PAPER, "--at", "2040-01-01T08:00")
                .assertRefused("2040-01-01 is outside the timetable's calendar");
        paper("--hazards", hazards("flood,2026-09-08T10:00,2026-09-08T08:00,D,E"))
                .assertRefused("h.csv row 2: the window ends before it starts");
        paper("--hazards", hazards("flood,2026-09-08T08:00,2026-09-08T10:00,D,Q"))
                .assertRefused("h.csv row 2: stop \"Q\"");
        paper("--policy", "near").assertRefused("--policy");
        paper("--margin", "-1").assertRefused("margin");
        paper("--streets", CITY.resolve("streets.osm")).assertRefused("shelters");
        Run.taihi("stops", "--gtfs", PAPER.resolve("gtfs"), "--at", "2026-09-08T08:00")
                .assertRefused("give --hazards");
        Run.taihi("evacuate", "--railway", CITY, "--at", "2026-09-08T08:00", "--from", "140.5,33.5")
                .assertRefused("in that order");
    }

    @Test
    void trainThatCannotBeSavedIsAnAnswer() throws IOException {
        Run run = paper("--hazards", hazards("flood,2026-09-08T07:00,2026-09-08T10:00,Z,F"), "--json");
        assertThat(run.json().findValuesAsText("exposed")).containsExactly("true", "true", "true");
    }

    @Test
    void namesCannotSteerTheTerminal() throws IOException {
        Path shelters = Files.writeString(folder.resolve("s.csv"), "name,lat,lon\nHall\u001b[2J,33.5,140.45\n");
        Run run = Run.taihi(
                "evacuate",
                "--railway",
                CITY,
                "--shelters",
                shelters,
                "--from",
                "33.5,140.46",
                "--at",
                "2026-09-08T08:00");
        assertThat(run.out()).contains("Hall [2J", "There is no forecast").doesNotContain("\u001b");
    }

    @Test
    void timeZoneThatIsAssumedIsSaidToBe() throws IOException {
        Path file = hazards("wind,2026-09-08T08:00,2026-09-08T10:00,D,E");
        assertThat(Run.taihi("hazards", file).err()).contains("taken as Asia/Tokyo");
        Run utc = Run.taihi("hazards", file, "--zone", "UTC", "--json");
        assertThat(utc.err()).isEmpty();
        assertThat(utc.json().at("/windows/0/start").asText()).isEqualTo("2026-09-08T08:00:00Z");
    }

    @Test
    void everyFileOfTheExampleCityChecks() {
        for (String file : List.of(
                "",
                "gtfs",
                "platforms.csv",
                "crossings.csv",
                "sections.csv",
                "shelters.csv",
                "streets.osm",
                "forecasts/0800.geojson")) {
            JsonNode report = Run.taihi("check", CITY.resolve(file), "--json").json();
            assertThat(report.get("summary")).as(file).isNotEmpty();
            assertThat(report.get("findings")).as(file).isEmpty();
        }
    }
}
