package taihi.stopplanner.engine.solve;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import taihi.railway.timetable.Train;
import taihi.stopplanner.engine.Planner;
import taihi.stopplanner.engine.Scene;
import taihi.stopplanner.engine.plan.Action;
import taihi.stopplanner.engine.plan.Method;
import taihi.stopplanner.engine.plan.Order;
import taihi.stopplanner.engine.plan.Plan;
import taihi.stopplanner.engine.plan.Policy;
import taihi.stopplanner.engine.plan.Situation;

class SolverTwinTest {
    /** -Dtaihi.seeds=20000 looks harder. */
    private static final int SEEDS = Integer.getInteger("taihi.seeds", 3000);

    @Test
    void solverEqualsExhaustiveSearch() {
        int withQueues = 0;
        for (int seed = 0; seed < SEEDS; seed++) {
            Situation all = RandomScenes.scene(seed, seed % 10 == 0 ? 4 : 3).situation();
            List<Train> running = all.trains().stream()
                    .filter(train -> train.hasStarted(all.now()))
                    .toList();

            Policy policy = seed % 3 == 0 ? Policy.AWAY : Policy.PACK;
            Plan plan = Planner.plan(all.with(running), Method.ORDERED, policy);
            Situation situation = plan.situation();
            assertThat(plan.breaches())
                    .as("seed %d: %s", seed, Scene.text(plan))
                    .isEmpty();
            assertThat(plan.optimal()).as("seed %d is solved to the end", seed).isTrue();
            if (plan.orders().stream().allMatch(order -> order.action() == Action.RUN && !order.exposed())) {
                continue;
            }
            ExhaustivePlanner twin = new ExhaustivePlanner(situation, policy);
            List<Order> best = twin.best();
            assertThat(twin.score(plan.orders()))
                    .as(
                            "seed %d: %s, against %s",
                            seed, Scene.text(plan), Scene.text(new Plan(situation, best, true, List.of(), List.of())))
                    .isEqualTo(twin.score(best));
            withQueues +=
                    plan.orders().stream().anyMatch(order -> order.waitsFor().isPresent()) ? 1 : 0;
        }
        assertThat(withQueues).as("cases in which a train waits behind another").isGreaterThan(SEEDS / 4);
    }

    @Test
    void crowdedPlansKeepEveryRuleUnderEveryPolicy() {
        for (int seed = 0; seed < SEEDS / 4; seed++) {
            Situation situation = RandomScenes.scene(seed, 5 + seed % 6).situation();
            Plan plan = Planner.plan(
                    situation, Method.ORDERED, List.of(Policy.values()).get(seed % 3));
            assertThat(plan.breaches())
                    .as("seed %d: %s", seed, Scene.text(plan))
                    .isEmpty();
        }
    }

    @Test
    void evenGapsAreAsEvenAsAnyChoice() {
        for (int seed = 0; seed < 500; seed++) {
            Random random = new Random(seed * 31L);
            List<List<EvenGaps.Position>> queue = Stream.generate(() -> random.ints(4, 0, 12)
                            .distinct()
                            .mapToObj(km -> new EvenGaps.Position(km * 1000, false))
                            .toList())
                    .limit(random.nextInt(2, 6))
                    .toList();
            List<List<Double>> choices = List.of(List.of());
            for (List<EvenGaps.Position> positions : queue) {
                choices = choices.stream()
                        .flatMap(ahead -> positions.stream()
                                .filter(next -> ahead.isEmpty() || next.metres() < ahead.get(ahead.size() - 1))
                                .map(next -> Stream.concat(ahead.stream(), Stream.of(next.metres()))
                                        .toList()))
                        .toList();
            }
            Optional<List<Double>> chosen = EvenGaps.choose(queue);
            assertThat(chosen.isPresent()).as("seed %d", seed).isEqualTo(!choices.isEmpty());
            for (List<Double> other : choices) {
                assertThat(unevenness(chosen.orElseThrow()))
                        .as("seed %d", seed)
                        .isLessThanOrEqualTo(unevenness(other) + EvenGaps.AS_EVEN + 1e-6);
            }
        }
    }

    private static double unevenness(List<Double> metres) {
        double[] gaps = IntStream.range(1, metres.size())
                .mapToDouble(i -> metres.get(i - 1) - metres.get(i))
                .toArray();
        double mean = Arrays.stream(gaps).average().orElseThrow();
        return Math.sqrt(Arrays.stream(gaps)
                        .map(gap -> (gap - mean) * (gap - mean))
                        .average()
                        .orElseThrow())
                / mean;
    }
}
