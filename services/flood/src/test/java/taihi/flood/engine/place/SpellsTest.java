package taihi.flood.engine.place;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import taihi.railway.geo.GridArea;
import taihi.railway.geo.GridFrame;
import taihi.railway.geo.LatLon;
import taihi.railway.hazard.Depth;
import taihi.railway.hazard.Forecast;
import taihi.railway.hazard.HazardWindow;
import taihi.railway.hazard.Kind;
import taihi.railway.hazard.Level;
import taihi.railway.hazard.Place;
import taihi.railway.testing.TestWindows;
import taihi.railway.tunnel.DepthCurve;

class SpellsTest {
    private static final GridFrame FRAME = new GridFrame(139, 36, 0.1, 0.1, 12, 1);
    private static final double[] DEPTHS = {0, 0, 0.1, 0.5, 3};

    private static String at(Forecast forecast, LatLon point) {
        return forecast.windows().stream()
                .filter(window -> window.area().orElseThrow().contains(point))
                .map(window -> window.start().getEpochSecond() + "-"
                        + window.end().getEpochSecond() + " " + window.mostDepthMetres())
                .sorted()
                .collect(Collectors.joining(", "));
    }

    @Test
    void eachCellAndPointGetsTheOnsetPeakAndEndOfItsOwnSeries() {
        for (int seed = 0; seed < 200; seed++) {
            Random random = new Random(seed);
            double[][] depths = new double[FRAME.cellCount()][7];
            List<HazardWindow> windows = new ArrayList<>();
            for (int step = 0; step < 6; step++) {
                Map<Double, BitSet> bands = new TreeMap<>();
                for (int cell = 0; cell < depths.length; cell++) {
                    depths[cell][step] = DEPTHS[random.nextInt(DEPTHS.length)];
                    bands.computeIfAbsent(depths[cell][step], unused -> new BitSet())
                            .set(cell);
                }
                Instant start = Instant.ofEpochSecond(step);
                bands.remove(0.0);
                bands.forEach((depth, cells) -> windows.add(new HazardWindow(
                        Kind.FLOOD,
                        new Place.InArea(new GridArea(FRAME, cells)),
                        start,
                        start.plusSeconds(1),
                        Level.STOP,
                        Optional.of(Depth.of(depth)),
                        "test")));
            }
            Collections.shuffle(windows, random);
            Forecast forecast = TestWindows.forecast(windows);
            for (int cell = 0; cell < depths.length; cell++) {
                LatLon point = new LatLon(35.95, 139.05 + cell * 0.1);
                assertThat(at(Spells.everywhere(forecast), point))
                        .as("seed %d", seed)
                        .isEqualTo(at(Spells.at(forecast, List.of(point)), point))
                        .isEqualTo(spells(depths[cell]));
            }
        }
    }

    private static String spells(double[] series) {
        List<String> spells = new ArrayList<>();
        for (int onset = 0, step = 0; step < series.length; step++) {
            if (series[step] == 0) {
                if (step > onset) {
                    spells.add(onset + "-" + step + " "
                            + Arrays.stream(series, onset, step).max().orElseThrow());
                }
                onset = step + 1;
            }
        }
        return String.join(", ", spells);
    }

    @Test
    void streetHasTheDeepestOfItsWindowsAtEachTime() {
        DepthCurve curve = StreetWater.curve(
                List.of(new StreetWater(10, 40, 0.2), new StreetWater(20, 30, 1), new StreetWater(50, 60, 0.2)),
                Instant.ofEpochSecond(10));
        assertThat(DoubleStream.of(-1, 0, 10, 19.9, 20, 35, 45, 50)
                        .map(curve::metresAt)
                        .toArray())
                .containsExactly(0, 0.2, 1, 1, 0.2, 0, 0.2, 0);
    }
}
