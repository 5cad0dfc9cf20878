package taihi.flood.engine.water;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static taihi.flood.engine.TestTunnels.flood;
import static taihi.flood.engine.TestTunnels.rising;
import static taihi.flood.engine.TestTunnels.steady;
import static taihi.flood.engine.TestTunnels.tunnel;

import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import taihi.flood.engine.TestTunnels;
import taihi.railway.tunnel.DepthCurve;
import taihi.railway.tunnel.Entrance;
import taihi.railway.tunnel.Profile;
import taihi.railway.tunnel.Tunnel;

class RoutedModelTest {
    private static final double NO_ROOF = Double.POSITIVE_INFINITY;
    private static final String SLOPE = "0 0 A; 1 -10 B; 2 -20; 3 -10 C; 4 0 D";

    private static RoutedModel after(Tunnel tunnel, double seconds, double roofMetres) {
        RoutedModel model = new RoutedModel(tunnel, roofMetres, Cells.USUAL_METRES);
        model.run(0, seconds);
        return model;
    }

    @Test
    void keepsItsWater() {
        for (int seed = 0; seed < 60; seed++) {
            Tunnel tunnel = TestTunnels.random(new Random(seed), 8);
            Routing routing = Flooding.of(tunnel, Model.ROUTED, 3600, seed % 2 == 0 ? NO_ROOF : 2)
                    .routing()
                    .orElseThrow();
            double poured = IntStream.range(0, 36_000)
                    .mapToDouble(tenth -> Hydraulics.inflowM3s(tunnel.entrances(), (tenth + 0.5) / 10) / 10)
                    .sum();
            assertThat(routing.storedM3() + routing.pumpedM3())
                    .as("seed %d", seed)
                    .isCloseTo(routing.inflowM3(), withinPercentage(1e-6))
                    .isCloseTo(poured, withinPercentage(0.1));
        }
    }

