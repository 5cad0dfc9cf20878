package taihi.evacuation.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static taihi.railway.testing.TestRailway.point;
import static taihi.railway.testing.TestWindows.box;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import taihi.railway.geo.LatLon;
import taihi.railway.hazard.Depth;
import taihi.railway.hazard.Forecast;
import taihi.railway.hazard.HazardWindow;
import taihi.railway.hazard.Kind;
import taihi.railway.hazard.Place;
import taihi.railway.hazard.Subject;
import taihi.railway.street.Shelter;
import taihi.railway.street.StreetMap;
import taihi.railway.street.Way;
import taihi.railway.testing.TestRailway;
import taihi.railway.testing.TestWindows;

/**
 * A square of streets with sides of 400 m, walked from its south-west corner at 08:00 and 1 m/s. The shelter Near is
 * 300 m up the west side, and Far is at the north-east corner.
 */
class RouterTest {
    private static final StreetMap SQUARE = new StreetMap(
            List.of(point(0, 0), point(0, 400), point(400, 400), point(400, 0)),
            IntStream.range(0, 4)
                    .mapToObj(i -> new StreetMap.Street(i, (i + 1) % 4, Way.PLAIN))
                    .toList());
    private static final Place WEST_SIDE = box(-20, 100, 20, 200);
    private static final Place SOUTH_SIDE = box(100, -20, 200, 20);

    private List<Shelter> shelters = List.of(
            shelter("Near", 0, 300, Shelter.FloodRating.FIT, ""),
            shelter("Far", 400, 400, Shelter.FloodRating.FIT, ""));
    private LatLon from = point(0, 0);

    private static Shelter shelter(String name, double east, double north, Shelter.FloodRating rating, String keptFor) {
        return new Shelter(name, point(east, north), rating, keptFor);
    }

    private static HazardWindow flood(Place place, String start) {
        return TestWindows.window(Kind.FLOOD, place, start, "23:00");
    }

    private String walk(HazardWindow... windows) {
        return walk(TestWindows.forecast(List.of(windows)));
    }

    private String walk(Forecast forecast) {
        Answer answer = new Router(new Town(SQUARE, shelters), List.of(forecast))
                .route(new Walk(from, TestRailway.time("08:00"), 1, 600));
        return answer instanceof Answer.Route route
                ? route.shelter().name() + " " + Math.round(route.metres()) + " " + route.safety()
                : ((Answer.NoRoute) answer).obstacle().name();
    }

    @Test
    void nearestShelterIsByStreetAndCountsTheWayToTheStreet() {
        assertThat(walk()).isEqualTo("Near 300 SAFE");
        from = point(-30, 100);
        assertThat(walk()).isEqualTo("Near 230 SAFE");
    }

    @Test
    void streetMustBeLeftAMarginBeforeItsWater() {
        assertThat(walk(flood(WEST_SIDE, "08:15:01"))).isEqualTo("Near 300 SAFE");
        assertThat(walk(flood(WEST_SIDE, "08:11"))).isEqualTo("Far 800 SAFE");
    }

    @Test
    void shelterMustStayDryThroughEveryKnownWindow() {
        assertThat(walk(flood(box(-20, 280, 20, 320), "22:00"))).isEqualTo("Far 800 SAFE");
        assertThat(walk(flood(box(-20, 280, 420, 420), "22:00"))).isEqualTo("NO_DRY_SHELTER");
    }

    @Test
    void windAndPastWaterCloseNoStreet() {
        assertThat(walk(
                        TestWindows.window(Kind.GUST, WEST_SIDE, "07:00", "09:00"),
                        TestWindows.window(Kind.FLOOD, WEST_SIDE, "07:00", "08:00")))
                .isEqualTo("Near 300 SAFE");
    }

    @Test
    void onlyShallowWaterIsWadedAndThatIsNeverCalledSafe() {
        HazardWindow south = flood(SOUTH_SIDE, "07:00");
        HazardWindow west = flood(WEST_SIDE, "07:00");
        assertThat(walk(south, TestWindows.deep(west, Depth.of(0.3)))).isEqualTo("Near 300 THROUGH_WATER");
        assertThat(walk(south, TestWindows.deep(west, new Depth(0, 0.5)))).isEqualTo("Near 300 THROUGH_WATER");
        assertThat(walk(south, TestWindows.deep(west, Depth.of(0.5)))).isEqualTo("CUT_OFF");
        assertThat(walk(south, west)).as("an unknown depth").isEqualTo("CUT_OFF");
    }

    @Test
    void waterBetweenTheStartAndTheStreetCounts() {
        from = point(-100, 0);
        assertThat(walk(flood(box(-60, -50, -40, 50), "07:00"))).isEqualTo("CUT_OFF");
    }

    @Test
    void cellsWithoutDataAreAvoidedOrElseOwnedUpTo() {
        assertThat(walk(TestWindows.forecast(List.of(), TestWindows.grid(150, "k", "kkk", "kk?", "kkk"))))
                .isEqualTo("Near 300 SAFE");
        from = point(400, 100);
        assertThat(walk(TestWindows.forecast(List.of(), TestWindows.grid(150, "k", "kkk", "kk?", "kkk"))))
                .isEqualTo("Near 800 SAFE");
        assertThat(walk(TestWindows.forecast(List.of(), TestWindows.grid(150, "k", "???", "???", "???"))))
                .isEqualTo("Far 300 UNCHECKED");
    }

    @Test
    void forecastOfWindSaysNothingOfWater() {
        Router router = new Router(
                new Town(SQUARE, shelters),
                List.of(TestWindows.forecast(List.of()).about(Subject.STORM)));
        assertThat(router.ground().survey().covers(from)).isFalse();
    }

    @Test
    void unfitAndReservedSheltersAreNotOffered() {
        shelters = List.of(
                shelter("Park", 0, 100, Shelter.FloodRating.UNFIT, ""),
                shelter("Home", 0, 200, Shelter.FloodRating.FIT, "the elderly"));
        assertThat(walk()).isEqualTo("NO_FIT_SHELTER");
    }

    @Test
    void startOffTheMapIsNotMovedOntoIt() {
        from = point(-260, 0);
        assertThat(walk()).isEqualTo("OFF_MAP");
    }
}
