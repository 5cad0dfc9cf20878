package taihi.scheduling.engine.typhoon;

import static org.assertj.core.api.Assertions.assertThat;
import static taihi.railway.testing.TestRailway.railway;
import static taihi.scheduling.engine.typhoon.Typhoon.wind;

import org.junit.jupiter.api.Test;
import taihi.railway.testing.TestRailway;
import taihi.railway.testing.TestWindows;

/** A typhoon day keeps to the same track as any other. */
class TrueTrackTest {
    private static String plan(Typhoon typhoon) {
        return typhoon.text(typhoon.plan().plan());
    }

    @Test
    void anInferredTurnbackWaitsForItsTrain() {
        TestRailway line = railway("A B").train("a", "A 08:00, B 08:04").train("back", "B 08:10, A 08:14");
        Typhoon typhoon = Typhoon.of(line, wind("A", "B", "07:00", "08:10")).demand("A B 07:50 100", "B A 07:50 10");
        assertThat(plan(typhoon)).isEqualTo("a A 08:10 B 08:14; back B 08:17 A 08:21");
    }

    @Test
    void noMoreTrainsAreSentToATerminusThanItCanKeepThroughTheStorm() {
        TestRailway line = railway("A B");
        for (int hour = 8; hour <= 10; hour++) {
            line.train("in" + hour, "A " + hour + ":00, B " + hour + ":04");
            line.train("out" + hour, "B " + (hour + 4) + ":00, A " + (hour + 4) + ":04");
        }
        // The timetable itself keeps three trains at B, so that is what it holds. A fourth has no room.
        line.train("in11", "A 12:30, B 12:34").train("out11", "B 15:00, A 15:04");
        for (int hour = 8; hour <= 11; hour++) {
            line.block("in" + hour, "out" + hour);
        }
        Typhoon calm =
                Typhoon.of(line, wind("A", "B", "20:00", "21:00")).maxShift(0).demand("A B 12:00 10");
        assertThat(calm.plan().plan().pieces()).hasSize(8);
        Typhoon longer = Typhoon.of(line, wind("B", "B", "11:00", "12:33"), wind("A", "B", "12:34", "18:00"));
        assertThat(longer.breaches(longer.parse("in8 A 08:00 B; in9 A 09:00 B; in10 A 10:00 B; in11 A 12:30 B")))
                .extracting(breach -> breach.rule().name())
                .containsExactly("PLATFORM");
        assertThat(longer.maxShift(0).demand("A B 12:00 10").plan().plan().pieces())
                .hasSize(3);
    }

    @Test
    void aTrainIsNotHeldAtANoStopStation() {
        TestRailway line =
                railway("A B C").train("a", "A 08:00, B 08:04, C 08:08").platforms("B", 1, 0, true);
        Typhoon typhoon = Typhoon.of(line, wind("B", "C", "07:00", "08:20")).demand("A C 07:50 10");
        assertThat(plan(typhoon)).isEqualTo("a A 08:20 C 08:28");
    }

    /** 250 m are left when the zone starts. They take 36 s at 25 km/h, and would have taken 30. */
    @Test
    void aSlowZoneCostsOnlyTheTimeSpentInIt() {
        TestRailway line = railway("A B").train("a", "A 08:00, B 08:04");
        Typhoon typhoon = Typhoon.of(line, TestWindows.slow(wind("A", "B", "08:03:30", "09:00")));
        assertThat(plan(typhoon.maxShift(1).demand("A B 08:00 10"))).isEqualTo("a A 08:00 B 08:04:06");
    }
}