    @ParameterizedTest
    @CsvSource({"0.002, 0.3", "0.01, 0.9289", "0.01, 4", "0.035, 0.5", "0.035, 6"})
    void settlesToManningsDepthOnALongSlope(double slope, double m3s) {
        double depth = after(tunnel("0 0 A; 10 " + -10_000 * slope, steady("A", m3s)), 4000, NO_ROOF)
                .depthAt(1000);
        assertThat(3 * depth * Math.pow(3 * depth / (3 + 2 * depth), 2.0 / 3) * Math.sqrt(slope) / 0.02)
                .isCloseTo(m3s, withinPercentage(0.1));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.002, 0.01, 0.035})
    void suddenFlowJustUnderTheRailsDoesNotSplashOverThem(double slope) {
        Tunnel tunnel = tunnel(
                "0 0 A; 10 " + -10_000 * slope,
                steady("A", 0.95 * TestTunnels.RAIL_FLOW_M3S * Math.sqrt(slope / 0.01)));
        assertThat(flood(tunnel, Model.ROUTED, 1500).closures()).isEmpty();
    }

    /**
     * 0.1 m³/s runs 0.050 m deep at 0.66 m/s, so it takes 1,510 s to the sag. The pond tops the rails at
     * 3 × 0.198² / 0.01 = 11.8 m³, less the 2.6 m³ of the stream that it takes in, which is 90 s more.
     */
    @Test
    void fillsASagThatThePaperCallsSafe() {
        Tunnel trickle = tunnel(SLOPE, steady("B", 0.1));
        assertThat(flood(trickle, Model.PAPER, 10_800).closures()).isEmpty();
        assertThat(flood(trickle, Model.ROUTED, 10_800).firstWet(2000, 2000).orElseThrow())
                .isCloseTo(1600, withinPercentage(5));
    }

    @Test
    void pumpThatKeepsUpLeavesTheSagOpenAndOneThatDoesNotOnlyDelaysIt() {
        assertThat(flood(tunnel(SLOPE.replace("2 -20", "2 -20 pump=0.11"), steady("B", 0.1)), Model.ROUTED, 10_800)
                        .closures())
                .isEmpty();
        Flooding weak =
                flood(tunnel(SLOPE.replace("2 -20", "2 -20 pump=0.09"), steady("B", 0.1)), Model.ROUTED, 10_800);
        assertThat(weak.firstWet(2000, 2000).orElseThrow()).isBetween(2200.0, 3200.0);
    }

    /** The first sag holds 3 × 2² / 0.01 = 1,200 m³ below its crest. */
    @Test
    void spillsOverACrestOnlyWhenItsSagIsFull() {
        Tunnel two = tunnel("0 5; 0.5 0 A; 0.7 2; 1 -1; 1.5 4", steady("A", 1));
        assertThat(after(two, 1150, NO_ROOF).depthAt(1000)).isZero();
        assertThat(flood(two, Model.ROUTED, 3600).firstWet(1000, 1000).orElseThrow())
                .isBetween(1200.0, 1900.0);
    }

    @Test
    void spreadsBothWaysOnLevelTrackAndComesToOneDepth() {
        Entrance burst = steady("B", 2)
                .withStreet(new DepthCurve(List.of(
                        new DepthCurve.Sample(0, 1), new DepthCurve.Sample(600, 1), new DepthCurve.Sample(600, 0))));
        Tunnel level = tunnel("0 0 A; 0.5 0 B; 1 0 C", burst);
        RoutedModel early = after(level, 300, NO_ROOF);
        assertThat(early.depthAt(400)).isPositive().isCloseTo(early.depthAt(620), within(1e-6));
        assertThat(after(level, 7200, NO_ROOF).depthAt(0)).isCloseTo(1200.0 / 3000, within(0.002));
    }

    /** 10,800 m³ stand 6 m deep in an open sag. Under a roof at 4 m, 300 × (d² − (d − 4)²) makes d 6.5. */
    @Test
    void underARoofThePondClimbsFurther() {
        Tunnel sag = tunnel("0 10; 1 0 A; 2 10", steady("A", 3));
        assertThat(after(sag, 3600, NO_ROOF).depthAt(1000) + 0.1).isCloseTo(6, within(0.06));
        assertThat(after(sag, 3600, 4).depthAt(1000) + 0.1).isCloseTo(6.5, within(0.1));
    }

    @Test
    void boardKeepsOutWhatDoesNotTopIt() {
        assertThat(flood(tunnel(SLOPE, rising("B", 0, 0.6)), Model.ROUTED, 3600)
                        .routing()
                        .orElseThrow()
                        .inflowM3())
                .isZero();
    }

    @Test
    void byDefaultEachPointClosesAtTheEarlierOfTheTwoTimes() {
        for (int seed = 0; seed < 30; seed++) {
            Tunnel tunnel = TestTunnels.random(new Random(seed), 6);
            List<Flooding> all = Stream.of(Model.values())
                    .map(model -> flood(tunnel, model, 2000))
                    .toList();
            for (double metres = 0; metres <= tunnel.profile().endMetres(); metres += 5) {
                double at = metres;
                double[] times = all.stream()
                        .mapToDouble(each -> each.firstWet(at, at).orElse(Double.MAX_VALUE))
                        .toArray();
                assertThat(times[0]).as("seed %d at %s", seed, at).isEqualTo(Math.min(times[1], times[2]));
            }
        }
    }

    @Test
    void depthsEqualThoseOfTinyPlainSteps() {
        for (int seed = 0; seed < 12; seed++) {
            Tunnel tunnel = TestTunnels.random(new Random(seed), 4);
            Cells cells = new Cells(tunnel.profile(), Cells.USUAL_METRES);
            double[] expected = byTinySteps(tunnel, cells, 900);
            Channel channel = after(tunnel, 900, NO_ROOF).channel;
            double misplaced = 0;
            for (int cell = 0; cell < cells.count; cell++) {
                misplaced += Math.abs(channel.depth(cell) - expected[cell]);
            }
            assertThat(misplaced)
                    .as("seed %d", seed)
                    .isLessThanOrEqualTo(0.03 * DoubleStream.of(expected).sum() + 0.01);
        }
    }

    /** Manning's formula across each edge, with never more moved than would level the two cells. */
    private static double[] byTinySteps(Tunnel tunnel, Cells cells, double seconds) {
        double step = 0.02;
        double[] depths = new double[cells.count];
        for (double now = step / 2; now < seconds; now += step) {
            for (Profile.Point point : tunnel.profile().points()) {
                for (Entrance entrance : tunnel.entrances()) {
                    if (entrance.station().equals(point.station())) {
                        List<Integer> into = cells.below(point.metres(), point.elevationMetres());
                        for (int cell : into) {
                            depths[cell] += Hydraulics.inflowM3s(entrance, now)
                                    * step
                                    / into.size()
                                    / (3 * cells.lengths[cell]);
                        }
                    }
                }
                double spare = point.pumpM3s() * step;
                for (int cell : spare > 0 ? cells.beside(point.metres()) : List.<Integer>of()) {
                    double taken = Math.min(spare, depths[cell] * 3 * cells.lengths[cell]);
                    depths[cell] -= taken / (3 * cells.lengths[cell]);
                    spare -= taken;
                }
            }
            for (int edge = 1; edge < cells.count; edge++) {
                double fall = cells.beds[edge - 1] + depths[edge - 1] - cells.beds[edge] - depths[edge];
                int high = fall > 0 ? edge - 1 : edge;
                int low = fall > 0 ? edge : edge - 1;
                double depth = cells.beds[high] + depths[high] - cells.sills[edge];
                if (depth > 0) {
                    double apart = (cells.lengths[high] + cells.lengths[low]) / 2;
                    double moved = Math.min(
                            Hydraulics.conveyance(depth) * Math.sqrt(Math.abs(fall) / apart) * step,
                            Math.abs(fall) * 3 * apart / 2);
                    depths[high] -= moved / (3 * cells.lengths[high]);
                    depths[low] += moved / (3 * cells.lengths[low]);
                }
            }
        }
        return depths;
    }
}
