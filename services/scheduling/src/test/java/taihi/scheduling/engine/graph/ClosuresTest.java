package taihi.scheduling.engine.graph;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import org.junit.jupiter.api.Test;
import taihi.railway.hazard.HazardWindow;
import taihi.railway.hazard.Kind;
import taihi.railway.hazard.Level;
import taihi.railway.hazard.Place;
import taihi.railway.network.Structure;
import taihi.railway.testing.TestRailway;
import taihi.railway.testing.TestWindows;
import taihi.scheduling.engine.Scene;

class ClosuresTest {
    private static TestRailway line() {
        return TestRailway.railway("A B C D")
                .train("a", "A 08:00, B 08:04, C 08:08, D 08:12")
                .train("b", "A 08:05, B 08:09, C 08:13, D 08:17");
    }

    private static HazardWindow slow(String start, String end) {
        return new HazardWindow(
                Kind.WIND,
                new Place.OnTrack("B", "C"),
                TestRailway.time(start),
                TestRailway.time(end),
                Level.SLOW,
                Optional.empty(),
                "test");
    }

    @Test
    void arrivingExactlyAtAWindowsStartIsSafeAndTheNextTrainWaits() {
        Scene scene = new Scene(line()).close(TestWindows.flood("B", "C", "08:08"));
        assertThat(scene.times("a")).isEqualTo("A 08:00, B 08:04, C 08:08, D 08:12");
        assertThat(scene.times("b")).isEqualTo("A 08:05, B 08:09-10:00, C 10:04, D 10:08");
        assertThat(scene.why("b")).isEqualTo("CLOSURE b B");
    }

    @Test
    void aSecondsDelayCanCostTheWholeClosure() {
        Scene scene =
                new Scene(line()).close(TestWindows.flood("B", "C", "08:08")).delay("a", "A", 1);
        assertThat(scene.times("a")).endsWith("B 08:04:01-10:00, C 10:04, D 10:08");
    }

    /** b could clear the section by 08:13, but a keeps C's only platform until after the water comes. */
    @Test
    void aTrainDoesNotEnterASectionThatItWouldBeKeptIn() {
        Scene scene =
                new Scene(line()).close(TestWindows.flood("B", "C", "08:15")).delay("a", "C", 600);
        assertThat(scene.times("b")).contains("B 08:09-10:00");
        scene.edit(new Edit.Cancel(scene.visit("a", "A")));
        assertThat(scene.times("b")).isEqualTo("A 08:05, B 08:09, C 08:13, D 08:17");
    }

    @Test
    void aTrainWaitsShortOfAFloodedStationButMayStandInWind() {
        assertThat(new Scene(line()).close(TestWindows.flood("B", "D", "08:12")).times("b"))
                .contains("B 08:09-10:00");
        Scene windy = new Scene(line()).delay("b", "C", 120);
        windy.close(TestWindows.window(Kind.WIND, new Place.OnTrack("B", "D"), "08:14", "09:00"));
        assertThat(windy.times("b")).isEqualTo("A 08:05, B 08:09, C 08:13-09:00, D 09:04");
    }

    @Test
    void windDoesNotCloseATunnel() {
        Scene scene = new Scene(line().section("B", "C", Structure.TUNNEL, false))
                .close(TestWindows.window(Kind.WIND, new Place.OnTrack("B", "C"), "08:00", "09:00"));
        assertThat(scene.times("a")).endsWith("D 08:12");
    }

    /** 2 km at 25 km/h take 288 s. Where the zone starts half-way, that is 120 s and then 144 s. */
    @Test
    void aSlowZoneIsTakenAt25KilometresAnHourWhileItLasts() {
        Scene scene = new Scene(line()).close(slow("08:00", "09:00"));
        assertThat(scene.times("a")).isEqualTo("A 08:00, B 08:04, C 08:08:48, D 08:12:48");
        assertThat(scene.why("a")).isEqualTo("SLOW_ZONE a C");
        assertThat(new Scene(line()).close(slow("08:06", "09:00")).times("a")).contains("C 08:08:24");
    }
}
