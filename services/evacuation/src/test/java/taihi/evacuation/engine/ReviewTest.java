package taihi.evacuation.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static taihi.evacuation.engine.TestTown.text;
import static taihi.evacuation.engine.TestTown.walkFrom;
import static taihi.evacuation.engine.TestTown.water;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import taihi.railway.geo.LatLon;
import taihi.railway.hazard.HazardWindow;
import taihi.railway.street.Way;
import taihi.railway.testing.TestRailway;
import taihi.railway.testing.TestWindows;

/** Walkers were sent 600 m north to the hall. A side street at 200 m leads 500 m east to the school. */
class ReviewTest {
    private final TestTown town = new TestTown()
            .street(0, 0, 0, 200, 0, 400)
            .street(Way.PLAIN.with(Way.Grade.OVERPASS), 0, 400, 0, 500)
            .street(0, 500, 0, 600)
            .street(0, 200, 500, 200)
            .shelter("Hall", 10, 600)
            .shelter("School", 500, 200);
    private List<LatLon> path =
            ((Answer.Route) town.under().route(walkFrom(-10, 0))).trail().path();

    private String at(double east, double north, HazardWindow... windows) {
        Router router = town.under(windows);
        Review review =
                Review.of(router, walkFrom(east, north), path, "Hall", () -> router.route(walkFrom(east, north)));
        return review.verdict() + " " + text(review.answer());
    }

    @Test
    void goodRouteIsKeptEvenWhereAnotherHasBecomeShorter() {
        town.shelter("Annex", 20, 200);
        assertThat(at(3, 100)).isEqualTo("KEPT Hall 513 SAFE");
    }

    @Test
    void waterBehindTheWalkersChangesNothing() {
        assertThat(at(0, 100, water(-50, 0, 50, 50, 1))).isEqualTo("KEPT Hall 510 SAFE");
    }

    @Test
    void waterAheadOrAtTheShelterSendsThemElsewhere() {
        assertThat(at(0, 100, water(-50, 300, 50, 350, "08:12"))).isEqualTo("ROUTE_LOST School 600 SAFE");
        assertThat(at(0, 100, water(-50, 300, 50, 350, 0.1))).isEqualTo("ROUTE_LOST School 600 SAFE");
        assertThat(at(0, 100, water(5, 590, 50, 650, "09:50"))).isEqualTo("SHELTER_LOST School 600 SAFE");
        assertThat(at(0, 100, water(-50, 150, 50, 160, 1))).isEqualTo("ROUTE_LOST CUT_OFF");
    }

    @Test
    void wetRouteIsKeptWhereNoneIsDrierButIsCalledWet() {
        assertThat(at(0, 100, water(-50, 150, 50, 160, 0.1))).isEqualTo("KEPT Hall 510 THROUGH_WATER");
    }

    @Test
    void walkersOnAnOverpassAreNotInTheWaterBelow() {
        assertThat(at(4, 450, water(-50, 430, 50, 470, 1))).isEqualTo("KEPT Hall 164 SAFE");
    }

    @Test
    void strayingAndArrivingAreNoticed() {
        assertThat(at(300, 200)).isEqualTo("OFF_ROUTE School 200 SAFE");
        assertThat(at(5, 600)).isEqualTo("ARRIVED Hall 5 SAFE");
    }

    @Test
    void rainWarningSendsNobodyOutOfADryShelter() {
        HazardWindow rain = HazardWindow.screening(
                TestWindows.box(-50, 550, 50, 650),
                TestRailway.time("09:00"),
                TestRailway.time("10:00"),
                "rain",
                false);
        assertThat(at(5, 600, rain)).isEqualTo("ARRIVED Hall 5 UNCHECKED");
    }

    @Test
    void pathThatIsNotAlongStreetsIsNotKept() {
        path = List.of(TestRailway.point(0, 0), TestRailway.point(500, 200));
        assertThat(at(0, 0)).isEqualTo("OFF_ROUTE Hall 610 SAFE");
    }

    @Test
    void keptRouteCanBeKeptAgainAndAgain() {
        Router router = town.under();
        Random jitter = new Random(1);
        for (int north = 0; north < 570; north += 3) {
            Walk walk = walkFrom(jitter.nextDouble(-15, 15), north);
            Review review = Review.of(router, walk, path, "Hall", () -> router.route(walk));
            assertThat(review.verdict()).as("at %d m", north).isEqualTo(Review.Verdict.KEPT);
            path = ((Answer.Route) review.answer()).trail().path();
        }
    }
}
