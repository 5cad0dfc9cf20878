package taihi.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.transit.realtime.GtfsRealtime.FeedMessage;
import com.google.transit.realtime.GtfsRealtime.TripDescriptor;
import com.google.transit.realtime.GtfsRealtime.TripUpdate;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalTime;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import taihi.railway.testing.Checkout;
import taihi.railway.testing.TestRailway;

class DelayCommandsTest {
    private static final Path EXAMPLE = Checkout.file("examples/delays");

    @TempDir
    Path scratch;

    /** The flags are split at spaces; the paths that follow are not. */
    private static Run run(String command, String flags, Object... more) {
        return Run.taihi(
                Stream.of(new Object[] {command, "--railway", EXAMPLE, "--date=2026-09-08"}, flags.split(" ", -1), more)
                        .flatMap(Stream::of)
                        .toArray());
    }

    private static JsonNode trip(JsonNode day, String train) {
        return day.get("trips")
                .valueStream()
                .filter(trip -> trip.get("train").asText().equals(train))
                .findFirst()
                .orElseThrow();
    }

    /** "mill 08:12": each call's station and departure. */
    private static String calls(JsonNode day, String train) {
        return trip(day, train)
                .get("calls")
                .valueStream()
                .map(call -> call.get("stopId").asText() + " "
                        + LocalTime.ofInstant(Instant.parse(call.get("departAt").asText()), TestRailway.ZONE))
                .collect(Collectors.joining(", "));
    }

    @Test
    void aDelaySpreadsAndItsChainIsShown() {
        Run run = run("simulate", "--why L9 --delays", EXAMPLE.resolve("late.csv"));
        assertThat(run.out())
                .containsSubsequence(
                        "7 of 46 trains late, by up to 15 min",
                        "11,400 passengers",
                        "L9 is 5 min late",
                        "L3 is delayed at Mill",
                        "L4 waits at Port for its vehicle, from L3",
                        "L9 waits at Hill End for its vehicle, from L4",
                        "There is no forecast");
        JsonNode day = run("simulate", "--delay L3 mill 900 --json").json();
        assertThat(calls(day, "L3"))
                .isEqualTo(
                        "hill 07:50, orchard 07:53, mill 08:12, junction 08:17, bridge 08:20, market 08:24, port 08:27");
        assertThat(day.at("/loss/timeYen").asDouble())
                .isGreaterThan(day.at("/plannedLoss/timeYen").asDouble());
        assertThat(day.at("/loss/arrived").asDouble()).isEqualTo(11_400);
    }

