package taihi.scheduling.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static taihi.scheduling.engine.day.Events.NONE;
import static taihi.scheduling.engine.day.Events.arrival;
import static taihi.scheduling.engine.day.Events.departure;

import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import taihi.formats.RailwayFiles;
import taihi.formats.file.InputFile;
import taihi.formats.gtfs.ScheduleReader;
import taihi.formats.passenger.DemandReader;
import taihi.railway.feed.Call;
import taihi.railway.hazard.HazardWindow;
import taihi.railway.passenger.Group;
import taihi.railway.problem.Findings;
import taihi.railway.testing.Checkout;
import taihi.railway.testing.TestWindows;
import taihi.scheduling.engine.check.WorkingChecker;
import taihi.scheduling.engine.day.Rules;
import taihi.scheduling.engine.day.Run;
import taihi.scheduling.engine.day.ServiceDay;
import taihi.scheduling.engine.day.Working;
import taihi.scheduling.engine.graph.Edit;
import taihi.scheduling.engine.graph.EventGraph;
import taihi.scheduling.engine.journey.Changing;
import taihi.scheduling.engine.journey.Hops;
import taihi.scheduling.engine.load.Demand;
import taihi.scheduling.engine.load.Loading;
import taihi.scheduling.engine.load.Pricing;
import taihi.scheduling.engine.solve.Effort;
import taihi.scheduling.engine.solve.Proposal;
import taihi.scheduling.engine.solve.Rescheduler;
import taihi.scheduling.engine.typhoon.check.StormChecker;
import taihi.scheduling.engine.typhoon.day.Storm;
import taihi.scheduling.engine.typhoon.day.StormDay;
import taihi.scheduling.engine.typhoon.day.StormPlan;
import taihi.scheduling.engine.typhoon.day.StormRules;
import taihi.scheduling.engine.typhoon.search.Baselines;

class RealDaysTest {
    private static final int SWEEPS = Integer.getInteger("taihi.runs", Boolean.getBoolean("taihi.full") ? 12 : 2);

    private static ServiceDay day(String feed, String date) {
        RailwayFiles files = new RailwayFiles(
                Optional.empty(), Map.of(RailwayFiles.Part.GTFS, Checkout.shared("data/gtfs/" + feed)));
        return new ServiceDay(ScheduleReader.read(files, new Findings()), LocalDate.parse(date));
    }

    @ParameterizedTest
    @CsvSource({
        "bart.zip, 2018-06-12",
        "caltrain.zip, 2023-11-07",
        "kobe-subway.zip, 2017-06-13",
        "toei.zip, 2026-09-08",
        "tokyo-weekday.zip, 2026-09-08"
    })
    void aFeedComesBackAsPublishedAndStaysSoundUnderDelays(String feed, String date) {
        Scene scene = new Scene(day(feed, date), Rules.DEFAULT);
        ServiceDay day = scene.day;
        assertThat(day.runs()).hasSizeGreaterThan(90);
        List<Integer> changed = new ArrayList<>();
        for (int visit = 0; visit < day.visitCount(); visit++) {
            Run run = day.run(visit);
            if (day.callNumber(visit) != NONE) {
                Call call = day.published(run).orElseThrow().calls().get(day.callNumber(visit));
                int leaves = scene.graph.time(departure(visit)) + (visit == run.lastVisit() ? run.layoverSeconds() : 0);
                if (call.isTimed()
                        && (scene.graph.time(arrival(visit)) != call.arriveSeconds()
                                || leaves != call.departSeconds())) {
                    changed.add(visit);
                }
            }
        }
        assertThat(changed).isEmpty();

        Random random = new Random(1);
        random.ints(30, 0, day.visitCount())
                .forEach(visit -> scene.graph.apply(new Edit.Delay(visit, random.nextInt(1200))));
        int[] incremental = scene.allTimes();
        scene.graph.passOverAll();
        assertThat(Arrays.mismatch(scene.allTimes(), incremental)).isEqualTo(-1);
        assertThat(scene.breaches()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "bart.zip, 2018-06-12",
        "caltrain.zip, 2023-11-07",
        "kobe-subway.zip, 2017-06-13",
        "toei.zip, 2026-09-08"
    })
    void noDayUnderRandomWindowsBreaksARule(String feed, String date) {
        Scene scene = new Scene(day(feed, date), Rules.DEFAULT);
        ServiceDay day = scene.day;
        EventGraph.Mark planned = scene.graph.mark();
        for (int seed = 0; seed < SWEEPS; seed++) {
            Random random = new Random(seed * 7919L);
            Instant at = day.instant(random.nextInt(6 * 3600, 22 * 3600));
            scene.close(Stream.generate(() -> TestWindows.random(day.network(), at, random))
                    .limit(random.nextInt(1, 6))
                    .toArray(HazardWindow[]::new));
            Rescheduler.search(scene.graph, Optional.empty(), OptionalInt.empty(), new Effort(seed, 5, 3, () -> false));
            assertThat(scene.breaches()).as("seed %d, rescheduled", seed).isEmpty();
            StormPlan typhoon = Baselines.of(new StormDay(day, StormRules.DEFAULT, new Storm(day, scene.hazards, 0)), 0)
                    .endAtLastSafe();
            assertThat(new StormChecker(day, StormRules.DEFAULT, typhoon, scene.hazards, 0).check())
                    .as("seed %d, typhoon", seed)
                    .isEmpty();
            scene.graph.undoTo(planned);
        }
    }

    @Test
    void everyoneOnBartIsAccountedForAndAPlanPassesTheChecker() {
        Scene scene = new Scene(day("bart.zip", "2018-06-12"), Rules.DEFAULT);
        List<Group> groups = DemandReader.read(InputFile.read(Checkout.shared("data/demand/bart-weekday.csv")));
        Loading planned =
                Loading.of(new Demand(new Hops(scene.day, Changing.DEFAULT), groups), Pricing.DEFAULT, scene.graph);
        assertThat(planned.loss().arrived()).isEqualTo(418_460);

        Working untouched = scene.delay("1010630WKDY", "WOAK", 720).graph.working();
        Loading late = planned.at(scene.graph);
        assertThat(late.hopsRedone()).isLessThan(planned.hopsRedone() / 2);
        Proposal proposal = Rescheduler.search(
                scene.graph, Optional.of(planned), OptionalInt.empty(), new Effort(1, 100, 40, () -> false));
        assertThat(planned.at(scene.graph).loss().totalYen())
                .isLessThan(late.loss().totalYen());
        assertThat(new WorkingChecker(scene.day, Rules.DEFAULT, scene.graph.working())
                        .checkProposal(scene.hazards, untouched, proposal.nowSeconds(), Map.of()))
                .isEmpty();
    }
}
