package taihi.scheduling.engine.solve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static taihi.scheduling.engine.day.Events.departure;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import taihi.railway.testing.TestRailway;
import taihi.railway.testing.TestWindows;
import taihi.scheduling.engine.RandomDays;
import taihi.scheduling.engine.Scene;
import taihi.scheduling.engine.check.WorkingChecker;
import taihi.scheduling.engine.day.Rules;
import taihi.scheduling.engine.day.ServiceDay;
import taihi.scheduling.engine.day.Times;
import taihi.scheduling.engine.day.Working;
import taihi.scheduling.engine.graph.Edit;
import taihi.scheduling.engine.graph.EventGraph;
import taihi.scheduling.engine.journey.Changing;
import taihi.scheduling.engine.journey.Hops;
import taihi.scheduling.engine.load.CrowdingCurve;
import taihi.scheduling.engine.load.Demand;
import taihi.scheduling.engine.load.Loading;
import taihi.scheduling.engine.load.Pricing;

class ReschedulerTest {
    private static Effort effort(int plans) {
        return new Effort(1, plans, Effort.DEFAULT_ACTIONS, () -> false);
    }

    private static Proposal search(Scene scene, String... groups) {
        Optional<Loading> planned = groups.length == 0
                ? Optional.empty()
                : Optional.of(Loading.of(scene.demand(groups), Pricing.DEFAULT, Times.planned(scene.day)));
        Working untouched = scene.graph.working();
        Proposal proposal = Rescheduler.search(scene.graph, planned, OptionalInt.empty(), effort(2000));
        assertThat(new WorkingChecker(scene.day, Rules.DEFAULT, scene.graph.working())
                        .checkProposal(scene.hazards, untouched, proposal.nowSeconds(), Map.of()))
                .isEmpty();
        return proposal;
    }

    private static List<Edit> edits(Proposal proposal) {
        return proposal.actions().stream()
                .flatMap(action -> action.edits().stream())
                .toList();
    }

    private static TestRailway twoTrains() {
        return TestRailway.railway("A B C")
                .train("a", "A 08:00, B 08:04, C 08:08")
                .train("b", "A 08:05, B 08:09, C 08:13");
    }

    /** b would reach C at 08:30 behind a, and now does at 08:13: 17 minutes for each of 100 people, and less crowding. */
    @Test
    void aTrainIsLetPastAStuckOneWhereThereIsASecondPlatform() {
        Scene scene = new Scene(twoTrains().platforms("B", 2)).delay("a", "B", 1200);
        Proposal proposal = search(scene, "A C 08:05 100");
        assertThat(edits(proposal)).containsExactly(new Edit.Swap(scene.visit("a", "B"), scene.visit("b", "B")));
        assertThat(scene.times("b")).isEqualTo("A 08:05, B 08:09, C 08:13");
        assertThat(proposal.actions().get(0).saved()).isCloseTo(100 * 15 * 50 + 100 * 2 * 50, within(100.0));
    }

    @Test
    void withOnePlatformNothingCanBeDone() {
        Proposal proposal = search(new Scene(twoTrains()).delay("a", "B", 1200), "A C 08:05 100");
        assertThat(proposal.actions()).isEmpty();
        assertThat(proposal.ending()).isEqualTo(Proposal.Ending.NOTHING_BETTER);
    }

    @Test
    void withoutDemandTheTrainsLatenessIsCut() {
        Proposal proposal = search(new Scene(twoTrains().platforms("B", 2)).delay("a", "B", 1200));
        assertThat(proposal.actions()).extracting(Action::saved).containsExactly(17 * 60.0);
    }

    @Test
    void aConnectionIsHeldForManyAndNotForFew() {
        Supplier<Scene> late = () -> new Scene(TestRailway.railway("A B C")
                        .station("X", 3000, 2000)
                        .train("a", "A 08:00, B 08:04, C 08:08")
                        .train("x1", "B 08:06, X 08:10")
                        .train("x2", "B 08:36, X 08:40"))
                .delay("a", "A", 240);
        Scene scene = late.get();
        assertThat(edits(search(scene, "A X 08:00 100", "B X 08:05 10")))
                .containsExactly(new Edit.Hold(scene.visit("x1", "B"), Scene.clock("08:09")));
        assertThat(search(late.get(), "A X 08:00 1", "B X 08:05 500").actions()).isEmpty();
    }

