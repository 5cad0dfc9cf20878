package taihi.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import taihi.railway.testing.Checkout;

class TyphoonCommandsTest {
    private static final Path KYOTO = Checkout.file("examples/typhoon-kyoto");
    private static final Path COAST = Checkout.file("examples/typhoon-day");

    @TempDir
    Path scratch;

    private static Run typhoon(String words, Object... more) {
        return Run.taihi(Stream.concat(Stream.of(("typhoon " + words).split(" ", -1)), Stream.of(more))
                .toArray());
    }

    private static Run coast(Object... more) {
        return typhoon("--date 2026-09-08 --work-limit 1500 --railway " + COAST, more);
    }

    private static List<String> calls(JsonNode plan, String name) {
        return plan.get("trips")
                .valueStream()
                .flatMap(trip -> trip.get("calls")
                        .valueStream()
                        .map(call -> Stream.of(
                                        trip.get(name), call.get("stopId"), call.get("arriveAt"), call.get("departAt"))
                                .map(JsonNode::asText)
                                .collect(Collectors.joining(" "))))
                .toList();
    }

    @Test
    void kyotoGivesTheFieldsOfTheInterface() {
        JsonNode plan = typhoon(
                        "--date 2026-09-08 --headway 0 --origin-wait-weight 0 --json --railway " + KYOTO,
                        "--hazards",
                        KYOTO.resolve("hazards-early.csv"))
                .json();
        assertThat(plan.get("objective").asDouble()).isEqualTo(3_084_000);
        assertThat(plan.get("bound").asDouble()).isEqualTo(3_084_000);
        assertThat(plan.get("verified").asBoolean()).isTrue();
        assertThat(plan.get("ending").asText()).isEqualTo("SEARCH_ENDING_OPTIMAL");
        assertThat(plan.get("groups")
                        .valueStream()
                        .map(group -> group.get("groupId").asText() + " "
                                + group.get("reachedStopId").asText() + " "
                                + group.get("cost").asInt()))
                .containsExactly(
                        "1 takeda 1680",
                        "2 uji 11020",
                        "3 rokujizo 2100",
                        "4 uji 3580",
                        "5 shijo 10060",
                        "6 rokujizo 2400");
    }

    @Test
    void likeTrainsKeepTheOrderOfTheirNames() {
        List<String> eastFromCape = coast("--json")
                .json()
                .get("trips")
                .valueStream()
                .filter(trip -> trip.at("/calls/0/stopId").asText().equals("cape"))
                // One that turns short has its name from the vehicle that it leaves behind.
                .filter(trip -> trip.get("calls")
                        .valueStream()
                        .anyMatch(call -> call.get("stopId").asText().equals("hill")))
                .sorted(Comparator.comparing(
                        trip -> trip.at("/calls/0/departAt").asText()))
                .map(trip -> trip.get("tripId").asText())
                .filter(name -> name.compareTo("E1700") < 0)
                .toList();

        assertThat(eastFromCape).hasSizeGreaterThan(4).isSorted();
    }

    @Test
    void tunnelKeepsRunningAndTheFilesSaySo() throws IOException {
        JsonNode plan = coast(
                        "--json",
                        "--out",
                        scratch.resolve("day.zip"),
                        "--svg",
                        scratch.resolve("day.svg"),
                        "--last-trains",
                        scratch.resolve("last.csv"),
                        "--notice",
                        scratch.resolve("en.txt"),
                        "--notice-ja",
                        scratch.resolve("ja.txt"))
                .json();
        assertThat(plan.get("verified").asBoolean()).isTrue();
        assertThat(plan.at("/figures/turnbacks").asInt()).isGreaterThan(5);
        assertThat(plan.get("objective").asDouble())
                .isBetween(
                        plan.get("bound").asDouble(),
                        plan.at("/endAtLastSafe/objective").asDouble());
        assertThat(plan.get("groups")
                        .valueStream()
                        .mapToDouble(group -> group.get("cost").asDouble()
                                * group.get("passengers").asDouble())
                        .sum())
                .isCloseTo(plan.get("objective").asDouble(), within(1e-3));
        assertThat(Files.readString(scratch.resolve("en.txt")))
                .contains("8 September 2026", "Between Cape and West Gate (Coast Line)", "resume at about 20:");
        assertThat(Files.readString(scratch.resolve("ja.txt"))).contains("2026年9月8日（火）", "岬～西門間（海岸線）");
        assertThat(Files.readString(scratch.resolve("day.svg"))).contains("wind", "West Gate");
        assertThat(Files.readAllLines(scratch.resolve("last.csv")))
                .hasSize(1 + 9 * 8)
                .anyMatch(row -> row.matches("central,Central,cape,Cape,2026-09-08 16:.*,2026-09-08 20:.*"));
        // The zip reads back as the same calls, and none of them waits for the storm.
        JsonNode again = Run.taihi(
                        "simulate",
                        "--json",
                        "--date",
                        "2026-09-08",
                        "--gtfs",
                        scratch.resolve("day.zip"),
                        "--sections",
                        COAST.resolve("sections.csv"),
                        "--hazards",
                        COAST.resolve("hazards.csv"))
                .json();
        assertThat(calls(again, "tripId")).containsExactlyElementsOf(calls(plan, "train"));
    }

