package taihi.railway.rules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import taihi.railway.Railway;
import taihi.railway.Seconds;
import taihi.railway.hazard.HazardWindow;
import taihi.railway.hazard.Kind;
import taihi.railway.hazard.Level;
import taihi.railway.hazard.TrackHazards;
import taihi.railway.testing.TestRailway;
import taihi.railway.testing.TestWindows;
import taihi.railway.timetable.Trip;

/** The time lost in slow zones, beside driving through them a hundredth of a second at a time. */
class SlowRunningTwinTest {
    private static final double STEP_SECONDS = 0.01;

    private record Limit(int fromMetres, int toMetres, int start, int end) {
        HazardWindow window() {
            Instant eight = TestRailway.time("08:00");
            return new HazardWindow(
                    Kind.WIND,
                    TestWindows.box(-100, fromMetres, 100, toMetres),
                    eight.plusSeconds(start),
                    eight.plusSeconds(end),
                    Level.SLOW,
                    Optional.empty(),
                    "test");
        }
    }

    @Test
    void aWholeRunAndOnePassageBothLoseWhatTheTwinLoses() {
        Railway railway =
                TestRailway.railway("A B").train("a", "A 08:00, B 08:02").build();
        Trip trip = railway.timetable().trips().get(0);
        int slowed = 0;
        for (int seed = 0; seed < 200; seed++) {
            Random random = new Random(seed * 7919L);
            List<Limit> limits = Stream.generate(() -> {
                        int from = random.nextInt(-300, 1900);
                        int start = random.nextInt(-60, 150);
                        return new Limit(from, from + random.nextInt(50, 1500), start, start + random.nextInt(5, 300));
                    })
                    .limit(random.nextInt(1, 4))
                    .filter(limit -> limit.toMetres > 0)
                    .toList();
            TrackHazards hazards = new TrackHazards(
                    railway.network(),
                    List.of(TestWindows.forecast(
                            limits.stream().map(Limit::window).toList())));
            Way way = new Restrictions(
                            railway.network(), hazards, OperatingRules.DEFAULT, Seconds.of(TestRailway.time("00:00")))
                    .along(trip.course(), trip.timeline(), 0, 0);
            double leaves = trip.timeline().start();
            double driven = drive(limits);
            assertThat(way.passage(0).seconds(leaves, 120)).as("seed %d", seed).isCloseTo(driven, within(0.3));
            assertThat(way.slowed(trip.timeline(), 0).end() - leaves)
                    .as("seed %d", seed)
                    .isCloseTo(driven, within(0.3));
            assertThat(way.passage(0).slowestSeconds(120)).as("seed %d", seed).isGreaterThan(driven - 0.3);
            slowed += driven > 125 ? 1 : 0;
        }
        assertThat(slowed).isGreaterThan(80);
    }

    private static double drive(List<Limit> limits) {
        double time = 0;
        for (double front = 0; front < 2000; time += STEP_SECONDS) {
            boolean slow = false;
            for (Limit limit : limits) {
                slow |= time >= limit.start
                        && time < limit.end
                        && front >= limit.fromMetres
                        && front - 200 < limit.toMetres;
            }
            front += STEP_SECONDS * (slow ? 25 / 3.6 : 2000.0 / 120);
        }
        return time;
    }
}
