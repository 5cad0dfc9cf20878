package taihi.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static taihi.cli.Run.taihi;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import taihi.railway.rules.OperatingRules;
import taihi.railway.testing.Checkout;

/** The commands give one answer. The invented train leaves B at 08:06 and is due at C, 5 km on, at 08:11. */
class SameRulesTest {
    private static final Path LINE = Checkout.file("apps/cli/src/test/resources/tunnel-mouth");

    private static JsonNode answer(String command, String hazards, Object... more) {
        List<Object> args = new ArrayList<>(List.of(
                command,
                "--json",
                "--gtfs",
                LINE.resolve("gtfs"),
                "--hazards",
                LINE.resolve(hazards),
                "--at",
                "2026-09-08T08:01"));
        if (!command.equals("stops")) {
            args.addAll(List.of("--date", "2026-09-08", "--demand", LINE.resolve("demand.csv")));
        }
        args.addAll(List.of(more));
        JsonNode answer = taihi(args.toArray()).json();
        assertThat(answer.get("verified").asBoolean()).isTrue();
        return answer;
    }

    private static JsonNode call(JsonNode timetable, int index) {
        return timetable.get("trips").get(0).get("calls").get(index);
    }

    @Test
    void stopsKeepsATrainFromAStationInTheWindAtATunnelsMouth() {
        JsonNode train = answer("stops", "portal.geojson", "--sections", LINE.resolve("sections.csv"))
                .get("trains")
                .get(0);
        assertThat(train.get("placeId").asText()).isEqualTo("B");
        assertThat(train.get("resumeAt").asText()).isEqualTo("2026-09-07T23:30:00Z");
    }

    @ParameterizedTest
    @ValueSource(strings = {"simulate", "reschedule", "typhoon"})
    void soDoTheSchedulers(String command) {
        JsonNode timetable = answer(command, "portal.geojson", "--sections", LINE.resolve("sections.csv"));
        assertThat(call(timetable, 1).get("departAt").asText()).isEqualTo("2026-09-07T23:30:00Z");
    }

    /** 500 m are left when the zone starts: 72.1 s at 25 km/h, in place of 30. */
    @ParameterizedTest
    @ValueSource(strings = {"simulate", "reschedule", "typhoon"})
    void aSlowZoneCostsEachOfThemTheSame(String command) {
        assertThat(call(answer(command, "slow.csv"), 2).get("arriveAt").asText())
                .isEqualTo("2026-09-07T23:11:43Z");
    }

    @ParameterizedTest
    @ValueSource(strings = {"stops", "simulate", "reschedule", "typhoon"})
    void eachTakesATrainsLengthAndThePlatformGap(String command) {
        answer(command, "slow.csv", "--length", 400, "--platform-gap", 90);
        taihi(
                        command,
                        "--railway",
                        LINE,
                        "--hazards",
                        LINE.resolve("slow.csv"),
                        "--at",
                        "2026-09-08T08:01",
                        "--length",
                        5)
                .assertRefused("the train length");
    }

    @Test
    void theConsoleGivesTheLimitThatThePlannersKeep() throws IOException {
        Path wording = Checkout.file("apps/console/src/main/resources/META-INF/resources/console/situation/wording.js");
        assertThat(Pattern.compile("(\\d+) km/h")
                        .matcher(Files.readString(wording))
                        .results()
                        .map(limit -> Integer.parseInt(limit.group(1))))
                .containsOnly(OperatingRules.SLOW_KILOMETRES_PER_HOUR);
    }

    @Test
    void trainsAreKeptOutOfAFullTerminus() {
        Path line = Checkout.shared("faults/advice/full-terminus");
        JsonNode plan = taihi(
                        "stops",
                        "--json",
                        "--railway",
                        line,
                        "--hazards",
                        line.resolve("flood.csv"),
                        "--at",
                        "2026-09-08T08:00")
                .json();
        Map<String, String> places = plan.get("trains")
                .valueStream()
                .collect(Collectors.toMap(
                        train -> train.get("tripId").asText(),
                        train -> train.path("placeId").asText()));
        assertThat(plan.get("verified").asBoolean()).isTrue();
        assertThat(places)
                .containsEntry("w0740", "")
                .containsEntry("w0745", "B")
                .containsEntry("w0750", "C")
                .containsEntry("w0755", "D");
    }
}
