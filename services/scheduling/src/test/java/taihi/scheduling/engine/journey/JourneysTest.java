package taihi.scheduling.engine.journey;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import taihi.railway.passenger.TransferRule;
import taihi.railway.testing.TestRailway;
import taihi.scheduling.engine.Scene;
import taihi.scheduling.engine.day.Rules;

/** The choices of section 3.3 of the paper, each worked by hand. A change counts as 2 minutes, and takes at least 1. */
class JourneysTest {
    private static String journey(Scene scene, String from, String to, String time) {
        Hops hops = new Hops(scene.day, Changing.DEFAULT);
        Journeys journeys =
                new Journeys(hops, new Destinations(hops, List.of(scene.names.station(to)))).at(scene.graph);
        return journeys.from(scene.names.station(from), Scene.clock(time), 0).stream()
                .map(ride -> scene.day.run(ride.fromVisit()).name() + " "
                        + scene.day.station(ride.fromVisit()).id() + "-"
                        + scene.day.station(ride.toVisit()).id())
                .collect(Collectors.joining(", "));
    }

    private static String overtaken(String expressArrives) {
        TestRailway line = TestRailway.railway("A B C D")
                .train("local", "A 08:00, B 08:05-08:09, C 08:15, D 08:20")
                .train("fast", "B 08:07, D " + expressArrives);
        return journey(new Scene(line), "A", "D", "08:00");
    }

    @Test
    void aChangeMustSaveItsPenalty() {
        assertThat(overtaken("08:17")).isEqualTo("local A-B, fast B-D");
        assertThat(overtaken("08:19")).isEqualTo("local A-D");
    }

    /** Both cost 20 minutes. */
    @Test
    void atEqualCostTheEarlierArrivalWins() {
        assertThat(overtaken("08:18")).isEqualTo("local A-B, fast B-D");
    }

    @Test
    void thenTheChangeNearestTheDestination() {
        TestRailway line = TestRailway.railway("A B C D")
                .train("short", "A 08:00, B 08:04, C 08:08")
                .train("long", "B 08:20, C 08:24, D 08:28");
        assertThat(journey(new Scene(line), "A", "D", "08:00")).isEqualTo("short A-C, long C-D");
    }

    /** The express leaves later, and is at C first. */
    @Test
    void thenTheTrainThatGetsToTheChangeFirst() {
        TestRailway line = TestRailway.railway("A B C")
                .station("X", 3000, 4000)
                .train("local", "A 08:00, B 08:04-08:09, C 08:13")
                .train("fast", "A 08:03, C 08:09")
                .train("x", "C 08:20, X 08:25");
        assertThat(journey(new Scene(line), "A", "X", "08:00")).isEqualTo("fast A-C, x C-X");
    }

    /** Back to A for the express, or past C with it and back again, would each be quicker. */
    @Test
    void nobodyRidesBackwards() {
        Scene scene = new Scene(TestRailway.railway("A B C D")
                .train("up", "B 08:00, A 08:03")
                .train("fast", "A 08:05, D 08:11")
                .train("up2", "D 08:13, C 08:16")
                .train("local", "A 08:30, B 08:34, C 08:38, D 08:42"));
        assertThat(journey(scene, "B", "D", "08:00")).isEqualTo("local B-D");
        assertThat(journey(scene, "A", "C", "08:00")).isEqualTo("local A-C");
    }

    @Test
    void onALoopEitherWayRoundMayBeBest() {
        Scene scene = new Scene(TestRailway.railway("A B")
                .station("C", 2000, 2000)
                .station("D", 2000, 0)
                .train("inner", "A 08:00, B 08:03, C 08:06, D 08:09, A 08:12")
                .train("outer", "A 08:20, D 08:23, C 08:26, B 08:29, A 08:32"));
        assertThat(journey(scene, "A", "D", "08:00")).isEqualTo("inner A-D");
        assertThat(journey(scene, "A", "D", "08:01")).isEqualTo("outer A-D");
    }

    private static String connecting(TransferRule... rules) {
        TestRailway lines = TestRailway.railway("A B C")
                .station("X", 3000, 2000)
                .train("a", "A 08:00, B 08:05, C 08:10")
                .train("x0", "B 08:05, X 08:10")
                .train("x1", "B 08:07, X 08:12")
                .train("x2", "B 08:15, X 08:20");
        return journey(new Scene(lines, Rules.DEFAULT, rules), "A", "X", "08:00");
    }

    @Test
    void transfersTxtSetsTheTimeForAChange() {
        assertThat(connecting()).isEqualTo("a A-B, x1 B-X");
        assertThat(connecting(new TransferRule("B", "B", TransferRule.Type.TIMED, 0)))
                .isEqualTo("a A-B, x0 B-X");
        assertThat(connecting(new TransferRule("B", "B", TransferRule.Type.LEAST_TIME, 121)))
                .isEqualTo("a A-B, x2 B-X");
        assertThat(connecting(new TransferRule("B", "B", TransferRule.Type.FORBIDDEN, 0)))
                .isEmpty();
    }

    /** 300 m take 5 minutes, and the change 1 more: 08:11. */
    @Test
    void aShortWalkJoinsTwoLines() {
        TestRailway lines = TestRailway.railway("A B C")
                .station("X", 300, 2000)
                .station("Y", 3000, 2000)
                .train("a", "A 08:00, B 08:05, C 08:10")
                .train("x1", "X 08:10, Y 08:15")
                .train("x2", "X 08:11, Y 08:16");
        assertThat(journey(new Scene(lines), "A", "Y", "08:00")).isEqualTo("a A-B, x2 X-Y");
        assertThat(journey(new Scene(lines), "B", "Y", "08:05")).isEqualTo("x1 X-Y");
        assertThat(journey(new Scene(lines), "A", "X", "08:00")).isEqualTo("a A-B");
    }

    @Test
    void platformsOfOneParentAreOneStation() {
        TestRailway lines = TestRailway.railway("A")
                .station("B", 0, 2000)
                .stop("B1", "Upper", "B", 0, 2000)
                .stop("B2", "Lower", "B", 600, 2000)
                .station("X", 3000, 2000)
                .train("a", "A 08:00, B1 08:05")
                .train("x", "B2 08:26, X 08:30");
        assertThat(journey(new Scene(lines), "A", "X", "08:00")).isEqualTo("a A-B, x B-X");
    }
}