    @Test
    void planForALeadHasNoTrainCaughtWithinIt() {
        Function<String, List<Integer>> caught = lead -> coast("--json", "--lead", lead, "--earlier", "0,20,60")
                .json()
                .get("ifEarlier")
                .valueStream()
                .map(storm -> Math.min(1, storm.get("caught").size()))
                .toList();
        assertThat(caught.apply("0")).containsExactly(0, 1, 1);
        assertThat(caught.apply("20")).containsExactly(0, 0, 1);
    }

    @Test
    void tableShowsTodaysPlansAndOverloads() {
        Run run = coast("--capacity", "150");
        assertThat(run.out())
                .contains(
                        "Cancel what cannot finish",
                        "End at the last safe station",
                        "turns back as",
                        "Overloaded",
                        "Storm early by",
                        "central-cape");
    }

    @Test
    void withNoTimeItIsStillNoWorseThanToday() {
        JsonNode plan = typhoon("--date 2026-09-08 --json --time-limit 0 --railway " + COAST)
                .json();
        assertThat(plan.get("objective")).isEqualTo(plan.at("/endAtLastSafe/objective"));
        assertThat(plan.get("ending").asText()).isEqualTo("SEARCH_ENDING_TIME_LIMIT");
    }

    @Test
    void stormOfAnotherDayIsPointedOutOrMoved() {
        String nextDay = "--date 2026-09-09 --json --work-limit 0 --railway " + COAST;
        assertThat(typhoon(nextDay).json().get("notices").toString()).contains("No window touches a train");
        assertThat(typhoon(nextDay, "--storm-date", "2026-09-08")
                        .json()
                        .at("/cancelUnfinished/tripsCancelled")
                        .asInt())
                .isGreaterThan(20);
    }

    @Test
    void badInputIsRefusedBeforeTheSearch() throws IOException {
        Path demand = Files.writeString(
                scratch.resolve("demand.csv"),
                "group_id,origin,destination,start,end,passengers,alternatives\ng,cape,hill,17:00,,5,nowhere:9\n");
        coast("--demand", demand).assertRefused("demand.csv row 2: alternative \"nowhere\"");
        coast("--max-shift", "-1").assertRefused("the largest shift");
        coast("--origin-wait-weight", "NaN").assertRefused("the weight of the wait");
        coast("--slice", "0").assertRefused("the slice");
        coast("--out", COAST.resolve("demand.csv")).assertRefused("is the input itself");
        coast("--svg", scratch.resolve("a"), "--out", scratch.resolve("a")).assertRefused("a file of its own");
        coast("--svg", scratch.resolve("a"), "--svg-line", "cape", "moon").assertRefused("moon");
        typhoon("--date 2026-09-08 --railway " + KYOTO).assertRefused("give --hazards");
        typhoon("--date 2026-09-08 --gtfs " + KYOTO.resolve("gtfs")).assertRefused("give --demand");
        typhoon("--date 2031-01-01 --railway " + COAST).assertRefused("outside the timetable's calendar");
    }

    @Test
    void bartStrandsAQuarterFewerAndPassesTheChecker() {
        Path storm = Checkout.shared("cases/bart-storm");
        JsonNode plan = typhoon(
                        "--date 2018-06-12 --json --work-limit 300 --time-limit 600",
                        "--gtfs",
                        Checkout.shared("data/gtfs/bart.zip"),
                        "--demand",
                        Checkout.shared("data/demand/bart-weekday.csv"),
                        "--hazards",
                        storm.resolve("hazards.csv"),
                        "--platforms",
                        storm.resolve("platforms.csv"),
                        "--out",
                        scratch.resolve("bart.zip"))
                .json();
        assertThat(plan.get("violations")).isEmpty();
        assertThat(plan.at("/figures/stranded").asDouble())
                .isLessThan(0.75 * plan.at("/cancelUnfinished/stranded").asDouble());
        JsonNode again = Run.taihi("simulate", "--json", "--date", "2018-06-12", "--gtfs", scratch.resolve("bart.zip"))
                .json();
        assertThat(calls(again, "tripId")).isEqualTo(calls(plan, "train"));
    }
}
