package taihi.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** An invented subway, A B C, whose train "in" runs on at C as the railway's "on", and comes back from D as "back". */
class AssumedTrackTest {
    private static final String DAY = "2026-09-08";

    @TempDir
    Path folder;

    @BeforeEach
    void railway() throws IOException {
        Files.createDirectory(folder.resolve("gtfs"));
        write("gtfs/agency.txt", "agency_timezone", "Asia/Tokyo");
        write("gtfs/calendar_dates.txt", "service_id,date,exception_type", "day,20260908,1");
        write("gtfs/routes.txt", "route_id,route_type", "subway,1", "rail,2");
        write("gtfs/trips.txt", "route_id,service_id,trip_id", "subway,day,in", "rail,day,on", "rail,day,back");
        write("gtfs/stops.txt", "stop_id,stop_lat,stop_lon", "A,35,139", "B,35.02,139", "C,35.04,139", "D,35.06,139");
        write(
                "gtfs/stop_times.txt",
                "trip_id,arrival_time,departure_time,stop_id,stop_sequence",
                "in,08:00,08:00,A,1",
                "in,08:04,08:04,B,2",
                "in,08:08,08:08,C,3",
                "on,08:09,08:09,C,1",
                "on,08:13,08:13,D,2",
                "back,08:20,08:20,D,1",
                "back,08:24,08:24,C,2");
        write("demand.csv", "group_id,origin,destination,start,end,passengers", "g,A,D,08:00,,10");
        write("hazards.csv", "kind,start,end,from_stop,to_stop", "wind,2026-09-08T12:00,2026-09-08T13:00,A,B");
    }

    private void write(String name, String... lines) throws IOException {
        Files.write(folder.resolve(name), List.of(lines));
    }

    @Test
    void everyPlannerSaysWhatItAssumedUntilTheFilesSayIt() throws IOException {
        List<Object[]> commands = List.of(
                new Object[] {"stops", "--railway", folder, "--at", DAY + "T08:01"},
                new Object[] {"simulate", "--railway", folder, "--date", DAY, "--delay", "in", "A", "600"},
                new Object[] {"reschedule", "--railway", folder, "--date", DAY, "--delay", "in", "A", "600"},
                new Object[] {"typhoon", "--railway", folder, "--date", DAY},
                new Object[] {"check", folder});
        for (Object[] command : commands) {
            assertThat(Run.taihi(command).out()).as("%s", command[0]).contains("tunnel|ground", "block_id", "inferred");
        }
        write("sections.csv", "from_stop,to_stop,structure", "A,C,tunnel");
        write(
                "gtfs/trips.txt",
                "route_id,service_id,trip_id,block_id",
                "subway,day,in,1",
                "rail,day,on,1",
                "rail,day,back,1");
        for (Object[] command : commands) {
            Run run = Run.taihi(command);
            assertThat(run.exit()).as(run.err()).isZero();
            assertThat(run.out()).as("%s", command[0]).doesNotContain("tunnel|ground", "inferred");
        }
    }

    @Test
    void eachGuessedLinkIsMarked() {
        JsonNode day = Run.taihi(
                        "simulate",
                        "--railway",
                        folder,
                        "--date",
                        DAY,
                        "--delay",
                        "in",
                        "A",
                        "600",
                        "--journeys",
                        "--why",
                        "on",
                        "--json")
                .json();
        assertThat(day.at("/trips/0/next").toString())
                .isEqualTo("{\"train\":\"on\",\"through\":true,\"inferred\":true}");
        assertThat(day.at("/trips/1/reason").asText()).endsWith("for its vehicle, from in (inferred)");
        assertThat(day.at("/journeys/0/rides/0/inferred").asBoolean()).isTrue();
        assertThat(day.at("/explanations/0/steps").findValuesAsText("inferred")).containsExactly("false", "true");

        JsonNode typhoon = Run.taihi("typhoon", "--railway", folder, "--date", DAY, "--json")
                .json();
        assertThat(typhoon.at("/trips/0/next/inferred").asBoolean()).isTrue();
        assertThat(typhoon.at("/groups/0/rides/0/inferred").asBoolean()).isTrue();

        assertThat(Run.taihi("stops", "--railway", folder, "--at", DAY + "T08:01")
                        .out())
                .contains("through as on (inferred)");
        assertThat(Run.taihi("check", folder).out()).contains("run through at C, on rail and subway: 1.");
    }

    @Test
    void starterMakesNoLoopOfAHaltAndNoSurfaceLineOfASubway() throws IOException {
        write(
                "map.osm",
                "<osm version='0.6'><node id='1' lat='35' lon='139'/><node id='2' lat='35.02' lon='139'/>",
                "<way id='1'><nd ref='1'/><nd ref='2'/><tag k='railway' v='rail'/></way></osm>");
        Run.taihi("check", folder, "--starter", folder, "--osm", folder.resolve("map.osm"));

        assertThat(folder.resolve("platforms.csv")).content().contains("sidings,both_ways", "B,,0,,,B");
        assertThat(folder.resolve("sections.csv")).content().contains("A,B,,", "may be another railway's");
        assertThat(Run.taihi("check", folder).out()).contains("2 of 3 sections are a subway's");
    }

    @Test
    void oddTrackCountsAreRoundedDownAloudAndAnUnknownStructureIsRefused() throws IOException {
        write("sections.csv", "from_stop,to_stop,structure,tracks", "A,B,tunnel | 高架,3", "B,C,,6");
        assertThat(Run.taihi("check", folder).err())
                .contains("row 2: tracks 3 is read as 2", "row 3: tracks 6 is read as 4");

        write("sections.csv", "from_stop,to_stop,structure", "A,B,tunnel|canal");
        Run.taihi("check", folder).assertRefused("row 2: structure \"tunnel|canal\" is not one of");
    }
}
