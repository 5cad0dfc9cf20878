package taihi.stopplanner.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import taihi.formats.gtfs.GtfsReader;
import taihi.railway.Railway;
import taihi.railway.feed.Infrastructure;
import taihi.railway.feed.TrainReport;
import taihi.railway.hazard.HazardWindow;
import taihi.railway.problem.ErrorCode;
import taihi.railway.problem.Findings;
import taihi.railway.problem.TaihiException;
import taihi.railway.testing.Checkout;
import taihi.railway.testing.TestWindows;
import taihi.stopplanner.engine.live.Earlier;
import taihi.stopplanner.engine.live.TripFinder;
import taihi.stopplanner.engine.plan.Breach;
import taihi.stopplanner.engine.plan.Method;
import taihi.stopplanner.engine.plan.Plan;
import taihi.stopplanner.engine.plan.Policy;
import taihi.stopplanner.v1.GetPlanResponse;

/** Sweeps the service day of each real timetable under random hazards, and prints how the paper's flow fares on it. */
class RealFeedsTest {
    private static final int RUNS = Integer.getInteger("taihi.runs", 24);
    private static final Set<Breach.Rule> IMPOSSIBLE =
            Set.of(Breach.Rule.REACH, Breach.Rule.CAPACITY, Breach.Rule.ORDER, Breach.Rule.SINGLE_TRACK);

    @ParameterizedTest
    @CsvSource({
        "bart, 2018-06-12, 1",
        "caltrain, 2023-11-07, 1",
        "kobe-subway, 2017-06-13, 1",
        "toei, 2026-09-08, 1",
        "tokyo-weekday, 2026-09-08, 4"
    })
    void noPlanBreaksARule(String feed, LocalDate day, int fewer) {
        int runs = RUNS / fewer;
        Railway railway = Railway.of(
                GtfsReader.read(Checkout.shared("data/gtfs/" + feed + ".zip"), new Findings()),
                Infrastructure.NONE,
                new Findings());
        TripFinder trips = new TripFinder(railway);
        Map<String, Integer> counts = new TreeMap<>();
        BiConsumer<String, Boolean> count = (what, holds) -> counts.merge(what, holds ? 1 : 0, Integer::sum);
        for (int seed = 0; seed < runs; seed++) {
            Random random = new Random(seed * 7919L);
            Instant at = day.atStartOfDay(railway.zone())
                    .toInstant()
                    .plusSeconds(5 * 3600 + seed * 20L * 3600 / runs + random.nextInt(60));
            List<HazardWindow> windows = Stream.generate(() -> TestWindows.random(railway.network(), at, random))
                    .limit(random.nextInt(1, 6))
                    .toList();
            Outlook outlook = new Outlook(trips, List.of(TestWindows.forecast(windows)));
            Policy policy = List.of(Policy.values()).get(seed % 3);
            Running running =
                    new Running(seed % 2 == 0 ? List.of() : delays(railway, at, random), Earlier.NONE, List.of());
            Outlook.Planned ours = outlook.plan(at, new PlanOptions(policy, Method.ORDERED, 0, 60), running);
            Plan paper = outlook.plan(at, new PlanOptions(policy, Method.PAPER, 0, 60), running)
                    .plan();

            assertThat(broken(ours)).as("seed %d", seed).isEmpty();
            assertThat(broken(next(outlook, ours, at.plusSeconds(random.nextInt(1, 900)))))
                    .as("seed %d, obeyed", seed)
                    .isEmpty();
            count.accept(
                    "runs with a stop",
                    ours.plan().orders().stream()
                            .anyMatch(order -> order.action().takesTrack()));
            count.accept("not proved best", !ours.plan().optimal());
            count.accept(
                    "paper: impossible",
                    paper.breaches().stream().anyMatch(breach -> IMPOSSIBLE.contains(breach.rule())));
            count.accept(
                    "paper: through a stopped train",
                    paper.breaches().stream().anyMatch(breach -> breach.rule() == Breach.Rule.ORDER));
            count.accept(
                    "paper: needless stop",
                    paper.breaches().stream().anyMatch(breach -> breach.rule() == Breach.Rule.NEEDLESS_STOP));
        }
        System.out.println(feed + ", " + runs + " runs: " + counts);
        assertThat(counts.get("runs with a stop")).isGreaterThan(runs / 4);
    }

    private static List<String> broken(Outlook.Planned planned) {
        return planned.plan().breaches().stream()
                .map(breach -> breach.train().id() + " " + breach.message())
                .toList();
    }

    /** The plan for a later time, by when the trains have done as this one told them. */
    private static Outlook.Planned next(Outlook outlook, Outlook.Planned planned, Instant at) {
        GetPlanResponse.Builder message = outlook.report(planned, List.of(), walks -> {
            throw new TaihiException(ErrorCode.NOT_CONFIGURED, "no map");
        });
        return outlook.plan(
                at, planned.options(), new Running(List.of(), Revisions.earlier(message.build(), true), List.of()));
    }

    /** One running train in five is reported up to ten minutes late, and some of those reports are old. */
    private static List<TrainReport> delays(Railway railway, Instant at, Random random) {
        return railway.timetable().trainsAt(at, Duration.ZERO).stream()
                .filter(train -> random.nextInt(5) == 0)
                .map(train -> new TrainReport(
                        new TrainReport.TripName(
                                train.tripId(),
                                "",
                                Optional.empty(),
                                OptionalInt.empty(),
                                TrainReport.Standing.PLANNED),
                        "",
                        at.minusSeconds(random.nextInt(200)),
                        OptionalInt.of(random.nextInt(600)),
                        List.of(),
                        Optional.empty()))
                .toList();
    }
}