    @Test
    void trainsTurnOnBothSidesOfAClosure() {
        Scene scene = new Scene(TestRailway.railway("A B C D")
                        .turnback("B", 1)
                        .turnback("C", 1)
                        .train("down", "A 08:00, B 08:04, C 08:08, D 08:12")
                        .train("up", "D 08:00, C 08:04, B 08:08, A 08:12"))
                .close(TestWindows.flood("B", "C", "08:00"));
        search(scene, "C D 08:05 100", "B A 08:05 100");
        assertThat(scene.times("down")).isEqualTo("A 08:00, B 08:04, C 08:08, D 08:12");
        assertThat(scene.graph.runsOn(scene.visit("down", "B"))).isFalse();
    }

    @Test
    void aVeryLateTripIsCancelledWithItsReturn() {
        Scene scene = new Scene(TestRailway.railway("A B")
                        .train("out", "A 08:00, B 08:10")
                        .train("back", "B 08:15, A 08:25")
                        .train("out2", "A 08:30, B 08:40")
                        .train("back2", "B 08:45, A 08:55"))
                .delay("out", "A", 1740);
        assertThat(edits(search(scene, "A B 08:30 100", "B A 08:45 100")))
                .containsExactly(new Edit.Cancel(scene.visit("out", "A")), new Edit.Cancel(scene.visit("back", "B")));
    }

    @Test
    void anUndisturbedDayGetsNoActions() {
        assertThat(search(new Scene(twoTrains()), "A C 08:01 100").actions()).isEmpty();
    }

    @Test
    void theSearchStopsWhenTimeIsUp() {
        Scene scene = new Scene(twoTrains().platforms("B", 2)).delay("a", "B", 1200);
        Proposal proposal = Rescheduler.search(
                scene.graph, Optional.empty(), OptionalInt.empty(), new Effort(1, 100, 10, () -> true));
        assertThat(proposal.ending()).isEqualTo(Proposal.Ending.TIME_LIMIT);
        assertThat(proposal.actions()).isEmpty();
    }

    @Test
    void everyPlanPassesTheCheckerSavesWhatItSaysAndCanBeRepeated() {
        Set<Class<?>> proposed = new HashSet<>();
        for (int seed = 0; seed < RandomDays.SEEDS; seed++) {
            RandomDays days = new RandomDays(seed);
            EventGraph graph = days.scene.graph;
            ServiceDay day = graph.day();
            Demand demand = new Demand(new Hops(day, Changing.DEFAULT), days.groups());
            Pricing pricing = new Pricing(100, 2, 300, 50, CrowdingCurve.DEFAULT);
            Optional<Loading> planned = Optional.of(Loading.of(demand, pricing, graph));
            days.addHazards();
            Edit.Delay delay = new Edit.Delay(days.random.nextInt(day.visitCount()), 300 + days.random.nextInt(900));
            graph.apply(delay);
            if (graph.forbiddenWaits() > 0) {
                continue;
            }
            OptionalInt at = seed % 3 == 0 ? OptionalInt.of(Scene.clock("08:40")) : OptionalInt.empty();
            at.ifPresent(graph::freeze);
            Working untouched = graph.working();
            EventGraph.Mark mark = graph.mark();
            double cost = Loading.of(demand, pricing, graph).loss().totalYen();

            Proposal proposal = Rescheduler.search(graph, planned, at, effort(200));
            Map<Integer, Integer> notBefore =
                    Map.of(delay.visit(), day.planned(departure(delay.visit())) + delay.seconds());
            assertThat(new WorkingChecker(day, graph.rules(), graph.working())
                            .checkProposal(days.scene.hazards, untouched, proposal.nowSeconds(), notBefore))
                    .as("seed %d", seed)
                    .isEmpty();
            int[] times = days.scene.allTimes();
            graph.undoTo(mark);
            for (Action action : proposal.actions()) {
                action.edits().forEach(graph::apply);
                double after = Loading.of(demand, pricing, graph).loss().totalYen();
                assertThat(action.saved()).as("seed %d", seed).isPositive().isEqualTo(cost - after);
                cost = after;
                proposed.add(action.edits().get(0).getClass());
            }
            assertThat(days.scene.allTimes()).as("seed %d", seed).isEqualTo(times);
            graph.undoTo(mark);
            assertThat(Rescheduler.search(graph, planned, at, effort(200)))
                    .as("seed %d", seed)
                    .isEqualTo(proposal);
        }
        assertThat(proposed)
                .contains(
                        Edit.Hold.class,
                        Edit.Swap.class,
                        Edit.ChangePlatform.class,
                        Edit.Cancel.class,
                        Edit.TurnShort.class);
    }
}
