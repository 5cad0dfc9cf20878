package taihi.scheduling.engine.typhoon;

import static org.assertj.core.api.Assertions.assertThat;
import static taihi.railway.testing.TestRailway.railway;
import static taihi.scheduling.engine.typhoon.Typhoon.wind;

import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import taihi.railway.hazard.HazardWindow;
import taihi.railway.hazard.Kind;
import taihi.railway.hazard.Place;
import taihi.railway.network.Structure;
import taihi.railway.testing.TestRailway;
import taihi.railway.testing.TestWindows;
import taihi.scheduling.engine.typhoon.search.Baselines;

class TyphoonPlannerTest {
    private static final String OUT = "A 08:00, B 08:04, C 08:08, D 08:12";

    private static void assertPlan(Typhoon typhoon, String text) {
        TyphoonPlanner.Result result = typhoon.plan();
        assertThat(typhoon.text(result.plan())).isEqualTo(text);
        assertThat(result.standing().isOptimal()).isTrue();
    }

    @Test
    void trainLeavesEarlyAndArrivesJustAsTheWindowStarts() {
        assertPlan(
                Typhoon.of(railway("A B C D").train("a", OUT), wind("C", "D", "08:10", "12:00"))
                        .demand("A D 07:58 10"),
                "a A 07:58 D 08:10");
    }

    @Test
    void trainThatNobodyTakesRunsAsPlanned() {
        TestRailway line = railway("A B C D").train("a", OUT).train("b", "D 06:00, C 06:04, B 06:08, A 06:12");
        assertPlan(
                Typhoon.of(line, wind("C", "D", "09:00", "12:00")).demand("A D 08:00 10"),
                "a A 08:00 D 08:12; b D 06:00 A 06:12");
    }

    @Test
    void trainIsHeldThroughAShortWindow() {
        Typhoon typhoon = Typhoon.of(
                railway("A B C D").train("a", OUT), wind("C", "D", "08:00", "08:20"), wind("A", "B", "08:04", "12:00"));
        assertPlan(typhoon.demand("A D 08:00 10", "A C 08:00 10"), "a A 08:00 C 08:08-08:20 D 08:24");
    }

    @Test
    void groupSettlesForAnotherStationAtItsCost() {
        Typhoon typhoon = Typhoon.of(railway("A B C D").train("a", OUT), wind("C", "D", "06:00", "12:00"))
                .demand("A D 08:00 10|C 5000|B 5300");
        assertPlan(typhoon, "a A 08:00 C 08:08");
        assertThat(typhoon.plan().standing().objective()).isEqualTo(10 * (480 + 5000));
    }

    @Test
    void followerEndsBehindAStandingTrainUnlessThereIsASecondPlatform() {
        Supplier<TestRailway> line =
                () -> railway("A B C D").train("a", OUT).train("b", "A 08:10, B 08:14, C 08:18, D 08:22");
        String[] demand = {"A C 08:00 20", "A C 08:10 10|B 100"};
        HazardWindow storm = wind("C", "D", "06:00", "12:00");
        assertPlan(Typhoon.of(line.get(), storm).maxShift(0).demand(demand), "a A 08:00 C 08:08; b A 08:10 B 08:14");
        assertPlan(
                Typhoon.of(line.get().platforms("C", 2), storm).maxShift(0).demand("A C 08:00 20", "A C 08:10 10"),
                "a A 08:00 C 08:08; b A 08:10 C 08:18");
    }

    @Test
    void shelteredPartKeepsRunningOnlyWhereATrainCanTurn() {
        Supplier<TestRailway> line =
                () -> railway("A B C D").train("a", OUT).train("b", "D 08:10, C 08:14, B 08:18, A 08:22");
        String[] demand = {"A C 08:00 10", "C A 08:14 10"};
        HazardWindow storm = wind("C", "D", "06:00", "12:00");
        assertPlan(
                Typhoon.of(line.get().turnback("C", 1), storm).demand(demand), "a A 08:00 C 08:08 > b C 08:14 A 08:22");
        assertPlan(Typhoon.of(line.get(), storm).demand(demand), "a A 08:00 C 08:08");
    }

    @Test
    void tripRunsOnBothSidesOfAClosure() {
        TestRailway line = railway("A B C D")
                .train("a", OUT)
                .train("b", "D 08:00, C 08:04, B 08:08, A 08:12")
                .turnback("B", 1)
                .turnback("C", 1);
        assertPlan(
                Typhoon.of(line, wind("B", "C", "06:00", "12:00"))
                        .demand("A B 08:00 1", "B A 08:08 1", "D C 08:00 1", "C D 08:08 1"),
                "a A 08:00 B 08:04 > b B 08:08 A 08:12; b D 08:00 C 08:04 > a C 08:08 D 08:12");
    }

