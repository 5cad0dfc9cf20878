package taihi.evacuation.engine.map;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static taihi.railway.testing.TestRailway.point;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import taihi.evacuation.engine.RandomTown;
import taihi.railway.geo.LatLon;
import taihi.railway.geo.Polyline;

class FootingTwinTest {
    @Test
    void landingIsOnTheNearestOfAllStreets() {
        for (int seed = 0; seed < RandomTown.SEEDS; seed++) {
            Random random = new Random(seed * 109L);
            Streets streets = new Streets(
                    RandomTown.of(random, 6, List.of(Optional.empty()), false).map());
            Footing footing = new Footing(streets, false);
            for (int i = 0; i < 20; i++) {
                LatLon here = point(random.nextDouble(-400, 1500), random.nextDouble(-400, 1500));
                double nearest = IntStream.range(0, streets.pieceCount())
                        .mapToDouble(piece -> new Polyline(List.of(streets.start(piece), streets.end(piece)))
                                .project(here)
                                .awayMetres())
                        .min()
                        .orElseThrow();
                assertThat(footing.landing(here).map(Landing::metres).orElse(-1.0))
                        .as("seed %d", seed)
                        .isCloseTo(nearest <= 250 ? nearest : -1, within(1e-6));
            }
        }
    }
}
