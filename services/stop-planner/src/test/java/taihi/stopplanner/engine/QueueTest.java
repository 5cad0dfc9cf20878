package taihi.stopplanner.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static taihi.railway.testing.TestRailway.railway;
import static taihi.railway.testing.TestWindows.flood;
import static taihi.railway.testing.TestWindows.window;

import org.junit.jupiter.api.Test;
import taihi.railway.hazard.Kind;
import taihi.railway.hazard.Place;
import taihi.railway.testing.TestRailway;
import taihi.railway.testing.TestWindows;
import taihi.stopplanner.engine.plan.Breach;
import taihi.stopplanner.engine.plan.Method;
import taihi.stopplanner.engine.plan.Plan;
import taihi.stopplanner.engine.plan.Policy;

/** Where trains stop with respect to each other. */
class QueueTest {
    private static final String LEADER = "B 08:00, C 08:04, D 08:08, E 08:12, F 08:16";
    private static final String FOLLOWER = "A 08:00, B 08:04, C 08:08, D 08:12, E 08:16, F 08:20";

    private final TestRailway line = railway("A B C D E F").train("a", LEADER).train("b", FOLLOWER);

    @Test
    void followerStopsBehindItsLeader() {
        Scene scene = Scene.of(line, flood("D", "E", "08:05"));
        assertThat(scene.orders()).isEqualTo("a stops at D; b stops at C");
        assertThat(scene.orders(Policy.AWAY)).isEqualTo("a stops at B; b stops at A");
        assertThat(scene.resumes()).isEqualTo("10:00 10:00");
    }

    @Test
    void twoPlatformsHoldTwoTrains() {
        assertThat(Scene.of(line.platforms("D", 2), flood("D", "E", "08:05")).orders())
                .isEqualTo("a stops at D; b stops at D");
    }

    @Test
    void trainsInTheOtherDirectionHaveTheirOwnTracks() {
        line.train("back", "D 08:00, C 08:04, B 08:08, A 08:12");
        assertThat(Scene.of(line, flood("D", "E", "08:05")).orders())
                .isEqualTo("a stops at D; b stops at C; back runs");
    }

    @Test
    void crossingIsTheFallbackAndOpenLineTheLast() {
        var two = railway("A B C D")
                .train("a", "B 08:00, C 08:04, D 08:08")
                .train("b", "A 07:59, B 08:03, C 08:07, D 08:11");
        assertThat(Scene.of(two, flood("B", "C", "08:00")).orders())
                .isEqualTo("a stops at B; b stops 1790 m past A toward B");
        assertThat(Scene.of(two.crossing("X", 0, 1000, false), flood("B", "C", "08:00"))
                        .orders())
                .isEqualTo("a stops at B; b stops at X");
    }

    @Test
    void trainThatMeetsNoHazardStillStopsBehindAStoppedOne() {
        var both = railway("A B C D").train("a", "C 08:00, D 08:04").train("short", "A 08:00, B 08:04, C 08:08");
        Scene scene = Scene.of(both, window(Kind.WIND, new Place.OnTrack("C", "D"), "08:00", "09:00"));
        assertThat(scene.orders()).isEqualTo("a stops at C; short stops at B");
        assertThat(scene.resumes()).isEqualTo("09:00 09:00");
    }

    @Test
    void followerRunsOnIfTheLeaderHasResumedByThen() {
        var both = railway("A B C D").train("a", "C 08:00, D 08:04").train("b", "A 08:00, B 08:04, C 08:08, D 08:12");
        assertThat(Scene.of(both, window(Kind.GUST, TestWindows.box(-50, 4500, 50, 5000), "08:00", "08:06"))
                        .orders())
                .isEqualTo("a stops at C; b runs");
    }

    @Test
    void leaderMovesPastAJunctionToKeepTheBranchRunning() {
        var fork = railway("A B C D E F")
                .station("X", 2000, 5000)
                .train("a", LEADER)
                .train("branch", "A 08:00, B 08:04, C 08:08, X 08:12");
        assertThat(Scene.of(fork, flood("D", "E", "08:05")).orders(Policy.AWAY)).isEqualTo("a stops at D; branch runs");
        assertThat(Scene.of(fork.platforms("B", 2), flood("D", "E", "08:05")).orders(Policy.AWAY))
                .isEqualTo("a stops at B; branch runs");
    }

    @Test
    void expressStopsAtAStationThatItWouldHavePassed() {
        var mixed = railway("A B C D E")
                .train("express", "A 08:00, E 08:08")
                .train("local", "A 06:00, B 06:04, C 06:08, D 06:12, E 06:16");
        assertThat(Scene.of(mixed, flood("C", "D", "08:01")).orders()).isEqualTo("express stops at C");
    }

    @Test
    void tripNotYetStartedIsHeldOnlyIfItCannotGetThrough() {
        line.train("later", "A 08:30, B 08:34, C 08:38").train("beyond", "E 08:30, F 08:34");
        Scene scene = Scene.of(line, flood("D", "E", "08:05"));
        assertThat(scene.orders()).isEqualTo("a stops at D; b stops at C; later holds; beyond runs");
        assertThat(scene.resumes()).isEqualTo("10:00 10:00 10:00 -");
    }

    @Test
    void spreadLeavesEvenGaps() {
        var far = railway("A B C D E F G H I")
                .train("a", "C 08:00, D 08:04, E 08:08, F 08:12, G 08:16, H 08:20, I 08:24")
                .train("b", "B 08:00, C 08:04, D 08:08, E 08:12, F 08:16, G 08:20, H 08:24, I 08:28")
                .train("c", "A 08:00, B 08:04, C 08:08, D 08:12, E 08:16, F 08:20, G 08:24, H 08:28, I 08:32");
        assertThat(Scene.of(far, flood("G", "H", "08:05")).orders(Policy.SPREAD))
                .isEqualTo("a stops at G; b stops at D; c stops at A");
        assertThat(Scene.of(far, flood("F", "G", "08:05")).orders(Policy.SPREAD))
                .isEqualTo("a stops at F; b stops at D; c stops at B");
    }

    @Test
    void twoTrainsThatTheTimetablePutsOnOneSpotDoNotFailThePlan() {
        var twins = railway("A B C")
                .train("a", "B 08:00, C 08:04")
                .train("b", "B 08:00, C 08:04")
                .platforms("B", 1);
        assertThat(Scene.of(twins, window(Kind.WIND, new Place.OnTrack("B", "C"), "08:00", "09:00"))
                        .orders())
                .isEqualTo("a stops at B; b stops at B, exposed, too close");
    }

    @Test
    void plainFlowSendsAFollowerThroughAStoppedTrainAndTheCheckerSaysSo() {
        var both =
                railway("A B C D").train("a", "B 08:00, C 08:04, D 08:08").train("short", "A 08:00, B 08:04, C 08:08");
        Plan plan = Planner.plan(Scene.of(both, flood("C", "D", "08:00")).situation(), Method.PAPER, Policy.PACK);
        assertThat(Scene.text(plan)).isEqualTo("a stops at C; short runs");
        assertThat(plan.breaches()).extracting(Breach::rule).containsExactly(Breach.Rule.ORDER);
    }
}
