package taihi.scheduling.engine.graph;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static taihi.railway.testing.TestRailway.railway;
import static taihi.railway.testing.TestWindows.flood;

import org.junit.jupiter.api.Test;
import taihi.railway.network.Structure;
import taihi.railway.testing.TestRailway;
import taihi.scheduling.engine.Scene;

/** Where a late train may wait, and what it then keeps from others. Stations are 2 km and 4 minutes apart. */
class TrueTrackTest {
    private final TestRailway line = railway("A B C D").train("a", "A 08:00, B 08:04, C 08:08, D 08:12");

    private TestRailway withFollower() {
        return line.train("b", "A 08:05, B 08:09, C 08:13, D 08:17");
    }

    @Test
    void aTrainWaitsShortOfANoStopStationAndSetsOutOnlyOnceTheWayIsOpen() {
        line.platforms("C", 1, 0, true);
        Scene scene = new Scene(line).close(flood("C", "D", "08:00"));
        assertThat(scene.times("a")).isEqualTo("A 08:00, B 08:04-10:00, C 10:04, D 10:08");
        assertThat(scene.why("a")).isEqualTo("NO_STOP a B");
    }

    @Test
    void aTrainIsNotLetOntoANoStopBridgeUntilItCanGetOff() {
        withFollower().section("B", "C", Structure.BRIDGE, true);
        assertThat(new Scene(line).delay("a", "C", 1200).times("b"))
                .isEqualTo("A 08:05, B 08:09-08:25, C 08:29-08:30, D 08:34");
    }

    @Test
    void aDelayAtANoStopStationIsAFact() {
        line.platforms("C", 1, 0, true);
        assertThat(new Scene(line).delay("a", "C", 600).times("a"))
                .isEqualTo("A 08:00, B 08:04, C 08:08-08:18, D 08:22");
    }

    /** The tail leaves B 24 s after the front. */
    @Test
    void aTrainMustGetItsTailOutOfAStationBeforeTheWater() {
        assertThat(new Scene(line).close(flood("B", "B", "08:04:24")).times("a"))
                .endsWith("D 08:12");
        assertThat(new Scene(line).close(flood("B", "B", "08:04:23")).times("a"))
                .isEqualTo("A 08:00-10:00, B 10:04, C 10:08, D 10:12");
    }

    @Test
    void aLateLocalDoesNotHoldUpTheFastLine() {
        line.train("express", "A 08:10, D 08:16");
        assertThat(new Scene(line).delay("a", "B", 1200).times("express")).endsWith("D 08:34");
        line.tracks("A", "D", 4);
        assertThat(new Scene(line).delay("a", "B", 1200).times("express")).endsWith("D 08:16");
    }

    @Test
    void aThirdTrainWaitsOutsideATerminusOfTwoTracks() {
        withFollower()
                .train("c", "A 08:20, B 08:24, C 08:28, D 08:32")
                .train("a2", "D 08:20, C 08:24")
                .train("b2", "D 08:25, C 08:29");
        assertThat(new Scene(line).delay("a2", "D", 3600).times("c")).endsWith("D 09:21");
        line.sidings("D", 1);
        assertThat(new Scene(line).delay("a2", "D", 3600).times("c")).endsWith("D 08:32");
    }

    @Test
    void aTrainThatTurnsShortKeepsItsPlatformUntilItGoesBack() {
        withFollower().train("back", "D 08:20, C 08:24, B 08:28, A 08:32").turnback("C", 1);
        Scene scene = new Scene(line);
        scene.edit(new Edit.TurnShort(scene.visit("a", "C"), scene.visit("back", "C")));
        assertThat(scene.times("b")).contains("C 08:25");
    }

    @Test
    void aTrainDoesNotWaitForItsNextTripInAFlood() {
        line.train("back", "D 08:30, C 08:34");
        assertThat(new Scene(line).close(flood("D", "D", "08:20")).times("a"))
                .isEqualTo("A 08:00, B 08:04, C 08:08-10:00, D 10:04");
    }

    @Test
    void trainsCrossOnlyWhereThereAreTwoTracks() {
        line.train("down", "D 08:20, C 08:24, B 08:28, A 08:32")
                .tracks("A", "D", 1)
                .block("down");
        Scene halt = new Scene(line);
        Edit cross = new Edit.Swap(halt.visit("a", "C"), halt.visit("down", "D"));
        assertThatThrownBy(() -> halt.edit(cross)).hasMessageContaining("deadlock");
        assertThat(new Scene(line.platforms("C", 1)).edit(cross).times("a")).endsWith("C 08:08-08:24, D 08:28");
    }
}
