package taihi.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import taihi.formats.RailwayFiles;
import taihi.railway.network.Network;
import taihi.railway.problem.Findings;
import taihi.railway.testing.Checkout;

/** The paper's line runs due north from Z, with a station every 2 km: Z, A, B, C, D, E, F. */
class StarterTablesTest {
    private static final Path FEED = Checkout.file("examples/stops-paper/gtfs");

    @TempDir
    Path folder;

    private final StringBuilder map = new StringBuilder();

    /** A track from one kilometre to another, {@code east} metres beside the stations. */
    private void track(double fromKm, double toKm, int east, String... tags) {
        StringBuilder way = new StringBuilder("<way id='" + map.length() + "'>");
        for (double km : List.of(fromKm, toKm)) {
            long id = 1 + Math.round(km * 1000) * 1000 + east;
            map.append(String.format(
                    Locale.ROOT,
                    "<node id='%d' lat='%.6f' lon='%.6f'/>",
                    id,
                    35 + km * 0.008993,
                    139 + east / 91_000.0));
            way.append("<nd ref='").append(id).append("'/>");
        }
        way.append("<tag k='railway' v='rail'/>");
        for (String tag : tags) {
            way.append("<tag k='").append(tag.replace("=", "' v='")).append("'/>");
        }
        map.append(way).append("</way>");
    }

    private String structures() throws IOException {
        Path osm = Files.writeString(folder.resolve("map.osm"), "<osm version='0.6'>" + map + "</osm>");
        Run run = Run.taihi("check", FEED, "--starter", folder, "--osm", osm);
        assertThat(run.exit()).as(run.err()).isZero();
        Network network = withStarterTables(FEED);
        return network.sections().stream()
                .map(section -> section.from().id() + section.to().id() + " "
                        + network.traits(section).structures().stream()
                                .map(each -> each.name().toLowerCase(Locale.ROOT))
                                .collect(Collectors.joining("|")))
                .sorted()
                .collect(Collectors.joining(", "));
    }

    private Network withStarterTables(Path feed) {
        return new RailwayFiles(Optional.of(folder), Map.of(RailwayFiles.Part.GTFS, feed))
                .railway(new Findings())
                .network();
    }

    @Test
    void mapGivesEveryStructureOfASectionButItsShortBridges() throws IOException {
        track(0, 3.5, 0, "tunnel=yes");
        track(3.5, 4.5, 0);
        track(4.5, 4.8, 0, "bridge=yes");
        track(4.8, 6, 0);
        track(6, 8, 0, "bridge=viaduct");
        track(8, 9, 0);
        track(9, 9.03, 0, "bridge=yes");
        track(9.03, 10, 0);

        assertThat(structures())
                .isEqualTo("AB ground|tunnel, BC ground|bridge, CD viaduct, DE ground, EF ground, ZA tunnel");
        assertThat(Files.readString(folder.resolve("sections.csv")))
                .contains("E,F,,,,,E,F,not on the map")
                .contains("A,B,tunnel|ground,", "300 m on bridges");
    }

    @Test
    void anotherRailwaysTunnelDoesNotShelterALineInTheOpen() throws IOException {
        track(0, 12, 0, "tunnel=yes");
        track(0, 2, 40);

        assertThat(structures()).contains("ZA ground", "AB tunnel");
        assertThat(Files.readString(folder.resolve("sections.csv"))).contains("both a tunnel and open track");
    }

    @Test
    void roofIsNoTunnelAndAYardIsNoLine() throws IOException {
        track(0, 2, 0, "tunnel=building_passage");
        track(2, 4, 0, "tunnel=yes", "service=yard");

        assertThat(structures()).doesNotContain("tunnel");
    }

    /** The trips are invented. The subway passes under the main line's viaduct between its second and third stops. */
    @Test
    void realMapTellsASubwayFromTheViaductOverIt() throws IOException {
        Path osm = Checkout.shared("data/streets/sapporo.osm");
        Path feed = Files.createDirectory(folder.resolve("feed"));
        for (String name : List.of("agency.txt", "calendar.txt", "routes.txt", "trips.txt")) {
            Files.copy(FEED.resolve(name), feed.resolve(name));
        }
        Files.writeString(feed.resolve("stops.txt"), """
                stop_id,stop_name,stop_lat,stop_lon
                n18,n18,43.082,141.347
                n12,n12,43.075,141.348
                under,under,43.066,141.351
                main,main,43.069,141.351
                west,west,43.068,141.344
                """);
        Files.writeString(feed.resolve("stop_times.txt"), """
                trip_id,arrival_time,departure_time,stop_id,stop_sequence
                a,08:00:00,08:00:00,n18,1
                a,08:02:00,08:02:00,n12,2
                a,08:04:00,08:04:00,under,3
                b,08:00:00,08:00:00,main,1
                b,08:02:00,08:02:00,west,2
                """);

        assertThat(Run.taihi("check", feed, "--starter", folder, "--osm", osm).exit())
                .isZero();

        assertThat(Files.readString(folder.resolve("sections.csv")))
                .contains("n18,n12,tunnel", "n12,under,tunnel", "main,west,viaduct");
    }

    @ParameterizedTest
    @ValueSource(strings = {"bart", "caltrain", "toei", "kobe-subway"})
    void untouchedTablesGiveThePlatformsThatTheFeedAloneDoes(String name) {
        Path feed = Checkout.shared("data/gtfs/" + name + ".zip");
        Network plain = withStarterTables(feed);

        assertThat(Run.taihi("check", feed, "--starter", folder).out()).contains("Wrote ");

        Network started = withStarterTables(feed);
        assertThat(IntStream.range(0, plain.platformGroupCount()))
                .allMatch(group -> started.tracks(group) == plain.tracks(group));
        assertThat(started.stations().stream().filter(started::isTurnback).count())
                .isBetween(2L, started.stations().size() / 2L);
    }

    @Test
    void usersOwnTableIsNeverWrittenOver() throws IOException {
        Path own = Files.writeString(folder.resolve("Platforms.tsv"), "stop_id\tplatforms\nA\t3\n");

        assertThat(Run.taihi("check", FEED, "--starter", folder).out()).contains("Kept " + own, "sections.csv");
        assertThat(folder.resolve("platforms.csv")).doesNotExist();
        assertThat(own).content().contains("A\t3");
        Run.taihi("check", own, "--starter", folder).assertRefused("needs a timetable");
        Run.taihi("check", FEED, "--osm", own).assertRefused("goes with --starter");
    }

    @Test
    void checkSaysWhatIsAssumedAndMissingOnlyWhereItIs() {
        JsonNode bare = Run.taihi("check", FEED, "--json").json();
        assertThat(bare.get("assumed").toString())
                .contains("All 7 stations have one platform", "All 6 sections are at ground level");
        assertThat(bare.get("missing").toString()).contains("no routes to shelter", "crossings.csv", "demand.csv");

        JsonNode city = Run.taihi("check", Checkout.file("examples/river-city"), "--json")
                .json();
        assertThat(city.get("assumed").toString()).doesNotContain("All 6 sections");
        assertThat(city.get("missing").toString()).contains("Streets at ").doesNotContain("no routes to shelter");
    }
}
