package taihi.scheduling.engine.graph;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import taihi.railway.network.SectionTraits;
import taihi.railway.network.Structure;
import taihi.railway.testing.TestRailway;
import taihi.scheduling.engine.Scene;

class EditsTest {
    private static TestRailway twoTrains() {
        return TestRailway.railway("A B C D")
                .train("a", "A 08:00, B 08:04, C 08:08, D 08:12")
                .train("b", "A 08:05, B 08:09, C 08:13, D 08:17");
    }

    private static TestRailway outAndBack() {
        return TestRailway.railway("A B C")
                .train("out", "A 08:00, B 08:10, C 08:20")
                .train("back", "C 08:25, B 08:35, A 08:45")
                .train("again", "A 08:50, B 09:00, C 09:10");
    }

    @Test
    void aSwapHoldsAsFarAsTheTrainsRunTogether() {
        Scene scene = new Scene(twoTrains().platforms("B", 2)).swap("a", "b", "B");
        assertThat(scene.times("b")).isEqualTo("A 08:05, B 08:09, C 08:13, D 08:17");
        assertThat(scene.times("a")).isEqualTo("A 08:00, B 08:04-08:11, C 08:15, D 08:19");
        assertThat(scene.swap("a", "b", "B").times("a")).isEqualTo("A 08:00, B 08:04, C 08:08, D 08:12");
    }

    @Test
    void aSwapWithNoRoomToPassIsRefusedAsADeadlock() {
        Scene scene = new Scene(twoTrains());
        int[] before = scene.allTimes();
        assertThatThrownBy(() -> scene.swap("a", "b", "B"))
                .hasMessageContainingAll(
                        "deadlock", "a waits at B for b to go first", "b waits at B for a to leave the platform");
        assertThat(scene.allTimes()).isEqualTo(before);
        assertThat(scene.delay("a", "A", 600).times("b")).startsWith("A 08:05-08:12");
    }

    @Test
    void atAJunctionTheLateTrainCanWaitOutside() {
        Scene scene = new Scene(TestRailway.railway("A B C")
                        .station("X", 1500, 500)
                        .train("a", "A 08:00, B 08:04, C 08:08")
                        .train("x", "X 08:03, B 08:07, C 08:11"))
                .delay("a", "A", 600);
        assertThat(scene.times("x")).isEqualTo("X 08:03, B 08:15-08:16, C 08:20");
        assertThat(scene.swap("x", "a", "B").times("x")).isEqualTo("X 08:03, B 08:07, C 08:11");
    }

    @Test
    void onSingleTrackASwapMovesTheCrossing() {
        Scene scene = new Scene(TestRailway.railway("A B C")
                        .section("A", "C", new SectionTraits(Structure.GROUND, 0, OptionalInt.empty(), 1, false))
                        .train("down", "A 08:00, B 08:10, C 08:20")
                        .train("up", "C 08:00, B 08:10, A 08:20"))
                .delay("down", "A", 1080);
        scene.edit(new Edit.Swap(scene.visit("down", "A"), scene.visit("up", "B")));
        assertThat(scene.times("up")).isEqualTo("C 08:00, B 08:10, A 08:20");
        assertThat(scene.times("down")).isEqualTo("A 08:00-08:20, B 08:30, C 08:40");
    }

    /** a and c are planned for B's first platform. */
    @Test
    void aTrainCanTakeAnotherPlatform() {
        Scene scene = new Scene(TestRailway.railway("A B C")
                        .platforms("B", 2)
                        .train("a", "A 08:00, B 08:04, C 08:08")
                        .train("b", "A 08:05, B 08:09")
                        .train("c", "A 08:10, B 08:14"))
                .delay("a", "B", 1200);
        assertThat(scene.times("c")).isEqualTo("A 08:10, B 08:25");
        assertThat(scene.edit(new Edit.ChangePlatform(scene.visit("c", "B"), 1)).times("c"))
                .isEqualTo("A 08:10, B 08:14");
        assertThatThrownBy(() -> scene.edit(new Edit.ChangePlatform(scene.visit("c", "B"), 2)))
                .hasMessageContaining("B has 2 platforms");
    }

    @Test
    void aCancelledTrainHoldsNobodyUp() {
        Scene scene = new Scene(twoTrains()).delay("a", "A", 1200);
        scene.edit(new Edit.Cancel(scene.visit("a", "A")));
        assertThat(scene.times("a")).isEmpty();
        assertThat(scene.times("b")).isEqualTo("A 08:05, B 08:09, C 08:13, D 08:17");
        assertThatThrownBy(() -> scene.delay("a", "B", 60)).hasMessage("a is already cancelled at B");
    }

    @Test
    void cancellingATripLeavesItsReturnWithoutAVehicle() {
        Scene scene = new Scene(outAndBack());
        scene.edit(new Edit.Cancel(scene.visit("back", "C")));
        assertThat(scene.graph.startsWithoutVehicle()).containsExactly(scene.visit("again", "A"));
    }

    /** In at B at 08:40, so away at 08:43 and no longer at 09:03. The delay that is left still reaches the next trip. */
    @Test
    void aTrainTurnedShortWorksItsReturnFromThere() {
        Scene scene = new Scene(outAndBack().turnback("B", 1)).delay("out", "A", 1800);
        assertThat(scene.times("back")).isEqualTo("C 08:53, B 09:03, A 09:13");
        scene.edit(new Edit.TurnShort(scene.visit("out", "B"), scene.visit("back", "B")));
        assertThat(scene.times("out")).isEqualTo("A 08:00-08:30, B 08:40");
        assertThat(scene.times("back")).isEqualTo("B 08:43, A 08:53");
        assertThat(scene.times("again")).isEqualTo("A 08:56, B 09:06, C 09:16");
        assertThat(scene.graph.startsWithoutVehicle()).isEmpty();
    }

    @Test
    void aTrainTurnsOnlyAtATurnback() {
        Scene scene = new Scene(outAndBack());
        assertThatThrownBy(() -> scene.edit(new Edit.TurnShort(scene.visit("out", "B"), scene.visit("back", "B"))))
                .hasMessageContaining("no train can reverse at B");
    }

    @Test
    void afterTheClockIsSetNoEditReachesIntoThePast() {
        Scene scene = new Scene(twoTrains().platforms("B", 2)).delay("a", "B", 1200);
        scene.graph.freeze(Scene.clock("08:15"));
        assertThat(scene.swap("a", "b", "B").times("b")).isEqualTo("A 08:05, B 08:09-08:15, C 08:19, D 08:23");
    }
}
