package taihi.scheduling.engine.load;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import taihi.railway.testing.TestRailway;
import taihi.scheduling.engine.Scene;

/** Loads and losses, worked by hand at 50 yen a minute. */
class LoadingTest {
    private static final Pricing HUNDRED = new Pricing(100, 1, 300, 50, CrowdingCurve.DEFAULT);

    private static Scene threeTrains() {
        return new Scene(TestRailway.railway("A B C")
                .train("a", "A 08:10, B 08:15, C 08:20")
                .train("b", "A 08:30, B 08:35, C 08:40")
                .train("c", "A 08:50, B 08:55, C 09:00"));
    }

    private static List<Double> loads(Scene scene, Loading loading, String stop) {
        return Stream.of("a", "b", "c")
                .map(train -> loading.load(scene.visit(train, stop)))
                .toList();
    }

    /** 30 people wait 5 minutes on average and 60 wait 10: 750 minutes. */
    @Test
    void passengersSpreadOverDeparturesByTheGaps() {
        Scene scene = threeTrains();
        Loading loading = Loading.of(scene.demand("A C 08:00 08:30 90"), Pricing.DEFAULT, scene.graph);
        assertThat(loads(scene, loading, "A")).containsExactly(30.0, 60.0, 0.0);
        assertThat(loading.loss().timeYen()).isCloseTo(750 * 50, within(1e-6));
        assertThat(loads(scene, loading.at(scene.delay("a", "A", 600).graph), "A"))
                .containsExactly(60.0, 30.0, 0.0);
    }

    /** Non-stop takes 10 + 5 minutes, and the journey 19. At 125% the curve gives 0.0475, over 15 minutes of running. */
    @Test
    void theThreeLosses() {
        Scene scene = new Scene(TestRailway.railway("A B C")
                .station("X", 3000, 2000)
                .train("a", "A 08:00, B 08:10, C 08:20")
                .train("x", "B 08:14, X 08:19"));
        Loss loss = Loading.of(scene.demand("A X 08:00 1250"), Pricing.DEFAULT, scene.graph)
                .loss();
        assertThat(loss.timeYen()).isCloseTo(1250 * 4 * 50, within(1e-6));
        assertThat(loss.transferYen()).isCloseTo(1250 * 2 * 50, within(1e-6));
        assertThat(loss.crowdingYen()).isCloseTo(0.0475 * 1250 * 15 * 50, within(1e-6));
    }

    @Test
    void theCrowdingCurveGoesOnBeyondItsLastPoint() {
        assertThat(CrowdingCurve.DEFAULT.extraAt(4.5)).isCloseTo(0.505 + 2 * 1.15, within(1e-9));
    }

    /** a takes the 80 for C and 20 for B. b takes the other 60 for B, then 40 of the 70 who came last, and leaves 30 again. */
    @Test
    void aFullTrainLeavesTheLastComersAndSoDoesTheNext() {
        Scene scene = threeTrains();
        Loading loading =
                Loading.of(scene.demand("A B 08:02 80", "A C 08:01 80", "A C 08:03 70"), HUNDRED, scene.graph);
        assertThat(loads(scene, loading, "A")).containsExactly(100.0, 100.0, 30.0);
        assertThat(loads(scene, loading, "B")).containsExactly(80.0, 40.0, 30.0);
        assertThat(loading.leftBehind(scene.visit("a", "A"))).isEqualTo(130);
        assertThat(loading.leftBehind(scene.visit("b", "A"))).isEqualTo(30);
        int minutes = 80 * 9 + 20 * 8 + 60 * 28 + 40 * 27 + 30 * 47;
        assertThat(loading.loss().timeYen()).isCloseTo(minutes * 50, within(1e-6));
    }

    /** Of those spread over 08:00 to 08:10, the first slice of 60 is ahead of the 50 who come at 08:06. */
    @Test
    void thoseWhoComeEvenlyQueueBySlice() {
        Scene scene = threeTrains();
        Loading loading = Loading.of(scene.demand("A C 08:00 08:10 120", "A B 08:06 50"), HUNDRED, scene.graph);
        assertThat(loads(scene, loading, "B")).containsExactly(60.0, 60.0, 0.0);
    }

    /** 600 slices are more than a queue keeps apart. Those for B all came after those for C. */
    @Test
    void aVeryLongQueueKeepsItsOrderAndItsPeople() {
        Scene scene = threeTrains();
        Pricing bySecond = new Pricing(100, 1, 1, 50, CrowdingCurve.DEFAULT);
        Loading loading = Loading.of(scene.demand("A C 07:00 07:05 150", "A B 08:00 08:05 900"), bySecond, scene.graph);
        assertThat(loads(scene, loading, "B")).containsExactly(100.0, 50.0, 0.0);
        assertThat(loading.loss().stranded()).isEqualTo(750);
    }

    @Test
    void thoseOnBoardKeepTheirPlaces() {
        Scene scene = threeTrains();
        Loading loading = Loading.of(scene.demand("A C 08:10 90", "B C 07:00 50"), HUNDRED, scene.graph);
        assertThat(loading.leftBehind(scene.visit("a", "B"))).isEqualTo(40);
    }

    @Test
    void thoseWhomNoTrainTakesAreStranded() {
        Scene scene = threeTrains();
        Loss loss = Loading.of(
                        scene.demand("A C 08:40 130", "A C 08:45 08:55 20", "C A 08:00 5", "B B 08:00 7"),
                        HUNDRED,
                        scene.graph)
                .loss();
        assertThat(loss.arrived()).isEqualTo(100 + 7);
        assertThat(loss.stranded()).isEqualTo(30 + 20 + 5);
        assertThat(loss.strandedYen()).isEqualTo(55 * 24 * 60 * 50);
    }

    @Test
    void anEditLoadsOnlyTheHopsThatItAffects() {
        Scene scene = threeTrains();
        Loading planned =
                Loading.of(scene.demand("A C 08:10 10", "A C 08:30 10", "A C 08:50 10"), HUNDRED, scene.graph);
        assertThat(planned.hopsRedone()).isEqualTo(6);
        assertThat(planned.at(scene.graph).hopsRedone()).isZero();
        assertThat(planned.at(scene.delay("a", "B", 60).graph).hopsRedone()).isEqualTo(2);
    }

    @Test
    void anUnknownStopIsRefusedWithItsRow() {
        assertThatThrownBy(() -> threeTrains().demand("A Z 08:00 1"))
                .hasMessageStartingWith("test: destination \"Z\" is not a stop_id");
    }
}
