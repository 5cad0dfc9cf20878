package taihi.cli.planners;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static taihi.scheduling.engine.day.Events.arrival;
import static taihi.scheduling.engine.day.Events.departure;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import taihi.railway.Seconds;
import taihi.railway.hazard.HazardWindow;
import taihi.railway.hazard.Level;
import taihi.railway.passenger.Group;
import taihi.railway.testing.TestRailway;
import taihi.scheduling.engine.check.WorkingChecker;
import taihi.scheduling.engine.day.Rules;
import taihi.scheduling.engine.day.Run;
import taihi.scheduling.engine.graph.Edit;
import taihi.scheduling.engine.graph.EventGraph;
import taihi.scheduling.engine.typhoon.check.StormChecker;
import taihi.scheduling.engine.typhoon.day.Piece;
import taihi.scheduling.engine.typhoon.day.StormDay;
import taihi.scheduling.engine.typhoon.day.StormPlan;
import taihi.scheduling.engine.typhoon.day.StormRules;
import taihi.stopplanner.engine.plan.Action;
import taihi.stopplanner.engine.plan.Order;
import taihi.stopplanner.engine.plan.Plan;
import taihi.stopplanner.engine.plan.Policy;

/** One seeded railway and one forecast go to all the planners, and each judges the answers of the others. */
class OneRailwayTest {
    private static final int SEEDS = Integer.getInteger("taihi.seeds", Boolean.getBoolean("taihi.full") ? 3000 : 300);

    /** A window at one of these tests' times has an effect in more railways than this. */
    private static final int ENOUGH = SEEDS / 5;

    /** Runs a case for each seed, and counts those that say they were worth running. */
    private static long eachRailway(BiPredicate<RandomRailway, String> check) {
        return IntStream.range(0, SEEDS)
                .parallel()
                .filter(seed -> check.test(new RandomRailway(seed), "seed " + seed))
                .count();
    }

    private static List<HazardWindow> storm(RandomRailway line, boolean maySlow) {
        return Stream.generate(() ->
                        line.window("08:00", maySlow && line.random.nextInt(3) == 0 ? Level.SLOW : Level.STOP, true))
                .limit(line.random.nextInt(1, 4))
                .toList();
    }

    @Test
    void everyAnswerPassesTheAudit() {
        AtomicInteger unproved = new AtomicInteger();
        long troubled = eachRailway((line, seed) -> {
            Planners planners = new Planners(line.railway, storm(line, true));
            Plan stops = planners.stops(
                    TestRailway.time("08:00"), List.of(Policy.values()).get(line.random.nextInt(3)));
            assertThat(stops.breaches()).as(seed).isEmpty();
            unproved.addAndGet(stops.optimal() ? 0 : 1);
            List<Group> demand = line.demand();
            for (EventGraph day : List.of(planners.simulate(), planners.reschedule(demand))) {
                assertThat(new WorkingChecker(planners.day, Rules.DEFAULT, day.working()).check(planners.hazards))
                        .as(seed)
                        .isEmpty();
            }
            StormPlan typhoon = planners.typhoon(demand, 40);
            assertThat(new StormChecker(planners.day, StormRules.DEFAULT, typhoon, planners.hazards, 0).check())
                    .as(seed)
                    .isEmpty();
            return stops.orders().stream().anyMatch(order -> order.action() != Action.RUN);
        });
        assertThat(troubled).isGreaterThan(ENOUGH);
        assertThat(unproved).as("stop plans that are not called the best").hasValueLessThanOrEqualTo(SEEDS / 100);
    }

    @Test
    void theStopPlannerLetsEveryTrainOfTheSchedulersRunAndWaitAsTheyHaveIt() {
        long troubled = eachRailway((line, seed) -> {
            Planners planners = new Planners(line.railway, storm(line, false));
            List<Group> demand = line.demand();
            EventGraph simulated = planners.simulate();
            assertThat(planners.stopPlannerObjectsTo(simulated))
                    .as("%s, simulate", seed)
                    .isEmpty();
            assertThat(planners.stopPlannerObjectsTo(planners.reschedule(demand)))
                    .as("%s, reschedule", seed)
                    .isEmpty();
            assertThat(planners.stopPlannerObjectsTo(planners.typhoon(demand, 40)))
                    .as("%s, typhoon", seed)
                    .isEmpty();
            return IntStream.range(0, planners.day.eventCount())
                    .anyMatch(event -> simulated.time(event) != planners.day.planned(event));
        });
        assertThat(troubled).isGreaterThan(ENOUGH);
    }

