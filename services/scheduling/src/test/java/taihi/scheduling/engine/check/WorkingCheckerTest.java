package taihi.scheduling.engine.check;

import static org.assertj.core.api.Assertions.assertThat;
import static taihi.scheduling.engine.day.Events.NONE;
import static taihi.scheduling.engine.day.Events.arrival;
import static taihi.scheduling.engine.day.Events.departure;
import static taihi.scheduling.engine.day.Events.visitOf;

import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import taihi.railway.hazard.HazardWindow;
import taihi.railway.hazard.TrackHazards;
import taihi.railway.network.SectionTraits;
import taihi.railway.network.Structure;
import taihi.railway.testing.TestRailway;
import taihi.railway.testing.TestWindows;
import taihi.scheduling.engine.Scene;
import taihi.scheduling.engine.day.Rules;
import taihi.scheduling.engine.day.Working;

/** Workings that are spoilt by hand, one rule at a time. */
class WorkingCheckerTest {
    private final Scene scene = new Scene(TestRailway.railway("A B C D")
            .section("B", "C", new SectionTraits(Structure.GROUND, 0, OptionalInt.of(1), 2, false))
            .section("C", "D", new SectionTraits(Structure.GROUND, 0, OptionalInt.empty(), 1, false))
            .train("a", "A 08:00, B 08:04-08:05, C 08:09, D 08:13")
            .train("b", "A 08:06, B 08:10-08:11, C 08:15")
            .train("back", "D 08:20, C 08:24"));
    private final Working plan = scene.graph.working();
    private final int[] times = scene.allTimes();
    private final int[] running = visits(visit -> plan.runsOn(visit) ? 1 : 0);
    private final int[] formedBy = visits(plan::formedBy);

    private int[] visits(IntUnaryOperator value) {
        return IntStream.range(0, scene.day.visitCount()).map(value).toArray();
    }

    /** Moves the event, and all that the train does after it. */
    private void shift(int event, int seconds) {
        for (int each = event; each <= departure(scene.day.run(visitOf(event)).lastVisit()); each++) {
            times[each] += seconds;
        }
    }

    private List<Breach.Rule> broken(String now, Map<Integer, Integer> notBefore, HazardWindow... windows) {
        Working working = new Working(times, running, visits(plan::platform), formedBy);
        TrackHazards hazards = new TrackHazards(scene.day.network(), List.of(TestWindows.forecast(List.of(windows))));
        return new WorkingChecker(scene.day, Rules.DEFAULT, working)
                .checkProposal(hazards, plan, Scene.clock(now), notBefore).stream()
                        .map(Breach::rule)
                        .distinct()
                        .toList();
    }

    private List<Breach.Rule> broken() {
        return broken("07:00", Map.of());
    }

    @Test
    void thePlanPasses() {
        assertThat(broken()).isEmpty();
    }

    @Test
    void earlyAndTooFast() {
        shift(arrival(scene.visit("back", "C")), -1);
        assertThat(broken()).containsExactlyInAnyOrder(Breach.Rule.EARLY, Breach.Rule.TOO_FAST);
    }

    @Test
    void aFullBlock() {
        shift(arrival(scene.visit("a", "C")), 121);
        assertThat(broken()).containsExactly(Breach.Rule.BLOCK);
    }

    @Test
    void aPlatformTakenTooSoon() {
        shift(departure(scene.visit("a", "B")), 241);
        assertThat(broken()).contains(Breach.Rule.PLATFORM);
    }

    @Test
    void aShortHeadway() {
        shift(departure(scene.visit("a", "A")), 241);
        assertThat(broken()).contains(Breach.Rule.HEADWAY);
    }

    @Test
    void overtakingOnOpenLine() {
        shift(arrival(scene.visit("a", "B")), 1200);
        assertThat(broken()).contains(Breach.Rule.OVERTAKING);
    }

    @Test
    void aVehicleThatHasNotTurnedAndThenMeetsItself() {
        shift(arrival(scene.visit("a", "D")), 241);
        assertThat(broken()).containsExactly(Breach.Rule.VEHICLE);
        shift(arrival(scene.visit("a", "D")), 240);
        assertThat(broken()).contains(Breach.Rule.SINGLE_TRACK);
    }

    @Test
    void endingWhereNoTrainCanReverseAndLeavingATripWithoutAVehicle() {
        running[scene.visit("a", "C")] = 0;
        formedBy[scene.visit("back", "D")] = NONE;
        assertThat(broken()).containsExactlyInAnyOrder(Breach.Rule.TURNBACK, Breach.Rule.VEHICLE);
    }

    @Test
    void hazardsDelaysAndThePast() {
        assertThat(broken("07:00", Map.of(), TestWindows.flood("C", "D", "08:23")))
                .containsExactly(Breach.Rule.HAZARD);
        assertThat(broken("07:00", Map.of(), TestWindows.flood("B", "B", "08:10:30")))
                .containsExactly(Breach.Rule.HAZARD);
        assertThat(broken("07:00", Map.of(scene.visit("a", "A"), Scene.clock("08:01"))))
                .containsExactly(Breach.Rule.DELAY_IGNORED);
        shift(departure(scene.visit("back", "D")), 60);
        assertThat(broken("08:21", Map.of())).containsExactly(Breach.Rule.PAST_CHANGED);
    }
}
