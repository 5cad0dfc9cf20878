package taihi.railway.geo;

import static org.assertj.core.api.Assertions.assertThat;
import static taihi.railway.testing.TestRailway.point;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import taihi.railway.testing.TestWindows;

class AreaTest {

    /** Outlines and holes that cross themselves, fold back or lie flat. */
    @Test
    void anyRingsCanBeCutByALine() {
        int inside = 0;
        for (int seed = 0; seed < 5000; seed++) {
            Random random = new Random(seed);
            Supplier<LatLon> corner = () -> new LatLon(random.nextInt(4), random.nextInt(4));
            PolygonArea area = new PolygonArea(List.of(new PolygonArea.Shape(Stream.generate(() -> {
                        List<LatLon> ring = new ArrayList<>(Stream.generate(corner)
                                .limit(3L + random.nextInt(3))
                                .toList());
                        ring.add(ring.get(0));
                        return ring;
                    })
                    .limit(1L + random.nextInt(3))
                    .toList())));
            LatLon a = new LatLon(-0.3, random.nextDouble(3));
            LatLon b = new LatLon(3.3, random.nextDouble(3));
            double fraction = random.nextDouble();
            boolean cut =
                    area.partsOf(a, b).stream().anyMatch(part -> part.from() <= fraction && fraction <= part.to());
            assertThat(cut).as("seed %d", seed).isEqualTo(area.contains(a.toward(b, fraction)));
            inside += cut ? 1 : 0;
        }
        assertThat(inside).isGreaterThan(200);
    }
    /** The slow twin of {@link Area#partsOf} is to ask of many points along the line whether they are inside. */
    @Test
    void gridAndPolygonsAgreeWithSampling() {
        for (int seed = 0; seed < 200; seed++) {
            Random random = new Random(seed);
            String[] rows = Stream.generate(
                            () -> random.ints(6, 0, 3).mapToObj(String::valueOf).collect(Collectors.joining()))
                    .limit(5)
                    .toArray(String[]::new);
            GridArea grid = TestWindows.grid(100, "0", rows);
            PolygonArea polygons = new PolygonArea(grid.cells().stream()
                    .mapToObj(grid.frame()::cellBounds)
                    .map(box -> PolygonArea.rectangle(box.getMinY(), box.getMinX(), box.getMaxY(), box.getMaxX())
                            .shapes()
                            .get(0))
                    .toList());
            LatLon a = point(random.nextDouble(-200, 800), random.nextDouble(-200, 700));
            LatLon b = point(random.nextDouble(-200, 800), random.nextDouble(-200, 700));
            for (Area area : List.of(grid, polygons)) {
                List<Span> parts = area.partsOf(a, b);
                for (int step = 0; step <= 200; step++) {
                    double along = step / 200.0;
                    assertThat(parts.stream()
                                    .anyMatch(part -> part.from() <= along + 1e-9 && along - 1e-9 <= part.to()))
                            .as("seed %d at %f", seed, along)
                            .isEqualTo(grid.contains(a.toward(b, along)));
                }
            }
        }
    }

    private static List<LatLon> ring(double... metres) {
        return IntStream.rangeClosed(0, metres.length / 2)
                .mapToObj(i -> point(metres[2 * i % metres.length], metres[2 * i % metres.length + 1]))
                .toList();
    }

    @Test
    void holeIsOutside() {
        Area area = new PolygonArea(List.of(new PolygonArea.Shape(
                List.of(ring(0, 0, 400, 0, 400, 400, 0, 400), ring(100, 100, 300, 100, 300, 300, 100, 300)))));
        assertThat(area.contains(point(200, 200))).isFalse();
        assertThat(area.partsOf(point(0, 200), point(400, 200))).hasSize(2);
    }

    @Test
    void outlineThatCrossesItselfKeepsBothHalves() {
        Area bowTie = new PolygonArea(List.of(new PolygonArea.Shape(List.of(ring(0, 0, 400, 400, 400, 0, 0, 400)))));
        assertThat(bowTie.contains(point(50, 200))).isTrue();
        assertThat(bowTie.contains(point(350, 200))).isTrue();
    }
}
