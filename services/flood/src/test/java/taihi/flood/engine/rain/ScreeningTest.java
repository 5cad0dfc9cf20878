package taihi.flood.engine.rain;

import static org.assertj.core.api.Assertions.assertThat;
import static taihi.railway.testing.TestRailway.time;

import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import taihi.railway.geo.GridArea;
import taihi.railway.geo.GridFrame;
import taihi.railway.geo.LatLon;
import taihi.railway.geo.PolygonArea;
import taihi.railway.hazard.Forecast;
import taihi.railway.hazard.HazardMap;
import taihi.railway.hazard.HazardWindow;
import taihi.railway.hazard.Place;
import taihi.railway.hazard.SilentSensor;
import taihi.railway.problem.Findings;
import taihi.railway.problem.Origin;
import taihi.railway.testing.TestRailway;
import taihi.railway.weather.RainGauge;
import taihi.railway.weather.RainGrids;

class ScreeningTest {
    private static final RainLimits LIMITS = new RainLimits(50, 100, Duration.ofMinutes(30));
    private static final GridFrame FRAME = new GridFrame(139, 36, 0.1, 0.1, 3, 1);
    private static final float GAP = Float.NaN;
    private static final RainGauge GAUGE = new RainGauge(
            "g",
            new Place.OnTrack("A", "B"),
            OptionalDouble.empty(),
            OptionalDouble.empty(),
            Optional.empty(),
            Origin.of("g.csv"));

    private final Findings findings = new Findings();

    /** One step for each hour from the given one. */
    private static RainGrids grids(int issuedHour, int firstHour, float[]... hours) {
        return new RainGrids(
                hour(issuedHour),
                FRAME,
                IntStream.range(0, hours.length)
                        .mapToObj(
                                i -> new RainGrids.Step(hour(firstHour + i), hour(firstHour + i + 1), hours[i]::clone))
                        .toList());
    }

    private static Instant hour(int hour) {
        return time("00:00").plusSeconds(3600L * hour);
    }

    private static float[] rates(float... cells) {
        return cells;
    }

    private GridScreening.Result screen(RainGrids grids, Optional<RunningRain> before, Optional<HazardMap> map) {
        return new GridScreening(LIMITS, map).screen(grids, before, "rain", grids.issuedAt(), Origin.of("r"), findings);
    }

    private static String text(Forecast forecast) {
        return forecast.windows().stream()
                .map(window -> window.area()
                                .map(area -> ((GridArea) area).cells() + " ")
                                .orElse("")
                        + window.start().atZone(TestRailway.ZONE).toLocalTime() + "-"
                        + (window.untilLifted()
                                ? ""
                                : window.end().atZone(TestRailway.ZONE).toLocalTime())
                        + (window.origin().contains("running") ? " running" : " hourly"))
                .collect(Collectors.joining(", "));
    }

    @Test
    void gridPassesTheHourlyLimitOrTheRunningOneWhileItStillRains() {
        Forecast forecast = screen(
                        grids(0, 0, rates(50, 40, GAP), rates(0, 40, 0), rates(0, 20, 0), rates(0, 0, 0)),
                        Optional.empty(),
                        Optional.empty())
                .forecast();
        assertThat(text(forecast)).isEqualTo("{0} 00:00-01:30 hourly, {1} 02:00-03:30 running");
        assertThat(forecast.windows())
                .allMatch(window -> window.screening() && window.depth().isEmpty());
        assertThat(forecast.coverage()).extracting(GridArea::cellCount).containsExactly(2, 3);
    }

    @Test
    void rainThatHasFallenCarriesOnOnceButForecastRainDoesNot() {
        RainGrids observed = grids(2, 0, rates(45, 45, 0), rates(45, 0, 0));
        Optional<RunningRain> fallen = screen(
                        observed,
                        screen(observed, Optional.empty(), Optional.empty()).fallen(),
                        Optional.empty())
                .fallen();
        GridScreening.Result next = screen(grids(2, 2, rates(10, 10, 10)), fallen, Optional.empty());
        assertThat(text(next.forecast())).isEqualTo("{0} 02:00-03:30 running");
        assertThat(next.fallen()).isEmpty();
        assertThat(fallen.orElseThrow().millimetres(0)).isEqualTo(90);
    }

