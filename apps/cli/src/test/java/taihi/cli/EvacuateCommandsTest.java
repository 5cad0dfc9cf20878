package taihi.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import taihi.railway.testing.Checkout;

class EvacuateCommandsTest {
    private static final Path CITY = Checkout.file("examples/river-city");
    private static final String FERRY_STEPS = "33.48651,140.50108";

    @TempDir
    Path folder;

    private static Run evacuate(String time, Object... args) {
        return Run.taihi(Stream.of(
                        Stream.of("evacuate"),
                        Stream.of(args),
                        Stream.of(
                                "--railway",
                                CITY,
                                "--at",
                                "2026-09-08T" + time,
                                "--hazards",
                                CITY.resolve("forecasts/" + time.replace(":", "") + ".geojson")))
                .flatMap(part -> part)
                .toArray());
    }

    @Test
    void routeHasItsTurnsInBothLanguagesAndTheyAddUp() throws IOException {
        Path file = folder.resolve("route.geojson");
        JsonNode route = evacuate("08:00", "--from", FERRY_STEPS, "--json", "--geojson", file)
                .json();
        assertThat(route.get("outcome").asText()).isEqualTo("OUTCOME_SAFE_ROUTE");
        assertThat(route.get("directions")
                        .valueStream()
                        .mapToDouble(each -> each.get("distanceMetres").asDouble())
                        .sum())
                .isCloseTo(route.get("distanceMetres").asDouble(), within(0.5));
        JsonNode features = Run.parse(Files.readString(file)).get("features");
        assertThat(features.at("/0/geometry/coordinates")).hasSameSizeAs(route.get("path"));
        assertThat(features.at("/0/geometry/coordinates/0/0").asDouble()).isEqualTo(140.50108);
        assertThat(features.findValuesAsText("text_en"))
                .anyMatch(text -> text.matches("Turn \\w+ and go \\d+ m on South 4th Street"))
                .endsWith("Arrive at Market School");
        assertThat(features.findValuesAsText("text_ja")).anyMatch(text -> text.matches(".折し、南4条通を\\d+ m進む"));
    }

    @Test
    void routeUnderWayIsKeptUntilItsShelterFloods() throws IOException {
        Path earlier = Files.writeString(
                folder.resolve("route.json"),
                evacuate("08:00", "--from", FERRY_STEPS, "--json").out());
        JsonNode corner = Run.parse(Files.readString(earlier)).at("/path/3");
        String here = corner.get("lat") + "," + corner.get("lon");
        assertThat(evacuate("08:00", "--from", here, "--following", earlier).out())
                .contains("Keep to the route.", "Market School");
        assertThat(evacuate("08:10", "--from", here, "--following", earlier).out())
                .contains("can no longer be used", "Castle Hill School");
    }

    @Test
    void walkersWhoFallBehindAreHurriedOnAndNotStopped() throws IOException {
        Path earlier = Files.writeString(
                folder.resolve("route.json"),
                evacuate("08:00", "--from", FERRY_STEPS, "--json").out());
        JsonNode late = evacuate("08:00", "--from", FERRY_STEPS, "--margin", 1500, "--following", earlier, "--json")
                .json();
        assertThat(Stream.of("outcome", "change", "marginLost")
                        .map(field -> late.get(field).asText()))
                .containsExactly("OUTCOME_UNCHECKED_ROUTE", "ROUTE_CHANGE_KEPT", "true");
    }

    @Test
    void thoseToldToStayLearnThatLessCautionHasARoute() {
        assertThat(evacuate("08:00", "--from", FERRY_STEPS, "--rule", "paper").out())
                .contains("clear of all forecast water", "go upstairs", "The timed rule has a walk");
        assertThat(evacuate("08:00", "--from", FERRY_STEPS, "--margin", 1500).out())
                .contains("go upstairs", "With no margin");
    }

    @Test
    void startFarFromTheTownIsNotCalledDry() {
        assertThat(evacuate("08:00", "--from", "1,2").out())
                .contains("off the street map", "No forecast covers the start");
    }

    @Test
    void namesStayTextOnTheSheet() throws IOException {
        String name = "<script>alert('x')</script>\"&";
        Path shelters = Files.writeString(
                folder.resolve("s.csv"), "name\tlat\tlon\n<img src=x onerror=alert(1)>\t33.4874\t140.486\n");
        Path streets = Files.writeString(
                folder.resolve("s.osm"),
                Files.readString(CITY.resolve("streets.osm"))
                        .replace(
                                "South 4th Street",
                                name.replace("&", "&amp;").replace("<", "&lt;").replace("\"", "&quot;")));
        Path sheet = folder.resolve("sheet.html");
        assertThat(evacuate(
                                "08:00",
                                "--from",
                                FERRY_STEPS,
                                "--shelters",
                                shelters,
                                "--streets",
                                streets,
                                "--sheet",
                                sheet)
                        .exit())
                .isZero();
        assertThat(Files.readString(sheet))
                .contains("&lt;script&gt;alert(&#39;x&#39;)", "&lt;img src=x", "2026-09-08 08:00")
                .doesNotContain("<script", "<img");
    }