    @Test
    void aStationThatATunnelSharesWithASurfaceLineIsInTheWind() {
        TestRailway lines = railway("A B C")
                .station("X", -2000, 2000)
                .station("Y", 2000, 2000)
                .train("above", "A 08:00, B 08:04, C 08:08")
                .train("below", "X 08:00, B 08:04, Y 08:08")
                .section("X", "Y", Structure.TUNNEL, false);
        Typhoon typhoon = Typhoon.of(lines, wind("A", "C", "06:00", "12:00"), wind("X", "Y", "06:00", "12:00"));
        assertPlan(typhoon.demand("X Y 08:00 1", "A C 08:00 1"), "");
        Typhoon underground =
                Typhoon.of(lines.section("A", "C", Structure.TUNNEL, false), wind("X", "Y", "06:00", "12:00"));
        assertPlan(underground.demand("X Y 08:00 1"), "above A 08:00 C 08:08; below X 08:00 Y 08:08");
    }

    @Test
    void trainsKeepInsideATunnelsMouthsUnderAWindowOverTheWholeLine() {
        TestRailway line = railway("A B C D E F")
                .train("a", "A 07:56, B 08:00, C 08:04, D 08:08, E 08:12, F 08:16")
                .train("b", "F 08:06, E 08:10, D 08:14, C 08:18, B 08:22, A 08:26")
                .section("B", "E", Structure.TUNNEL, false)
                .turnback("C", 1)
                .turnback("D", 1);
        assertPlan(
                Typhoon.of(line, wind("A", "F", "08:02", "12:00")).demand("A D 07:56 1", "D C 08:14 1", "D B 08:14 1"),
                "a A 07:56 D 08:08 > b D 08:14 C 08:18");
    }

    @Test
    void trainThatCannotFinishAndCarriesNobodyStaysInItsDepot() {
        TestRailway line = railway("A B C D").train("a", OUT).train("b", "A 07:00, B 07:04, C 07:08, D 07:12");
        assertPlan(Typhoon.of(line, wind("C", "D", "07:20", "12:00")).demand("A D 07:00 1"), "b A 07:00 D 07:12");
    }

    @Test
    void serviceStartsAgainAfterTheStormAndAStandingTrainHasGoneByThen() {
        TestRailway line = railway("A B C D").train("a", OUT).train("b", "A 11:45, B 11:49, C 11:53, D 11:57");
        Typhoon typhoon = Typhoon.of(line, wind("C", "D", "06:00", "12:00")).demand("A C 08:00 10", "A D 11:53 10");
        assertPlan(typhoon, "a A 08:00 C 08:08; b A 11:53 D 12:05");
    }

    @Test
    void noTrainStandsWhereWaterWillCome() {
        HazardWindow water = TestWindows.window(Kind.FLOOD, new Place.OnTrack("C", "C"), "10:00", "11:00");
        Typhoon typhoon = Typhoon.of(railway("A B C D").train("a", OUT), wind("C", "D", "06:00", "12:00"), water);
        assertPlan(typhoon.demand("A C 08:00 10|B 900"), "a A 08:00 B 08:04");
    }

    @Test
    void sameSeedAndWorkLimitGiveTheSamePlan() {
        Typhoon typhoon = RandomTyphoons.busy(3, 220);
        TyphoonPlanner.Result first = typhoon.plan(0, 600);
        assertThat(first.standing().work()).isEqualTo(600);
        assertThat(first.standing().objective())
                .isLessThan(typhoon.price(first.baselines().endAtLastSafe()));
        assertThat(typhoon.text(typhoon.plan(0, 600).plan())).isEqualTo(typhoon.text(first.plan()));
    }

    @Test
    void todaysPlansKeepThePlatformRules() {
        TestRailway line = railway("A B C D")
                .train("a", OUT)
                .train("b", "A 08:10, B 08:14, C 08:18, D 08:22")
                .train("c", "A 08:20, B 08:24, C 08:28, D 08:32")
                .train("early", "A 07:00, B 07:04, C 07:08, D 07:12");
        Typhoon typhoon = Typhoon.of(line, wind("C", "D", "08:00", "12:00"));
        Baselines today = Baselines.of(typhoon.stormDay(), 0);
        assertThat(typhoon.text(today.cancelUnfinished())).isEqualTo("early A 07:00 D 07:12");
        assertThat(typhoon.text(today.endAtLastSafe()))
                .isEqualTo("a A 08:00 C 08:08; b A 08:10 B 08:14; early A 07:00 D 07:12");
    }
}
