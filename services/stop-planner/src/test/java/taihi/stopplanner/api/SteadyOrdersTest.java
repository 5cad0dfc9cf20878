package taihi.stopplanner.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static taihi.railway.testing.TestRailway.railway;
import static taihi.railway.testing.TestWindows.flood;
import static taihi.stopplanner.api.Day.clock;

import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import taihi.railway.testing.TestRailway;
import taihi.stopplanner.v1.OrderChange;
import taihi.stopplanner.v1.PinState;
import taihi.stopplanner.v1.TrainOrder;

/** Stations are 2 km apart, and a new order must gain 5 km. */
class SteadyOrdersTest {
    private final TestRailway line = railway("A B C D E F G H I")
            .train("a", "B 08:00, C 08:04, D 08:08, E 08:12, F 08:16, G 08:20, H 08:24, I 08:28")
            .train("b", "A 08:00, B 08:04, C 08:08, D 08:12, E 08:16, F 08:20, G 08:24, H 08:28, I 08:32");
    private final Day day = new Day(line).under(flood("D", "E", "08:05"));

    @BeforeEach
    void firstPlan() {
        assertThat(day.plan("08:00")).isEqualTo("a D; b C");
    }

    @Test
    void orderStaysUntilTheGainIsClear() {
        assertThat(day.under(flood("F", "G", "08:05")).plan("08:01")).isEqualTo("a D; b C");
        assertThat(day.last().getChangesList()).isEmpty();
        assertThat(day.order("a").getSinceRevision()).isEqualTo(1);
        assertThat(day.under(flood("G", "H", "08:05")).plan("08:02")).isEqualTo("a G; b F");
        assertThat(day.last().getChangesList())
                .extracting(OrderChange::getOldPlaceId)
                .containsExactlyInAnyOrder("D", "C");
    }

    @Test
    void onlySafetyOrAClearLineChangesAnAcknowledgedOrder() {
        day.acknowledge("a").acknowledge("b");
        assertThat(day.under(flood("G", "H", "08:05")).plan("08:01")).isEqualTo("a D; b C");
        assertThat(day.order("a").hasAcknowledged()).isTrue();
        assertThat(day.under(flood("C", "E", "08:05")).plan("08:02")).isEqualTo("a C; b B");
        assertThat(day.order("a").hasAcknowledged()).isFalse();
        assertThat(day.last().getChangesList()).allMatch(OrderChange::getWasAcknowledged);
        assertThat(day.under().plan("08:03")).isEqualTo("a runs; b runs");
    }

    @Test
    void acknowledgedTrainsStandUntilTheyAreLetGoAndStayLate() {
        day.acknowledge("a").acknowledge("b");
        for (String at : List.of("08:07:59", "08:08:10", "09:00")) {
            assertThat(day.plan(at)).as(at).isEqualTo("a D; b C");
        }
        assertThat(day.under().plan("09:10")).isEqualTo("a runs; b runs");
        assertThat(day.under(flood("G", "H", "09:00")).plan("09:15")).isEqualTo("a G; b F");
        assertThat(clock(day.order("a").getArriveAt())).isEqualTo("09:22");
    }

    @Test
    void trainThatHasItsOrderNeedsNoRoomToBeginBraking() {
        Day express = new Day(railway("A B C D").train("x", "A 08:00, B, C, D 08:05")).under(flood("C", "D", "08:00"));
        assertThat(express.plan("08:00")).isEqualTo("x C");
        // It reaches C at 08:03:20, at 20 m/s. To brake takes 286 m, or 14 s at that speed, and to react 20 s.
        assertThat(clock(express.order("x").getGiveBy())).isEqualTo("08:02:45");
        assertThat(express.order("x").getSecondsLeft()).isEqualTo(165);
        assertThat(express.plan("08:02:45")).isEqualTo("x C");
        assertThat(express.acknowledge("x").plan("08:03:15")).isEqualTo("x C");
    }

    @Test
    void trainThatIsSeenBeyondItsPlaceIsNotTakenToHaveObeyed() {
        day.acknowledge("b").under(flood("G", "H", "08:05")).hears("08:13", Day.seen("b", 6500));
        assertThat(day.plan("08:13")).isEqualTo("a G; b F");
    }

    @Test
    void othersArePlannedRoundAPinUntilItIsTakenOut() {
        assertThat(day.pin("08:00", "a", "C").plan("08:00")).isEqualTo("a C; b B");
        assertThat(day.order("a").getPin().getState()).isEqualTo(PinState.PIN_STATE_KEPT);
        assertThat(day.obeyed().under().plan("08:30")).isEqualTo("a C; b B");
        assertThat(day.last().getTrainsList()).noneMatch(TrainOrder::hasResumeAt);
        assertThat(day.unpin().plan("08:31")).isEqualTo("a runs; b runs");
    }

    @Test
    void pinHoldsButWarnsWhenWaterWillReachIt() {
        day.pin("08:00", "a", "C").under(flood("C", "C", "08:30"));
        assertThat(day.plan("08:00")).isEqualTo("a C, exposed; b B");
        assertThat(day.warnings()).containsExactly("PIN_UNSAFE");
        assertThat(day.order("a").getPassengersLeave()).isTrue();
        assertThat(day.order("b").getPassengersLeave()).isFalse();
    }

    @Test
    void pinWarnsWhenItTrapsAnotherTrain() {
        day.pin("08:00", "a", "C").under(flood(-500, 3790, "08:30"));
        assertThat(day.plan("08:00")).startsWith("a C; b ").endsWith("exposed");
        assertThat(day.last().getWarnings(0).getMessage())
                .isEqualTo("The pin of a at C is unsafe: it leaves b exposed.");
    }

    @Test
    void pinNeverSendsATrainIntoWaterOrThroughAnother() {
        assertThat(day.pin("08:00", "a", "F").pin("08:00", "b", "D").plan("08:00"))
                .isEqualTo("a D; b C");
        assertThat(day.warnings()).containsExactly("PIN_NOT_KEPT", "PIN_NOT_KEPT");
    }

    @Test
    void pinOffTheTrainsWayIsRefused() {
        assertThatThrownBy(() -> day.pin("08:05", "a", "A"))
                .hasMessageContaining("not a stop_id or crossing_id on the way of a");
        assertThatThrownBy(() -> day.pin("08:05", "a", "C")).hasMessage("a has passed C");
        assertThatThrownBy(() -> day.pin("08:05", "z", "C")).hasMessageContaining("no train of the plan");
    }

    @Test
    void planNamesTheFirstTrainHitAndEachOrderItsHazard() {
        assertThat(day.last().getFirstHit().getTripId()).isEqualTo("a");
        assertThat(day.last().getFirstHit().getMeeting().getWhere()).isEqualTo("between D and E");
        assertThat(clock(day.order("b").getHazard().getAt())).isEqualTo("08:12");
        assertThat(day.order("b").getWaitsForTrainId()).isEqualTo(day.order("a").getTrainId());
    }

    @Test
    void screeningStopsTrainsAndSaysWhatItIs() {
        day.under(taihi.railway.hazard.HazardWindow.screening(
                new taihi.railway.hazard.Place.OnTrack("D", "E"),
                TestRailway.time("08:05"),
                TestRailway.time("10:00"),
                "rain",
                false));
        assertThat(day.plan("08:00")).isEqualTo("a D; b C");
        assertThat(day.order("a").getReason()).contains("rain screening");
    }
}
