package taihi.scheduling.engine.graph;

import static org.assertj.core.api.Assertions.assertThat;
import static taihi.scheduling.engine.day.Events.arrival;

import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import taihi.railway.network.SectionTraits;
import taihi.railway.network.Structure;
import taihi.railway.testing.TestRailway;
import taihi.scheduling.engine.Scene;
import taihi.scheduling.engine.day.Rules;

/** Each kind of link, worked by hand. The headway is 2 minutes, the platform gap 1 and the turnaround 3. */
class LinksTest {
    private static SectionTraits track(int tracks, OptionalInt blocks) {
        return new SectionTraits(Structure.GROUND, 0, blocks, tracks, false);
    }

    private static TestRailway oneTrain() {
        return TestRailway.railway("A B C").train("a", "A 08:00, B 08:10-08:12, C 08:22");
    }

    @Test
    void runningAndDwellTimesCarryADelayOn() {
        Scene scene = new Scene(oneTrain()).delay("a", "A", 300);
        assertThat(scene.times("a")).isEqualTo("A 08:00-08:05, B 08:15-08:17, C 08:27");
        assertThat(scene.graph.chain(arrival(scene.visit("a", "C"))))
                .extracting(Step::cause)
                .containsExactly(Cause.DELAY, Cause.RUNNING, Cause.DWELL, Cause.RUNNING);
    }

    /** At 10%, a run takes 9 minutes and the dwell 108 s. A delay of 90 s is 30 s at B, then 18 s, and then the plan holds. */
    @Test
    void aTrainMakesUpTimeButIsNeverEarly() {
        Scene scene = new Scene(oneTrain(), new Rules(120, 60, 180, 10)).delay("a", "A", 90);
        assertThat(scene.times("a")).isEqualTo("A 08:00-08:01:30, B 08:10:30-08:12:18, C 08:22");
    }

    /** a leaves at 08:04, so b leaves at 08:06. c has slack enough. */
    @Test
    void aFollowerKeepsTheHeadway() {
        Scene scene = new Scene(TestRailway.railway("A B")
                        .platforms("A", 2)
                        .train("a", "A 08:00, B 08:04")
                        .train("b", "A 08:05, B 08:09")
                        .train("c", "A 08:10, B 08:14"))
                .delay("a", "A", 240);
        assertThat(scene.times("b")).isEqualTo("A 08:05-08:06, B 08:10");
        assertThat(scene.times("c")).isEqualTo("A 08:10, B 08:14");
        assertThat(scene.why("b")).isEqualTo("DELAY a A, HEADWAY b A");
        assertThat(scene.why("c")).isEmpty();
    }

    /** The express leaves on time, catches up, and arrives 2 minutes after the local's 08:13. */
    @Test
    void aFastTrainCannotOvertakeOnOpenLine() {
        Scene scene = new Scene(TestRailway.railway("A B")
                        .train("local", "A 08:00, B 08:10")
                        .train("fast", "A 08:08, B 08:13"))
                .delay("local", "A", 180);
        assertThat(scene.times("fast")).isEqualTo("A 08:08, B 08:15");
        assertThat(scene.why("fast")).isEqualTo("DELAY local A, HEADWAY fast B");
    }

    @Test
    void noLinkIsLongerThanItsGapInThePlan() {
        Scene scene = new Scene(
                TestRailway.railway("A B").train("a", "A 08:00, B 08:04").train("b", "A 08:01, B 08:05"));
        assertThat(scene.times("b")).isEqualTo("A 08:01, B 08:05");
        assertThat(scene.delay("a", "A", 300).times("b")).isEqualTo("A 08:01-08:06, B 08:10");
    }

    /** a stands at B until 08:14. With one platform b gets in at 08:15, and with two on time. Either way it leaves at 08:16. */
    @Test
    void aPlatformIsReusedOnlyAfterTheGap() {
        TestRailway line = TestRailway.railway("A B C")
                .train("a", "A 08:00, B 08:04, C 08:08")
                .train("b", "A 08:05, B 08:09, C 08:13");
        Scene one = new Scene(line).delay("a", "B", 600);
        assertThat(one.times("b")).isEqualTo("A 08:05, B 08:15-08:16, C 08:20");
        assertThat(one.graph.binding(arrival(one.visit("b", "B"))).cause()).isEqualTo(Cause.PLATFORM);
        assertThat(new Scene(line.platforms("B", 2)).delay("a", "B", 600).times("b"))
                .isEqualTo("A 08:05, B 08:09-08:16, C 08:20");
    }

    /** a is out of the section at 08:15. With two blocks b may be in it too, and c must wait until then. */
    @Test
    void aSectionHoldsAsManyTrainsAsItHasBlocks() {
        Scene scene = new Scene(TestRailway.railway("A B")
                        .section("A", "B", track(2, OptionalInt.of(2)))
                        .train("a", "A 08:00, B 08:10")
                        .train("b", "A 08:08, B 08:18")
                        .train("c", "A 08:12, B 08:22"))
                .delay("a", "A", 300);
        assertThat(scene.times("b")).isEqualTo("A 08:08, B 08:18");
        assertThat(scene.times("c")).isEqualTo("A 08:12-08:15, B 08:25");
        assertThat(scene.why("c")).isEqualTo("DELAY a A, BLOCK c A");
    }

    /** The two cross at B in the same second. */
    @Test
    void singleTrackIsEnteredOnlyWhenTheOpposingTrainIsOut() {
        TestRailway line = TestRailway.railway("A B C")
                .section("A", "C", track(1, OptionalInt.empty()))
                .train("down", "A 08:00, B 08:10, C 08:20")
                .train("up", "C 08:00, B 08:10, A 08:20");
        Scene scene = new Scene(line).delay("down", "A", 300);
        assertThat(scene.times("up")).isEqualTo("C 08:00, B 08:10-08:15, A 08:25");
        assertThat(scene.why("up")).isEqualTo("DELAY down A, SINGLE_TRACK up B");
        assertThat(new Scene(line).delay("up", "C", 300).times("down")).isEqualTo("A 08:00, B 08:10-08:15, C 08:25");
    }

    /** The vehicle is in at 08:20, and can leave again at 08:23. */
    @Test
    void aLateVehicleDelaysItsNextTrip() {
        Scene scene = new Scene(TestRailway.railway("A B")
                        .train("out", "A 08:00, B 08:10")
                        .train("back", "B 08:18, A 08:28"))
                .delay("out", "A", 600);
        assertThat(scene.times("back")).isEqualTo("B 08:23, A 08:33");
        assertThat(scene.why("back")).isEqualTo("DELAY out A, TURNAROUND back B");
    }

    @Test
    void aDelayIsWorkedOutOnlyAsFarAsItReaches() {
        TestRailway line = TestRailway.railway("A B C");
        for (int hour = 6; hour < 22; hour++) {
            line.train("t" + hour, "A %1$d:00, B %1$d:04, C %1$d:08".formatted(hour));
        }
        Scene scene = new Scene(line);
        long before = scene.graph.eventsWorkedOut();
        scene.delay("t7", "B", 60);
        // Its own last three events. The next train has slack enough.
        assertThat(scene.graph.eventsWorkedOut() - before).isEqualTo(3);
    }
}
