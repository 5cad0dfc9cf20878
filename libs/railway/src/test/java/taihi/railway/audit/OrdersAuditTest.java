package taihi.railway.audit;

import static org.assertj.core.api.Assertions.assertThat;
import static taihi.railway.testing.TestRailway.railway;
import static taihi.railway.testing.TestWindows.flood;

import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import taihi.railway.hazard.HazardWindow;
import taihi.railway.network.SectionTraits;
import taihi.railway.network.Structure;
import taihi.railway.testing.TestRailway;

/** Each rule for orders is broken by hand, and found. It is 08:00, and D to E floods from 08:05 until 10:00. */
class OrdersAuditTest {
    private static final HazardWindow FLOOD = flood("D", "E", "08:05");

    private final TestRailway line = railway("A B C D E")
            .train("a", "A 07:55, B 07:59, C 08:03, D 08:07, E 08:11")
            .train("b", "A 07:59, B 08:03, C 08:07, D 08:11, E 08:15");

    private Trains stopped(double a, double b) {
        return new Trains(line, FLOOD).stops("a", a, "10:00").stops("b", b, "10:00");
    }

    @Test
    void soundOrdersPass() {
        assertThat(stopped(6000, 4000).asOrders()).isEmpty();
        assertThat(stopped(5000, 4800).asOrders()).isEmpty();
    }

    @Test
    void runningIntoTheWindow() {
        assertThat(new Trains(line, FLOOD).stops("b", 4000, "10:00").asOrders()).containsExactly("a HAZARD");
    }

    @Test
    void resumingIntoTheWindowOrBehindATrainThatStillStands() {
        assertThat(new Trains(line, FLOOD)
                        .stops("a", 6000, "09:00")
                        .stops("b", 4000, "10:00")
                        .asOrders())
                .containsExactly("a RESUME");
        assertThat(new Trains(line, FLOOD)
                        .stops("a", 6000, "10:30")
                        .stops("b", 4000, "10:00")
                        .asOrders())
                .containsExactly("b RESUME");
    }

    @Test
    void reversingOrStoppingTooSoon() {
        assertThat(stopped(6000, 0).asOrders()).containsExactly("b BRAKING");
        assertThat(stopped(6000, 600).asOrders()).containsExactly("b BRAKING");
    }

    @Test
    void twoTrainsInOnePlace() {
        assertThat(stopped(6000, 6000).asOrders()).containsExactly("b PLATFORM");
        assertThat(stopped(5000, 4801).asOrders()).containsExactly("b BLOCK");
        line.section("C", "D", new SectionTraits(Structure.GROUND, 0, OptionalInt.of(1), 2, false));
        assertThat(stopped(5000, 4800).asOrders()).containsExactly("b BLOCK");
    }

    @Test
    void gettingPastAStoppedTrain() {
        assertThat(stopped(4000, 6000).asOrders()).containsExactly("b OVERTAKING");
    }

    @Test
    void comingToAPlatformThatHasOnlyJustBeenLeft() {
        assertThat(new Trains(line).stops("a", 4000, "08:06").asOrders()).containsExactly("a NEEDLESS_STOP");
        assertThat(new Trains(line).stops("a", 4000, "08:06:01").asOrders())
                .containsExactly("a NEEDLESS_STOP", "b OVERTAKING");
    }

    @Test
    void standingWhereItIsForbidden() {
        line.section("C", "D", Structure.BRIDGE, true);
        assertThat(stopped(5000, 4000).asOrders()).containsExactly("a NO_STOP");
    }

    @Test
    void enteringASingleLineOnWhichATrainStands() {
        line.train("down", "D 08:30, C 08:34, B 08:38, A 08:42").tracks("A", "D", 1);
        assertThat(stopped(4000, 2000).asOrders()).containsExactly("down SINGLE_TRACK");
        assertThat(stopped(4000, 2000).stops("down", 0, "10:00").asOrders()).isEmpty();
    }

    @Test
    void aHeldTripLeftInWater() {
        line.train("late", "D 08:30, E 08:34");
        Trains trains = new Trains(line, flood("D", "D", "09:00")).stops("late", 0, "10:00");
        assertThat(trains.asOrders()).contains("late LEFT");
    }

    @Test
    void runningIntoATerminusThatHeldTripsHaveFilled() {
        line.train("c", "A 08:10, B 08:14, C 08:18, D 08:22, E 08:26")
                .train("a2", "E 08:16, D 08:20, C 08:24, B 08:28, A 08:32")
                .train("b2", "E 08:22, D 08:26, C 08:30, B 08:34, A 08:38");
        Trains trains = new Trains(line, flood("B", "C", "08:20"))
                .stops("a2", 0, "10:00")
                .stops("b2", 0, "10:00");
        assertThat(trains.asOrders()).containsExactly("c PLATFORM");
        assertThat(trains.stops("c", 0, "09:59").asOrders()).contains("c RESUME");
        assertThat(trains.stops("c", 0, "10:00").asOrders()).isEmpty();
    }
}
