package taihi.stopplanner.api;

import static org.assertj.core.api.Assertions.assertThat;
import static taihi.railway.testing.TestRailway.railway;
import static taihi.railway.testing.TestWindows.flood;
import static taihi.stopplanner.api.Day.clock;

import org.junit.jupiter.api.Test;
import taihi.railway.testing.TestRailway;

/** A train does not vanish when its trip ends. */
class NextTripTest {
    private final TestRailway line = railway("A B C D E F").train("in", "A 08:00, B 08:04, C 08:08");

    private void runsThrough() {
        line.train("on", "C 08:09, D 08:13, E 08:17, F 08:21");
    }

    @Test
    void throughTrainIsStoppedOnItsNextTrip() {
        runsThrough();
        Day day = new Day(line).under(flood(7000, 7500, "08:00"));
        assertThat(day.plan("08:01")).isEqualTo("in runs; on D");
        assertThat(day.order("in").getReason()).contains("must then stop as on at D");
        assertThat(day.order("in").getNext().getInferred()).isTrue();
        assertThat(day.order("on").getWorkedByTrainId())
                .isEqualTo(day.order("in").getTrainId());
        assertThat(day.order("on").getPosition()).isEqualTo(day.order("in").getPosition());
    }

    @Test
    void throughTrainsQueueAcrossTheBorder() {
        runsThrough();
        line.train("in2", "A 07:56, B 08:00, C 08:04").train("on2", "C 08:05, D 08:09, E 08:13, F 08:17");
        Day day = new Day(line).under(flood("C", "D", "08:00"));
        assertThat(day.plan("08:01")).isEqualTo("in B; in2 runs; on holds; on2 C");
        assertThat(clock(day.order("on").getResumeAt())).isEqualTo("10:05");
    }

    @Test
    void throughTrainStandsAtTheBorderBetweenItsTrips() {
        runsThrough();
        assertThat(new Day(line).under(flood("C", "D", "08:00")).plan("08:08:30"))
                .isEqualTo("on C");
    }

    @Test
    void delayIsCarriedIntoTheNextTrip() {
        runsThrough();
        Day day = new Day(line).under(flood(7000, 7500, "08:20"));
        assertThat(day.plan("08:05")).isEqualTo("in runs; on runs");
        assertThat(day.hears("08:22", Day.late("in", 1200)).plan("08:22")).isEqualTo("in runs; on D");
        assertThat(day.hears("08:27", Day.late("in", 1200)).plan("08:30")).isEqualTo("on D");
    }

    @Test
    void trainStopsShortOfATerminusThatFloodsBeforeItCanTurnBack() {
        line.train("back", "C 08:20, B 08:24, A 08:28");
        Day day = new Day(line).under(flood("C", "C", "08:15"));
        assertThat(day.plan("08:01")).isEqualTo("back holds; in B");
        assertThat(day.order("in").getReason()).startsWith("Would be left in flood at C at 08:15:00.");
        assertThat(day.under(flood("C", "C", "08:25")).plan("08:01")).isEqualTo("back runs; in runs");
        assertThat(day.order("in").hasLeftIn()).isFalse();
    }

    @Test
    void stayLastsForAsLongAsTheNextTripIsHeld() {
        line.train("back", "C 08:20, B 08:24, A 08:28");
        assertThat(new Day(line)
                        .under(flood("C", "C", "09:00"), flood(500, 900, "08:10"))
                        .plan("08:01"))
                .isEqualTo("back holds; in B");
    }

    @Test
    void passengersAreNotLeftOnOpenLineToSaveAnEmptyTrain() {
        line.train("back", "C 08:20, B 08:24, A 08:28");
        Day day = new Day(line).under(flood("C", "C", "08:15"));
        assertThat(day.plan("08:05")).isEqualTo("back holds, exposed; in runs");
        assertThat(clock(day.order("in").getLeftIn().getAt())).isEqualTo("08:15");
    }

    @Test
    void trainWithNoNextTripIsFlaggedWhereItEnds() {
        Day day = new Day(line).under(flood("C", "C", "09:00"));
        assertThat(day.plan("08:01")).isEqualTo("in runs");
        assertThat(day.order("in").getReason())
                .isEqualTo("Its train is not known to leave its last station before flood at C at 09:00:00.");
        assertThat(day.warnings()).containsExactly("TRAINS_LEFT");
    }

    @Test
    void heldTrainIsExposedWhereItsOriginFloods() {
        assertThat(new Day(line).under(flood("B", "C", "07:00")).plan("07:50")).isEqualTo("in holds");
        assertThat(new Day(line)
                        .under(flood("B", "C", "07:00"), flood("A", "A", "09:00"))
                        .plan("07:50"))
                .isEqualTo("in holds, exposed");
    }
}