    @Test
    void everyKindOfEditHasAFlag() {
        JsonNode day = run(
                        "simulate",
                        "--json --changed-only --hold L1 market 60 --hold L1 market 60 --hold R1 market 07:56 --swap L3 mill R3"
                                + " --cancel L17 --cancel L13 junction --turn-short L9 market --change-platform L3 hill 2")
                .json();
        assertThat(calls(day, "L1")).endsWith("market 07:51, port 07:54");
        assertThat(calls(day, "R1")).endsWith("market 07:56, port 07:59");
        assertThat(trip(day, "L3").get("reason").asText()).startsWith("follows R3");
        assertThat(trip(day, "L3").at("/calls/0/platform").asInt()).isEqualTo(2);
        assertThat(trip(day, "L17").get("cancelled").asBoolean()).isTrue();
        assertThat(trip(day, "L18").get("needsVehicle").asBoolean()).isTrue();
        assertThat(trip(day, "L13").get("skippedStopIds").toString()).isEqualTo("[\"bridge\",\"market\",\"port\"]");
        assertThat(calls(day, "L10")).startsWith("market 09:23");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "--swap L3 orchard R3;deadlock: R3 waits at orchard for L3 to leave the platform",
                "--swap L3 mill B1;B1 does not use the track",
                "--delay L99 mill 60;trip \"L99\" is not a train of the timetable",
                "--delay L3 spa 60;trip L3 does not come to \"spa\"",
                "--delay L3 mill -60;the delay -60 is not from 0 to 86400",
                "--delay L3,mill,60;--delay takes TRIP STOP SECONDS",
                "--hold L3 mill 00:30;after midnight, write 24:30",
                "--cancel L3 --hold L3 mill 60;L3 is already cancelled at mill",
                "--turn-short L3 mill;no train can reverse at mill",
                "--change-platform L3 orchard 2;orchard has 1 platform",
                "--capacity 0;the capacity 0 is not from 1",
                "--full-at NaN;NaN is not from 1",
                "--crowding 1:0,0:1;the crowding curve needs",
                "--svg-line hill spa;need --svg"
            })
    void badInputIsRefusedInOneLine(String flags, String message) {
        run("simulate", flags).assertRefused(message);
    }

    @Test
    void badFilesAndDatesAreRefused() throws IOException {
        Path delays =
                Files.writeString(scratch.resolve("late.csv"), "trip_id,stop_id,seconds\nL3,mill,60\nL3,nowhere,60\n");
        run("simulate", "--delays", delays).assertRefused("late.csv row 3: stop \"nowhere\"");
        run("simulate", "--delays", delays, "--svg", delays).assertRefused("is the input itself");
        Run.taihi("simulate", "--railway", EXAMPLE, "--date", "2019-01-01")
                .assertRefused("outside the timetable's calendar");
        Run.taihi("simulate", "--railway", EXAMPLE, "--date", "2026-02-30").assertRefused("is not a date");
        Run.taihi("simulate", "--railway", EXAMPLE).assertRefused("give --date");
    }

    @Test
    void aProposalsActionsAddUpAndCanBeTyped() {
        JsonNode plan =
                run("reschedule", "--delay L3 mill 900 --time-limit 600 --json").json();
        assertThat(plan.get("verified").asBoolean()).isTrue();
        assertThat(plan.get("actions")
                        .valueStream()
                        .map(action -> action.at("/texts/0").asText()))
                .containsExactly("let R3 go before L3 at Mill", "turn L3 at Market to run as L4");
        assertThat(plan.get("actions")
                        .valueStream()
                        .mapToDouble(action -> action.get("savedYen").asDouble())
                        .sum())
                .isCloseTo(
                        plan.at("/doNothingLoss/totalYen").asDouble()
                                - plan.at("/loss/totalYen").asDouble(),
                        within(0.05));
        JsonNode typed = run("simulate", "--delay L3 mill 900 --swap L3 mill R3 --turn-short L3 market --json")
                .json();
        assertThat(typed.get("trips")).isEqualTo(plan.get("trips"));
        assertThat(typed.get("loss")).isEqualTo(plan.get("loss"));
    }

    /** R3 would have passed Mill at 08:04, had the swap been ordered in time. */
    @Test
    void aProposalMadeLateLetsNoTrainMoveBeforeThen() {
        JsonNode plan = run("reschedule", "--delay L3 mill 1800 --at 08:10 --time-limit 600 --json")
                .json();
        assertThat(plan.get("verified").asBoolean()).isTrue();
        assertThat(plan.at("/actions/0/edits/0/decidedAt").asText()).isEqualTo("2026-09-07T23:10:00Z");
        assertThat(trip(plan, "R3").get("delaySeconds").asInt()).isBetween(300, 600);
    }

    @Test
    void aClosureGetsAShuttleOnEachSide() throws IOException {
        Path svg = scratch.resolve("flood.svg");
        Run run = run("reschedule", "--time-limit 600 --hazards", EXAMPLE.resolve("flood.csv"), "--svg", svg);
        assertThat(run.out())
                .contains(
                        "turn R3 at Junction to run as R2, and R2 at Market to run as R3",
                        "no service junction to market")
                .doesNotContain("Broken");
        assertThat(Files.readString(svg))
                .contains(">Bridge Street<", ">flood<", "R3: cancelled", "R3: plan", "L1: forecast, on time");
    }

    @Test
    void tripUpdatesHoldWhatDiffersFromThePlan() throws IOException {
        Path file = scratch.resolve("updates.pb");
        assertThat(run("simulate", "--delay L17 market 60 --cancel B9 --cancel R17 market --trip-updates", file)
                        .exit())
                .isZero();
        Map<String, TripUpdate> updates = FeedMessage.parseFrom(Files.readAllBytes(file)).getEntityList().stream()
                .collect(Collectors.toMap(
                        entity -> entity.getTripUpdate().getTrip().getTripId(), entity -> entity.getTripUpdate()));
        assertThat(updates).containsOnlyKeys("L17", "B9", "R17");
        assertThat(updates.get("B9").getTrip().getScheduleRelationship())
                .isEqualTo(TripDescriptor.ScheduleRelationship.CANCELED);
        assertThat(updates.get("R17").getStopTimeUpdate(3).getScheduleRelationship())
                .isEqualTo(TripUpdate.StopTimeUpdate.ScheduleRelationship.SKIPPED);
        TripUpdate.StopTimeUpdate last = updates.get("L17").getStopTimeUpdate(6);
        assertThat(updates.get("L17").getTrip().getStartDate()).isEqualTo("20260908");
        assertThat(last.getStopId()).isEqualTo("port");
        assertThat(last.getArrival().getDelay()).isEqualTo(60);
        assertThat(last.getArrival().getTime())
                .isEqualTo(TestRailway.time("10:33").getEpochSecond());
    }

    @Test
    void aTripThatCallsTwiceAtOneStopHasItsSequencesInTheUpdates() throws IOException {
        Path gtfs = Files.createDirectory(scratch.resolve("gtfs"));
        for (String name : List.of("agency.txt", "calendar.txt", "routes.txt", "stops.txt")) {
            Files.copy(EXAMPLE.resolve("gtfs").resolve(name), gtfs.resolve(name));
        }
        Files.writeString(gtfs.resolve("trips.txt"), "route_id,service_id,trip_id\nlocal,daily,ring\n");
        Files.writeString(gtfs.resolve("stop_times.txt"), """
                trip_id,arrival_time,departure_time,stop_id,stop_sequence
                ring,23:50:00,23:50:00,mill,10
                ring,,,farm,20
                ring,24:00:00,24:00:00,junction,30
                ring,24:05:00,24:05:00,mill,40
                ring,24:10:00,24:11:00,orchard,50
                """);
        Path file = scratch.resolve("updates.pb");
        JsonNode day = Run.taihi(
                        "simulate",
                        "--gtfs",
                        gtfs,
                        "--at",
                        "2026-09-09T00:02",
                        "--delay",
                        "ring",
                        "mill#2",
                        60,
                        "--trip-updates",
                        file,
                        "--json")
                .json();
        assertThat(calls(day, "ring"))
                .startsWith("mill 23:50, farm 23:55")
                .endsWith("junction 00:00, mill 00:06, orchard 00:12");
        assertThat(FeedMessage.parseFrom(Files.readAllBytes(file))
                        .getEntity(0)
                        .getTripUpdate()
                        .getStopTimeUpdateList())
                .extracting(TripUpdate.StopTimeUpdate::getStopSequence)
                .containsExactly(10, 20, 30, 40, 50);
    }

    @Test
    void oneTrainOfAFrequencyIsNamedByItsDeparture() {
        Object[] day = {"simulate", "--railway", Checkout.file("examples/wind"), "--date", "2026-09-08", "--json"};
        JsonNode trip = Run.taihi(day).json().at("/trips/20");
        Function<String, Run> delayed = name -> Run.taihi(Stream.concat(
                        Stream.of(day),
                        Stream.of("--delay", name, trip.at("/calls/0/stopId").asText(), 30))
                .toArray());
        delayed.apply(trip.get("tripId").asText()).assertRefused("name one train by its first departure");
        assertThat(delayed.apply(trip.get("train").asText())
                        .json()
                        .at("/trips/20/delaySeconds")
                        .asInt())
                .isEqualTo(30);
    }
}
