package taihi.stopplanner.api;

import static org.assertj.core.api.Assertions.assertThat;
import static taihi.railway.testing.TestRailway.railway;
import static taihi.railway.testing.TestWindows.flood;
import static taihi.railway.testing.TestWindows.window;

import org.junit.jupiter.api.Test;
import taihi.railway.hazard.Kind;
import taihi.railway.hazard.Place;
import taihi.railway.network.Structure;
import taihi.railway.testing.TestRailway;
import taihi.stopplanner.v1.GetPlanRequest;

/** Four tracks, single lines, mixed structures, and the tracks that trains hold between their trips. */
class TrueTrackTest {
    /** The express alone goes on beyond E, into the flood. The local behind it ends at E. */
    private final TestRailway expressAndLocal = railway("A B C D E F")
            .train("express", "A 07:59, (B) 08:01, (C) 08:03, (D) 08:05, E 08:07, F 08:09")
            .train("local", "A 07:58-08:02, B 08:06, C 08:10, D 08:14");

    /** Three trains run north to E and turn. Their way back floods once they have all passed. */
    private final TestRailway toTerminus = railway("A B C D E")
            .train("a", "B 07:48, C 07:52, D 07:56, E 07:59")
            .train("b", "B 07:54, C 07:58, D 08:02, E 08:06")
            .train("c", "B 07:59, C 08:03, D 08:07, E 08:11")
            .train("a2", "E 08:08, D 08:12, C 08:16, B 08:20, A 08:24")
            .train("b2", "E 08:14, D 08:18, C 08:22, B 08:26, A 08:30");

    @Test
    void anExpressOnFourTracksBlocksNoLocalAndIsSentToNoPlatformThatItLacks() {
        Day twoTracks = new Day(expressAndLocal).under(flood(7900, 9000, "08:00"));
        assertThat(twoTracks.plan("08:00")).isEqualTo("express D; local C");
        Day fourTracks = new Day(expressAndLocal.tracks("A", "F", 4)).under(flood(7900, 9000, "08:00"));
        assertThat(fourTracks.plan("08:00")).startsWith("express D~E").endsWith("local runs");
    }

    @Test
    void aTerminusFillsWithTheTrainsOfHeldTrips() {
        Day day = new Day(toTerminus).under(flood("A", "B", "08:00"));
        assertThat(day.plan("08:00")).isEqualTo("a2 holds; b runs; b2 holds; c D");
        assertThat(day.order("c").getWaitsForRoomAt()).isEqualTo("E");
        assertThat(day.order("c").getReason()).contains("No room at E");
        assertThat(day.order("c").getResumeAt()).isEqualTo(day.order("a2").getResumeAt());
    }

    @Test
    void aSidingIsRoomForOneMore() {
        assertThat(new Day(toTerminus.sidings("E", 1))
                        .under(flood("A", "B", "08:00"))
                        .plan("08:00"))
                .isEqualTo("a2 holds; b runs; b2 holds; c runs");
    }

    @Test
    void aTrainThatWaitsToTurnOnTheLineBlocksItsPlatform() {
        TestRailway line = railway("A B C D E")
                .train("in", "B 07:57, C 08:01")
                .train("out", "C 08:05, B 08:09, A 08:13")
                .train("through", "B 07:59-08:04, C 08:08, D 08:12, E 08:16");
        assertThat(new Day(line).under(flood("A", "B", "08:00")).plan("08:00"))
                .isEqualTo("in runs; out holds; through B");
        assertThat(new Day(line.sidings("C", 1)).under(flood("A", "B", "08:00")).plan("08:00"))
                .isEqualTo("in runs; out holds; through runs");
    }

    @Test
    void aTrainAtAHaltOnASingleLineKeepsOthersBackAtTheLastLoop() {
        TestRailway line = railway("A B C D E F")
                .train("up", "B 07:57, C 08:01, D 08:05, E 08:09, F 08:13")
                .train("down", "E 07:59-08:12, D 08:16, C 08:20, B 08:24, A 08:28")
                .tracks("A", "F", 1);
        assertThat(new Day(line)
                        .under(flood("F", "F", "09:50"))
                        .pin("08:00", "up", "C")
                        .plan("08:00"))
                .isEqualTo("down E; up C");
        assertThat(new Day(line.platforms("C", 1))
                        .under(flood("F", "F", "09:50"))
                        .pin("08:00", "up", "C")
                        .plan("08:00"))
                .isEqualTo("down runs; up C");
    }

    @Test
    void eachHazardTakesTheWorstOfSeveralStructures() {
        TestRailway line = railway("A B C D").train("a", "A 07:59, B 08:03, C 08:07, D 08:11");
        var wind = window(Kind.WIND, new Place.OnTrack("B", "C"), "08:00", "09:00");
        assertThat(new Day(line.structures("B", "C", 8, Structure.TUNNEL))
                        .under(wind)
                        .plan("08:00"))
                .isEqualTo("a runs");
        line.structures("B", "C", 8, Structure.TUNNEL, Structure.VIADUCT);
        assertThat(new Day(line).under(wind).plan("08:00")).isEqualTo("a B");
        // The water at C gets into the tunnel, though it would pass under the viaduct.
        assertThat(new Day(line).under(flood(3950, 4050, "08:00")).plan("08:00"))
                .isEqualTo("a B");
    }

    @Test
    void aPlatformIsNotFreeUntilTheGapHasPassed() {
        TestRailway line =
                railway("A B C D").train("a", "B 07:59, C 08:03, D 08:07").train("b", "A 07:58, B 08:02, C 08:06");
        var wind = window(Kind.WIND, new Place.OnTrack("C", "D"), "08:00", "08:05:30");
        assertThat(new Day(line).under(wind).plan("08:00")).isEqualTo("a C; b B");
        assertThat(new Day(line)
                        .with(GetPlanRequest.newBuilder().setPlatformGapSeconds(30))
                        .under(wind)
                        .plan("08:00"))
                .isEqualTo("a C; b runs");
    }
}
