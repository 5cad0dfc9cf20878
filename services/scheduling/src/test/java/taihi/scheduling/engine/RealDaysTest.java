package taihi.scheduling.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static taihi.scheduling.engine.day.Events.NONE;
import static taihi.scheduling.engine.day.Events.arrival;
import static taihi.scheduling.engine.day.Events.departure;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import taihi.formats.RailwayFiles;
import taihi.formats.file.InputFile;
import taihi.formats.gtfs.ScheduleReader;
import taihi.formats.passenger.DemandReader;
import taihi.railway.feed.Call;
import taihi.railway.passenger.Group;
import taihi.railway.problem.Findings;
import taihi.railway.testing.Checkout;
import taihi.scheduling.engine.check.WorkingChecker;
import taihi.scheduling.engine.day.Rules;
import taihi.scheduling.engine.day.Run;
import taihi.scheduling.engine.day.ServiceDay;
import taihi.scheduling.engine.day.Working;
import taihi.scheduling.engine.graph.Edit;
import taihi.scheduling.engine.journey.Changing;
import taihi.scheduling.engine.journey.Hops;
import taihi.scheduling.engine.load.Demand;
import taihi.scheduling.engine.load.Loading;
import taihi.scheduling.engine.load.Pricing;
import taihi.scheduling.engine.solve.Effort;
import taihi.scheduling.engine.solve.Proposal;
import taihi.scheduling.engine.solve.Rescheduler;

class RealDaysTest {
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
