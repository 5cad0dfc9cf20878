package taihi.evacuation.engine.water;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static taihi.railway.testing.TestRailway.point;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Coordinate;
import taihi.evacuation.engine.RandomTown;
import taihi.railway.geo.Area;
import taihi.railway.geo.LatLon;
import taihi.railway.geo.PolygonArea;
import taihi.railway.geo.Span;
import taihi.railway.testing.TestWindows;

/** The quick cuts against the areas' own, on polygons that cross themselves and lines that run along their sides. */
class ShoreTwinTest {
    private static LatLon somewhere(Random random, boolean onLattice) {
        return onLattice
                ? point(random.nextInt(11) * 100, random.nextInt(11) * 100)
                : point(random.nextDouble(1000), random.nextDouble(1000));
    }

    private static Area area(Random random, boolean onLattice) {
        if (random.nextInt(4) == 0) {
            return TestWindows.grid(
                    100,
                    "1",
                    Stream.generate(() -> Integer.toBinaryString(256 + random.nextInt(256)))
                            .limit(8)
                            .toArray(String[]::new));
        }
        return new PolygonArea(Stream.generate(
                        () -> new PolygonArea.Shape(Stream.generate(() -> ring(random, onLattice))
                                .limit(onLattice ? 1 : random.nextInt(1, 3))
                                .toList()))
                .limit(random.nextInt(1, 3))
                .toList());
    }

    /** Never flat, since the slow cut is not exact on those. */
    private static List<LatLon> ring(Random random, boolean onLattice) {
        List<LatLon> corners = new ArrayList<>(Stream.generate(() -> somewhere(random, onLattice))
                .limit(random.nextInt(3, 7))
                .toList());
        corners.add(corners.get(0));
        double area = org.locationtech.jts.algorithm.Area.ofRing(corners.stream()
                .map(corner -> new Coordinate(corner.lon(), corner.lat()))
                .toArray(Coordinate[]::new));
        return area > 1e-9 ? corners : ring(random, onLattice);
    }

    @Test
    void sideThatARepairHasMovedIsStillCut() {
        Area crossed = new PolygonArea(List.of(new PolygonArea.Shape(List.of(List.of(
                point(900, 200),
                point(500, 500),
                point(800, 900),
                point(500, 200),
                point(900, 900),
                point(200, 200),
                point(900, 200))))));
        assertThat(share(Shore.of(crossed, point(-1, -1).boxWith(point(1001, 1001)))
                        .partsOf(point(700, 0), point(300, 700))))
                .isCloseTo(7.0 / 11 - 2.0 / 7, within(1e-4));
    }

    @Test
    void polygonSquashedFlatStillStopsAStreet() {
        Area flat = PolygonArea.rectangle(
                point(0, 100).lat(),
                point(0, 100).lon(),
                point(0, 100).lat(),
                point(500, 100).lon());
        assertThat(Shore.of(flat, point(-1, -1).boxWith(point(1001, 1001))).partsOf(point(200, 0), point(200, 300)))
                .isNotEmpty();
    }

    private static double share(List<Span> parts) {
        return parts.stream().mapToDouble(part -> part.to() - part.from()).sum();
    }

    @Test
    void shoreMissesNoWaterAndFindsAsMuch() {
        for (int seed = 0; seed < RandomTown.SEEDS; seed++) {
            Random random = new Random(seed * 107L);
            boolean onLattice = seed % 3 == 0;
            Area area = area(random, onLattice);
            Shore shore = Shore.of(area, point(-1, -1).boxWith(point(1001, 1001)));
            for (int i = 0; i < 30; i++) {
                LatLon a = somewhere(random, onLattice);
                LatLon b = a.toward(
                        somewhere(random, onLattice), List.of(0.0, 0.02, 1.0).get(i % 3));
                List<Span> slow = area.partsOf(a, b);
                List<Span> quick = shore.partsOf(a, b);
                assertThat(share(quick)).as("seed %d, line %d", seed, i).isCloseTo(share(slow), within(1e-4));
                assertThat(quick.isEmpty() && !slow.isEmpty())
                        .as("seed %d, line %d", seed, i)
                        .isFalse();
            }
        }
    }
}
