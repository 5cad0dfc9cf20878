package taihi.stopplanner.engine.check;

import static org.assertj.core.api.Assertions.assertThat;
import static taihi.railway.testing.TestRailway.railway;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import taihi.railway.Seconds;
import taihi.railway.hazard.HazardWindow;
import taihi.railway.network.SectionTraits;
import taihi.railway.network.Structure;
import taihi.railway.testing.TestRailway;
import taihi.railway.testing.TestWindows;
import taihi.railway.timetable.Train;
import taihi.stopplanner.engine.Scene;
import taihi.stopplanner.engine.plan.Action;
import taihi.stopplanner.engine.plan.Order;
import taihi.stopplanner.engine.plan.Site;
import taihi.stopplanner.engine.plan.Situation;

/** Each rule is shown to be caught, on orders written by hand. */
class PlanCheckerTest {
    private static final double RUNS = -1;

    private final TestRailway line = railway("A B C D E F")
            .train("earlier", "D 05:00, E 05:04, F 05:08")
            .train("a", "A 07:55, B 07:59, C 08:03, D 08:07, E 08:11")
            .train("b", "A 07:59, B 08:03, C 08:07, D 08:11, E 08:15");
    private HazardWindow window = TestWindows.flood("D", "E", "08:05");
    private String resume = "10:00";

    private List<String> broken(double... chainages) {
        Situation situation = Scene.of(line, window).situation();
        List<Order> orders = new ArrayList<>();
        for (Train train : situation.trains()) {
            double at = chainages[orders.size()];
            Optional<Order.Stand> stand = Optional.of(new Order.Stand(
                            Site.at(train.course(), at),
                            Math.max(situation.now(), train.timeline().reaches(at)),
                            Seconds.of(TestRailway.time(resume))))
                    .filter(unused -> at != RUNS);
            Action action = at == RUNS ? Action.RUN : at % 2000 == 0 ? Action.STOP_AT_STATION : Action.STOP_ON_LINE;
            orders.add(new Order(
                    train,
                    action,
                    stand,
                    false,
                    false,
                    Optional.empty(),
                    Optional.empty(),
                    Optional.empty(),
                    Optional.empty()));
        }
        return PlanChecker.check(situation, orders).stream()
                .map(breach -> breach.train().tripId() + " " + breach.rule())
                .toList();
    }

    @Test
    void soundPlanPasses() {
        assertThat(broken(6000, 4000)).isEmpty();
        assertThat(broken(5000, 4800)).isEmpty();
    }

    @Test
    void runningOrStandingInAWindow() {
        assertThat(broken(RUNS, 4000)).containsExactly("a HAZARD");
        window = TestWindows.flood(5900, 7000, "08:08");
        assertThat(broken(6000, 4000)).containsExactly("a HAZARD");
    }

    @Test
    void reversingOrStoppingTooSoon() {
        assertThat(broken(6000, 0)).containsExactly("b REACH");
        assertThat(broken(6000, 600)).containsExactly("b REACH");
    }

    @Test
    void twoTrainsOnOneTrack() {
        assertThat(broken(6000, 6000)).containsExactly("b CAPACITY");
        assertThat(broken(5000, 4801)).containsExactly("b CAPACITY");
    }

    @Test
    void passingAStoppedTrainOrAFullStation() {
        assertThat(broken(5000, 6000)).containsExactly("b ORDER");
        assertThat(broken(4000, 6000)).containsExactly("b ORDER");
        line.platforms("C", 2);
        assertThat(broken(4000, 6000)).isEmpty();
    }

    @Test
    void stoppingForNothing() {
        window = TestWindows.flood("D", "E", "08:30");
        resume = "08:20";
        assertThat(broken(RUNS, 4000)).containsExactly("b NEEDLESS_STOP");
    }

    @Test
    void resumingIntoTheWindow() {
        resume = "09:00";
        assertThat(broken(6000, 4000)).containsExactly("a RESUME", "b RESUME");
    }

    @Test
    void moreTrainsThanBlocks() {
        line.section("C", "D", new SectionTraits(Structure.GROUND, 0, OptionalInt.of(1), 2, false));
        assertThat(broken(5000, 4800)).containsExactly("b CAPACITY");
    }

    @Test
    void enteringSingleTrackAgainstAStandingTrain() {
        line.train("back", "D 08:00-08:04, C 08:08")
                .section("C", "D", new SectionTraits(Structure.GROUND, 0, OptionalInt.empty(), 1, false));
        assertThat(broken(5000, 4000, RUNS)).containsExactly("back SINGLE_TRACK");
        assertThat(broken(5000, 4000, 0)).isEmpty();
    }

    @Test
    void keepingTimetableSpeedInASlowZone() {
        window = TestWindows.slow(window);
        assertThat(broken(RUNS, RUNS)).containsExactly("a SPEED", "b SPEED");
    }

    @Test
    void beingLeftWhereWaterWillComeWithoutAFlag() {
        window = TestWindows.flood("E", "E", "09:00");
        assertThat(broken(RUNS, RUNS)).containsExactly("a LEFT", "b LEFT");
    }

    @Test
    void standingWhereItIsForbidden() {
        line.section("C", "D", Structure.BRIDGE, true);
        assertThat(broken(5000, 4000)).containsExactly("a NO_STOP");
    }
}