    @Test
    void trainloadsKeepWithinCapacityAndThoseLeftOverAreNamed() throws IOException {
        Path trains = Files.writeString(
                folder.resolve("t.csv"), "列車番号;駅;乗客数\nA;Ferry Steps;1 200\nB;central;500\nC;orchard;10\n");
        Path shelters = Files.writeString(
                folder.resolve("s.csv"),
                "name,lat,lon,capacity,flood\nHall,33.4874,140.486,700,1\nGym,33.5054,140.4666,600,1\n");
        Path sheet = folder.resolve("sheet.html");
        JsonNode plan = evacuate("08:00", "trains", trains, "--shelters", shelters, "--json", "--sheet", sheet)
                .json();
        assertThat(plan.get("trains")
                        .valueStream()
                        .map(train -> train.get("trainId").asText() + " "
                                + train.get("parties").size() + " " + train.get("unplaced")))
                .containsExactly("A 2 0", "B 1 400", "C 0 10");
        assertThat(plan.at("/trains/1/reason").asText()).contains("room for 400", "safer to stay");
        assertThat(plan.at("/trains/2/reason").asText()).contains("off the street map");
        assertThat(plan.get("shelters"))
                .allMatch(shelter -> shelter.get("passengers").equals(shelter.get("capacity")));
        assertThat(Files.readString(sheet).split("<section>", -1))
                .as("a head and five pages")
                .hasSize(6);
    }

    @Test
    void capacityThatIsNotListedIsOwnedUpTo() throws IOException {
        Path shelters = Files.writeString(folder.resolve("s.csv"), "name,lat,lon,flood\nHall,33.4874,140.486,1\n");
        Path trains =
                Files.writeString(folder.resolve("t.csv"), "train_id,lat,lon,passengers\nA," + FERRY_STEPS + ",900\n");
        assertThat(evacuate("08:00", "trains", trains, "--shelters", shelters).out())
                .contains("not known", "no capacity for 1");
        assertThat(evacuate("08:00", "trains", trains, "--shelters", shelters, "--capacity", 500)
                        .out())
                .contains("400 passengers have no shelter");
    }

    @Test
    void placeBeyondTheRangeIsNotToldToStayInTheWater() {
        JsonNode place = evacuate("08:00", "ready", "--place", "ferry-steps", "--range", 1000, "--json")
                .json()
                .at("/places/0");
        assertThat(place.at("/route/obstacle").asText()).isEqualTo("OBSTACLE_OUT_OF_RANGE");
        assertThat(place.at("/route/reason").asText())
                .contains("1528 m to Market School")
                .doesNotContain("stay");
        assertThat(evacuate("08:00", "ready").out())
                .contains("Ferry Steps", "School Lane crossing", "off the street map");
    }

    @Test
    void crewReachesFloodedTrackNoSoonerThanItClears() {
        JsonNode visits = evacuate("09:00", "inspect", "--from", "33.501,140.468", "--json")
                .json()
                .get("visits");
        assertThat(visits)
                .hasSizeGreaterThan(5)
                .anyMatch(visit -> visit.get("arriveAt").equals(visit.get("clearsAt")))
                .allSatisfy(visit -> {
                    Instant arrives = Instant.parse(visit.get("arriveAt").asText());
                    assertThat(arrives)
                            .isAfterOrEqualTo(
                                    Instant.parse(visit.get("clearsAt").asText()));
                    assertThat((double) Duration.between(
                                            Instant.parse(visit.get("leaveAt").asText()), arrives)
                                    .toSeconds())
                            .isCloseTo(visit.get("distanceMetres").asDouble(), within(1.5));
                });
    }

    @Test
    void badInputIsRefusedByName() throws IOException {
        Path trains = folder.resolve("t.csv");
        evacuate("08:00").assertRefused("--from");
        evacuate("08:00", "--from", FERRY_STEPS, "--profile", "bicycle").assertRefused("ordinary, slow, wheelchair");
        evacuate("08:00", "--from", FERRY_STEPS, "--max-depth", 30).assertRefused("from 0 to 1 m");
        evacuate("08:00", "--from", FERRY_STEPS, "--shelter", "Central Park").assertRefused("Central Park");
        evacuate("08:00", "--from", FERRY_STEPS, "--following", CITY.resolve("shelters.csv"))
                .assertRefused("shelters.csv: this is not what evacuate --json prints");
        evacuate("08:00", "--margin", 0, "ready").assertRefused("after \"ready\"");
        evacuate(
                        "08:00",
                        "trains",
                        Files.writeString(trains, "train_id,place_id,passengers\nA,central,10\nB,central,lots\n"))
                .assertRefused("t.csv row 3: passengers");
        evacuate("08:00", "trains", Files.writeString(trains, "train_id,place_id,passengers\nA,nowhere,10\n"))
                .assertRefused("train \"A\": the railway has no");
        evacuate(
                        "08:00",
                        "trains",
                        Files.writeString(trains, "train_id,place_id,passengers\nA,central,10\n"),
                        "--sheet",
                        trains)
                .assertRefused("the input itself");
    }
}