    @Test
    void twelveDryHoursEndARunningTotalButTwelveUnknownOnesDoNot() {
        float[][] hours = new float[15][];
        Arrays.setAll(hours, i -> i < 2 || i == 14 ? rates(40, 40, 0) : rates(0, GAP, 0));
        assertThat(text(screen(grids(0, 0, hours), Optional.empty(), Optional.empty())
                        .forecast()))
                .isEqualTo("{1} 14:00-15:30 running");
    }

    @Test
    void hazardMapNarrowsOnlyWhereItReaches() {
        BitSet low = new BitSet();
        low.set(1);
        HazardMap grid = new HazardMap(new GridArea(new GridFrame(138.95, 36.05, 0.1, 0.2, 2, 1), low));
        HazardMap polygons = new HazardMap(new PolygonArea(List.of(
                PolygonArea.Shape.rectangle(35.8, 139.05, 36.1, 139.15),
                PolygonArea.Shape.rectangle(35.8, 138.9, 35.81, 138.91))));
        for (HazardMap map : List.of(grid, polygons)) {
            List<HazardWindow> windows = screen(grids(0, 0, rates(60, 60, 0)), Optional.empty(), Optional.of(map))
                    .forecast()
                    .windows();
            assertThat(DoubleStream.of(139.02, 139.07, 139.18, 139.25)
                            .mapToObj(lon -> windows.stream()
                                    .anyMatch(window ->
                                            window.area().orElseThrow().contains(new LatLon(35.95, lon)))))
                    .containsExactly(false, true, true, false);
        }
    }

    /** A reading every ten minutes from 08:00. */
    private static Forecast gauge(RainGauge gauge, String now, double... millimetres) {
        NavigableMap<Instant, Double> readings = new TreeMap<>();
        IntStream.range(0, millimetres.length)
                .forEach(i -> readings.put(time("08:00").plusSeconds(600L * i), millimetres[i]));
        return new GaugeScreening(List.of(gauge), LIMITS, Optional.empty())
                .screen(Map.of("g", readings), "gauges", time(now));
    }

    @Test
    void gaugeRestrictsFromTheReadingThatPassesTheLimitUntilAHoldAfterItEases() {
        assertThat(text(gauge(GAUGE, "09:20", 10, 20, 20, 0, 0, 0, 0, 0))).isEqualTo("08:20-09:30 hourly");
        assertThat(text(gauge(GAUGE, "08:20", 10, 20, 19.9))).isEmpty();
        double[] drizzle = new double[20];
        Arrays.fill(drizzle, 5);
        assertThat(text(gauge(GAUGE, "11:10", drizzle))).isEqualTo("11:10- running");
    }

    @Test
    void gaugeMayHaveItsOwnLimit() {
        RainGauge strict = new RainGauge(
                "g", GAUGE.track(), OptionalDouble.of(30), OptionalDouble.empty(), Optional.empty(), GAUGE.origin());
        assertThat(text(gauge(strict, "08:10", 10, 20))).isEqualTo("08:10- hourly");
    }

    @Test
    void silentGaugeKeepsItsRestrictionAndIsNamed() {
        Forecast forecast = gauge(GAUGE, "15:00", 30, 30).heldAt(time("15:00"));
        assertThat(forecast.windows().get(0).end()).isAfter(time("15:00"));
        assertThat(forecast.silentSensors()).containsExactly(new SilentSensor("g", GAUGE.track(), time("08:10")));
        assertThat(gauge(GAUGE, "08:00").silentSensors()).hasSize(1);
    }
}