    /** Under an area the schedulers may hold a train that the stop planner lets by, as they know it only at stations. */
    @Test
    void theSchedulersStopTheTrainThatTheStopPlannerStopsAndTakeItsOrder() {
        long stopped = eachRailway((line, seed) -> {
            HazardWindow window = line.window("05:00", Level.STOP, false);
            Planners planners = new Planners(line.railway, List.of(window));
            Run lone = lone(planners);
            Order order = planners.stops(TestRailway.time("04:59"), Policy.PACK)
                    .orders()
                    .get(0);
            boolean runs = order.action() == Action.RUN;
            EventGraph simulated = planners.simulate();
            StormDay storm = planners.stormDay();
            int end = arrival(lone.lastVisit());
            assertThat(simulated.time(end) == planners.day.planned(end))
                    .as("%s, simulate", seed)
                    .isEqualTo(runs);
            assertThat(IntStream.range(lone.firstVisit(), lone.lastVisit()).allMatch(visit -> {
                        int leaves = planners.day.planned(departure(visit));
                        return !storm.storm().caughtDepartures(visit).contains(leaves)
                                && !storm.storm()
                                        .noStanding(visit)
                                        .overlaps(planners.day.planned(arrival(visit)), leaves);
                    }))
                    .as("%s, typhoon", seed)
                    .isEqualTo(runs);
            if (runs) {
                return false;
            }
            int resumes = planners.day.seconds(
                    Seconds.toInstant(order.stand().orElseThrow().resume()));
            int firstLate = IntStream.range(lone.firstVisit(), lone.lastVisit())
                    .map(visit -> departure(visit))
                    .filter(event -> simulated.time(event) > planners.day.planned(event))
                    .findFirst()
                    .orElseThrow();
            assertThat(simulated.time(firstLate))
                    .as("%s, simulate lets it go", seed)
                    .isGreaterThanOrEqualTo(resumes);
            simulated.apply(new Edit.Hold(lone.firstVisit(), resumes));
            assertThat(simulated.chain(end).get(0).event())
                    .as("%s, held as ordered", seed)
                    .isLessThanOrEqualTo(firstLate);
            return true;
        });
        assertThat(stopped).isGreaterThan(ENOUGH / 2);
    }

    /** The schedulers round each section up to a whole second, which a zone that starts meanwhile can triple. */
    @Test
    void aSlowZoneCostsTheSameInAll() {
        long slowed = eachRailway((line, seed) -> {
            Planners planners = new Planners(line.railway, List.of(line.window("05:00", Level.SLOW, true)));
            Run lone = lone(planners);
            int simulated = planners.simulate().time(arrival(lone.lastVisit()));
            Piece typhoon = Piece.leaving(
                    planners.stormDay(),
                    lone.firstVisit(),
                    lone.lastVisit(),
                    planners.day.planned(departure(lone.firstVisit())));
            double stops = planners.stops(TestRailway.time("04:59"), Policy.PACK)
                    .orders()
                    .get(0)
                    .train()
                    .timeline()
                    .end();
            assertThat(typhoon.ends()).as(seed).isEqualTo(simulated);
            assertThat(stops - Seconds.of(planners.day.instant(0))).as(seed).isCloseTo(simulated, within(5.0));
            return simulated > planners.day.planned(arrival(lone.lastVisit()));
        });
        assertThat(slowed).isGreaterThan(ENOUGH / 2);
    }

    private static Run lone(Planners planners) {
        return planners.day.runs().stream()
                .filter(run -> run.name().equals(RandomRailway.LONE))
                .findFirst()
                .orElseThrow();
    }
}
