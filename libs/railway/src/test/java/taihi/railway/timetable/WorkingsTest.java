package taihi.railway.timetable;

import static org.assertj.core.api.Assertions.assertThat;
import static taihi.railway.testing.TestRailway.railway;

import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import taihi.railway.Seconds;
import taihi.railway.testing.TestRailway;

class WorkingsTest {
    private final TestRailway line = railway("A B C D").train("in", "A 08:00, B 08:04, C 08:08");

    private String links() {
        Timetable timetable = line.build().timetable();
        return timetable.trips().stream()
                .flatMap(trip -> timetable.workings(TestRailway.DAY).after(trip).stream())
                .map(link ->
                        link.from().id() + " " + link.kind() + " " + link.to().id() + (link.inferred() ? "?" : ""))
                .collect(Collectors.joining(", "));
    }

    @Test
    void arrivalRunsThroughRatherThanTurnsBack() {
        line.train("back", "C 08:10, B 08:14").train("on", "C 08:11, D 08:15");
        assertThat(links()).isEqualTo("in THROUGH on?");
    }

    @Test
    void trainRunsThroughOntoAnotherLinesStopAtTheSameSpot() {
        line.station("C2", 10, 4000).station("Far", 500, 4000);
        line.train("other", "Far 08:08, D 08:12").train("on", "C2 08:09, D 08:13");
        assertThat(links()).isEqualTo("in THROUGH on?");
    }

    @Test
    void trainsTurnBackInTheOrderThatTheyCame() {
        line.train("in2", "A 08:05, B 08:09, C 08:13")
                .train("tooSoon", "C 08:08:30, B 08:12")
                .train("out", "C 08:16, B 08:20")
                .train("out2", "C 08:21, B 08:25");
        assertThat(links()).isEqualTo("in TURNBACK out?, in2 TURNBACK out2?");
    }

    @Test
    void trainIsNotTakenToWaitForHours() {
        line.train("back", "C 10:00, B 10:04").train("on", "C 08:20, D 08:24");
        assertThat(links()).isEmpty();
    }

    @Test
    void blockOutranksInference() {
        line.train("on", "C 08:09, D 08:13").train("back", "C 10:00, B 10:04").train("last", "D 11:00, C 11:04");
        line.block("in", "back", "last");
        assertThat(links()).isEqualTo("in TURNBACK back, back ELSEWHERE last");
    }

    @Test
    void runIsFoundByItsId() {
        Timetable timetable = line.build().timetable();
        assertThat(timetable
                        .run("in@2026-09-08T08:00:00")
                        .orElseThrow()
                        .timeline()
                        .end())
                .isEqualTo(Seconds.of(TestRailway.time("08:08")));
        assertThat(timetable.run("in@2026-09-08T08:01:00")).isEmpty();
        assertThat(timetable.run("in@2026-13-08T08:00:00")).isEmpty();
    }
}
