package taihi.railway.timetable;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalTime;
import org.junit.jupiter.api.Test;
import taihi.railway.testing.TestRailway;

/** Route r comes from A in the south, and route s from Z in the north. Both end at H, every 20 minutes. */
class ThroughRunningTest {
    private static final int ROUNDS = 12;

    private final TestRailway line = new TestRailway()
            .station("A", 0, 0)
            .station("H", 0, 3000)
            .stop("H1", "H 1", "H", 0, 3000)
            .stop("H2", "H 2", "H", 10, 3000)
            .station("Z", 0, 6000);

    /** Each train into H is followed by one out on the other route, so many minutes later. */
    private void timetable(String rStop, String sStop, int haltMinutes, int sType) {
        for (int i = 0; i < ROUNDS; i++) {
            LocalTime north = LocalTime.of(8, 0).plusMinutes(20L * i);
            LocalTime south = north.plusMinutes(7);
            train("rIn" + i, "A", north.minusMinutes(4), rStop, 2);
            train("sOut" + i, sStop, north.plusMinutes(haltMinutes), "Z", sType);
            train("sIn" + i, "Z", south.minusMinutes(4), sStop, sType);
            train("rOut" + i, rStop, south.plusMinutes(haltMinutes), "A", 2);
        }
    }

    private void train(String id, String from, LocalTime leaves, String to, int routeType) {
        line.train(id, from + " " + leaves + ", " + to + " " + leaves.plusMinutes(4))
                .route(id.substring(0, 1), routeType, id);
    }

    private String afterFourthArrival() {
        Timetable timetable = line.build().timetable();
        Workings.Link link = timetable
                .workings(TestRailway.DAY)
                .after(timetable.trips("rIn3").get(0))
                .orElseThrow();
        return link.kind() + " " + link.to().id();
    }

    @Test
    void shortHaltAtOneStopIsAThroughRunEvenIntoASubway() {
        timetable("H", "H", 1, 1);
        assertThat(afterFourthArrival()).isEqualTo("THROUGH sOut3");
    }

    @Test
    void linesThatTurnBackWithTimeToChangeOnlyConnect() {
        timetable("H", "H", 3, 2);
        assertThat(afterFourthArrival()).isEqualTo("TURNBACK rOut3");
    }

    @Test
    void linesThatTurnBackAtPlatformsOfTheirOwnOnlyConnect() {
        timetable("H1", "H2", 1, 2);
        assertThat(afterFourthArrival()).isEqualTo("TURNBACK rOut3");
    }

    @Test
    void linesThatTurnBackWhereAChangeTakesTimeOnlyConnect() {
        timetable("H", "H", 1, 2);
        line.transfer("H", "H", 300);
        assertThat(afterFourthArrival()).isEqualTo("TURNBACK rOut3");
    }

    @Test
    void trainNeverRunsOntoAMonorail() {
        timetable("H", "H", 1, 12);
        line.signed("101", "", "rIn3", "sOut3");
        assertThat(afterFourthArrival()).isEqualTo("TURNBACK rOut3");
    }

    @Test
    void trainNumberOutranksTheSignsOfAConnection() {
        timetable("H1", "H2", 3, 2);
        line.signed("101M", "", "rIn3", "sOut3");
        assertThat(afterFourthArrival()).isEqualTo("THROUGH sOut3");
    }

    @Test
    void digitsThatTwoLinesShareOnceAreChance() {
        timetable("H1", "H2", 3, 2);
        line.signed("901G", "", "rIn3").signed("901T", "", "sOut3");
        assertThat(afterFourthArrival()).isEqualTo("TURNBACK rOut3");
    }

    @Test
    void trainSignedForTheOtherLinesEndRunsThrough() {
        timetable("H1", "H2", 3, 2);
        line.signed("", "Z", "rIn3");
        assertThat(afterFourthArrival()).isEqualTo("THROUGH sOut3");
    }

    @Test
    void trainSignedForAPlaceOffTheFeedDoesNot() {
        timetable("H", "H", 1, 2);
        for (int i = 0; i < ROUNDS; i++) {
            line.signed("", "off the map", "rIn" + i).signed("", "Z", "sOut" + i);
        }
        assertThat(afterFourthArrival()).isEqualTo("TURNBACK rOut3");
    }
}
