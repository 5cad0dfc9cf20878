package taihi.stopplanner.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static taihi.railway.testing.TestRailway.railway;
import static taihi.railway.testing.TestWindows.flood;

import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Envelope;
import taihi.railway.geo.Area;
import taihi.railway.hazard.Forecast;
import taihi.railway.hazard.HazardWindow;
import taihi.railway.hazard.Kind;
import taihi.railway.hazard.Place;
import taihi.railway.network.SectionTraits;
import taihi.railway.network.Structure;
import taihi.railway.testing.TestRailway;
import taihi.railway.testing.TestWindows;
import taihi.stopplanner.engine.plan.Plan;
import taihi.stopplanner.engine.plan.Policy;
import taihi.stopplanner.engine.plan.RollingStock;
import taihi.stopplanner.engine.plan.Situation;

/** What the track allows. Train t leaves A at 08:00 and does 2 km, one section, in 100 s, which is 20 m/s. */
class TrackLimitsTest {
    private final TestRailway line =
            railway("A B C D E").train("t", "A 08:00, B 08:01:40, C 08:03:20, D 08:05:00, E 08:06:40");

    private static SectionTraits traits(int tracks, int blocks) {
        return new SectionTraits(Structure.GROUND, 0, OptionalInt.of(blocks), tracks, false);
    }

    private static HazardWindow slow(String from, String to, String start, String end) {
        return TestWindows.slow(TestWindows.window(Kind.WIND, new Place.OnTrack(from, to), start, end));
    }

    @Test
    void slowZoneMakesATrainLateForAWindow() {
        // 2 km at 25 km/h take 288 s, so it clears D at 08:08:08 and not at 08:05.
        assertThat(Scene.of(line, slow("B", "C", "07:00", "09:00"), flood("C", "D", "08:08:09"))
                        .orders())
                .isEqualTo("t runs");
        assertThat(Scene.of(line, slow("B", "C", "07:00", "09:00"), flood("C", "D", "08:08:07"))
                        .orders())
                .isEqualTo("t stops at C");
    }

    @Test
    void slowZoneCostsTimeOnlyWhileItIsInForce() {
        // For 72 s it does 500 m, which would have taken 25 s.
        Plan plan = Scene.of(line, slow("B", "C", "08:02", "08:03:12")).plan(Policy.PACK);
        assertThat(TestRailway.clock(plan.orders().get(0).train().timeline().end()))
                .isEqualTo("08:07:27");
    }

    @Test
    void trainDoesNotResumeWhereASlowZoneWouldMakeItLate() {
        HazardWindow first = TestWindows.window(Kind.FLOOD, new Place.OnTrack("B", "C"), "08:00", "09:00");
        HazardWindow second = TestWindows.window(Kind.WIND, new Place.OnTrack("D", "E"), "09:06", "11:00");
        assertThat(Scene.of(line, first, second).resumes()).isEqualTo("09:00");
        assertThat(Scene.of(line, first, second, slow("C", "D", "08:50", "09:30"))
                        .resumes())
                .isEqualTo("11:00");
    }

    @Test
    void trainThatStandsOnSingleTrackKeepsTheOtherDirectionOut() {

        var single = railway("A B C D")
                .train("stuck", "B 07:59, C 08:03, D 08:07")
                .train("leader", "C 08:00, D 08:04")
                .train("back", "C 08:00-08:04, B 08:08, A 08:12");
        assertThat(Scene.of(single, flood(4300, 5000, "08:00")).orders())
                .isEqualTo("stuck stops 1790 m past B toward C; leader stops at C; back runs");
        single.section("B", "C", traits(1, 9));
        assertThat(Scene.of(single, flood(4300, 5000, "08:00")).orders()).endsWith("back stops at C");
        assertThat(Scene.of(single, flood(4300, 5000, "08:00")).resumes()).isEqualTo("10:00 10:00 10:00");
    }

    @Test
    void sectionHoldsNoMoreTrainsThanItHasBlocks() {
        var queue = railway("A B C D")
                .train("a", "C 08:00, D 08:04")
                .train("b", "B 07:59, C 08:03, D 08:07")
                .train("c", "A 07:57, B 08:01, C 08:05, D 08:09")
                .platforms("B", 1, 0, true);
        assertThat(Scene.of(queue, flood("C", "D", "08:00")).orders())
                .isEqualTo("a stops at C; b stops 1790 m past B toward C; c stops 1580 m past B toward C");
        assertThat(Scene.of(queue.section("B", "C", traits(2, 1)), flood("C", "D", "08:00"))
                        .orders())
                .endsWith("c stops 1790 m past A toward B");
    }

    @Test
    void preferenceIsWorthAKilometreAPoint() {
        assertThat(Scene.of(line.platforms("B", 1, 3, false), flood("D", "E", "08:00"))
                        .orders())
                .isEqualTo("t stops at D");
        assertThat(Scene.of(line.platforms("C", 1, 3, false), flood("D", "E", "08:00"))
                        .orders())
                .isEqualTo("t stops at C");
    }

    @Test
    void noStopStationIsPassedOver() {
        assertThat(Scene.of(line.platforms("D", 1, 0, true), flood("D", "E", "08:00"))
                        .orders())
                .isEqualTo("t stops at C");
    }

    @Test
    void rollingStockSetsTheBrakingDistance() {
        // At 200 m and 20 m/s: 5 s to react and 20² / 2 to brake bring it to 500 m.
        Situation usual = Scene.of(line.build(), "08:00:10", 0, List.of(flood(505, 1500, "08:00")))
                .situation();
        Situation nimble = new Situation(
                usual.network(),
                usual.hazards(),
                usual.trains(),
                usual.now(),
                0,
                new RollingStock(200, 5, 1),
                Map.of());
        assertThat(new Scene(nimble).orders()).isEqualTo("t stops 500 m past A toward B");
    }

    @Test
    void bufferReachesItsDistanceAndLittleMore() {
        Envelope region = TestRailway.point(0, 0).around(20_000);
        for (Place place :
                List.of(TestWindows.box(0, 0, 1000, 1000), new Place.InArea(TestWindows.grid(1000, "x", "..", "x.")))) {
            Forecast forecast = TestWindows.forecast(List.of(TestWindows.window(Kind.FLOOD, place, "08:00", "09:00")));
            Area wide = Buffers.around(List.of(forecast), 300, region)
                    .get(0)
                    .windows()
                    .get(0)
                    .area()
                    .orElseThrow();
            assertThat(wide.contains(TestRailway.point(500, 500))).isTrue();
            for (int degrees = 0; degrees <= 90; degrees += 5) {
                double east = Math.sin(Math.toRadians(degrees));
                double north = Math.cos(Math.toRadians(degrees));
                assertThat(wide.contains(TestRailway.point(1000 + 299 * east, 1000 + 299 * north)))
                        .isTrue();
                assertThat(wide.contains(TestRailway.point(-299 * east, -299 * north)))
                        .isTrue();
                assertThat(wide.contains(TestRailway.point(1000 + 360 * east, 1000 + 360 * north)))
                        .isFalse();
            }
        }
    }
}
