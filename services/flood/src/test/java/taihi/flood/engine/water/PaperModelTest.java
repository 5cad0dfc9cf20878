package taihi.flood.engine.water;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static taihi.flood.engine.TestTunnels.flood;
import static taihi.flood.engine.TestTunnels.rising;
import static taihi.flood.engine.TestTunnels.steady;
import static taihi.flood.engine.TestTunnels.tunnel;

import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import taihi.flood.engine.TestTunnels;
import taihi.railway.geo.Span;
import taihi.railway.tunnel.Entrance;
import taihi.railway.tunnel.Profile;
import taihi.railway.tunnel.Tunnel;

class PaperModelTest {
    private static final String SLOPE = "0 0 A; 1 -10 B; 2 -20; 3 -10 C; 4 0 D";

    private static String text(List<Closure> closures) {
        return closures.stream()
                .map(each -> String.format(
                        Locale.ROOT, "%.0f-%.0f at %.1f", each.fromMetres(), each.toMetres(), each.atSeconds()))
                .collect(Collectors.joining(", "));
    }

    private static String closures(Tunnel tunnel) {
        return text(flood(tunnel, Model.PAPER, 3600).closures());
    }

    private static String spans(Tunnel tunnel, Model model) {
        return text(ClosedSpans.of(
                tunnel.profile(),
                ClosedSpans.bounds(tunnel.profile()),
                flood(tunnel, model, 3600).closures()));
    }

    /** 0.929 m³/s needs (0.929 / (4 × 0.544 × √9.81))^(2/3) = 0.265 m of street water, at 0.5 mm a second. */
    @Test
    void railsGoUnderFromTheStationDownToTheSag() {
        assertThat(closures(tunnel(SLOPE, rising("B", 0, 0)))).isEqualTo("1000-2000 at 529.7");
    }

    @Test
    void eachStationHasItsOwnLagAndABoardDelaysTheWaterByItsHeight() {
        assertThat(closures(tunnel(SLOPE, rising("B", 100, 0), rising("C", 0, 0.1))))
                .isEqualTo("1000-2000 at 629.7, 2000-3000 at 729.7");
        assertThat(closures(tunnel(SLOPE, rising("B", 0, 0.6)))).isEmpty();
    }

    /** Twice the flow needs 2^(2/3) times the depth, and half of it 2^(-2/3). */
    @Test
    void pumpsAreTakenOffAndStationsOnOneSlopeAddUp() {
        assertThat(closures(tunnel("0 0 A; 1 -10 B; 2 -20 pump=0.9289; 3 0", rising("B", 0, 0))))
                .isEqualTo("1000-2000 at 840.8");
        assertThat(closures(tunnel(SLOPE, rising("A", 0, 0), rising("B", 0, 0))))
                .isEqualTo("0-1000 at 529.7, 1000-2000 at 333.7");
    }

    /** A quarter of the slope carries half the flow. */
    @Test
    void gentlerPieceClosesFirstAndWaterRunsBothWaysFromACrest() {
        assertThat(closures(tunnel("0 -10; 1 0 B; 2 -2.5; 3 5", rising("B", 0, 0))))
                .isEqualTo("0-1000 at 529.7, 1000-2000 at 333.7");
    }

    @Test
    void stationInASagClosesItselfAndBothItsSpans() {
        Tunnel sag = tunnel("0 0 A; 1 -10 B; 2 0 C; 3 5 D", rising("B", 0, 0));
        assertThat(closures(sag)).isEqualTo("1000-1000 at 529.7");
        assertThat(spans(sag, Model.PAPER)).isEqualTo("0-1000 at 529.7, 1000-2000 at 529.7");
    }

    @Test
    void spanRunsBetweenStationsOrSignalsAndBackwaterOnAPlatformDoesNotCloseIt() {
        assertThat(spans(tunnel(SLOPE, rising("B", 0, 0)), Model.BOTH)).isEqualTo("1000-3000 at 529.7");
        assertThat(spans(tunnel(SLOPE.replace("2 -20", "2 -20 signal=1"), rising("B", 0, 0)), Model.PAPER))
                .isEqualTo("1000-2000 at 529.7");
    }

    @Test
    void levelTrackIsNeverCalledSafeForWantOfAnAnswer() {
        Tunnel level = tunnel("0 0 A; 1 0 B; 2 0 C", steady("B", 0.5));
        Flooding paper = flood(level, Model.PAPER, 3600);
        assertThat(paper.level()).containsExactly(new Span(0, 2000));
        assertThat(paper.closures())
                .isNotEmpty()
                .isEqualTo(flood(level, Model.ROUTED, 3600).closures());
    }

    @Test
    void closingTimesEqualThoseOfTryingEverySecond() {
        int closed = 0;
        for (int seed = 0; seed < 200; seed++) {
            Tunnel tunnel = TestTunnels.random(new Random(seed), 7);
            Flooding flooding = flood(tunnel, Model.PAPER, 2000);
            Profile profile = tunnel.profile();
            for (int piece = 0; piece < profile.points().size() - 1; piece++) {
                if (profile.gradient(piece) != 0) {
                    double middle = (profile.metres(piece) + profile.metres(piece + 1)) / 2;
                    double expected = bySeconds(tunnel, piece);
                    assertThat(flooding.firstWet(middle, middle).orElse(-1))
                            .as("seed %d, piece %d", seed, piece)
                            .isCloseTo(expected, within(1.001));
                    closed += expected > 0 ? 1 : 0;
                }
            }
        }
        assertThat(closed).isGreaterThan(100);
    }

    /** Solves equation 2 for the depth at each second, as the paper does. -1 where the rails stay dry. */
    private static double bySeconds(Tunnel tunnel, int piece) {
        Profile profile = tunnel.profile();
        int way = profile.gradient(piece) < 0 ? 1 : -1;
        int top = way > 0 ? piece : piece + 1;
        List<Entrance> above = tunnel.entrances().stream()
                .filter(entrance ->
                        runsDown(profile, profile.indexOf(entrance.station()).orElseThrow(), top, way))
                .toList();
        double pumps = IntStream.range(0, profile.points().size())
                .filter(point -> above.stream()
                        .anyMatch(each -> runsDown(
                                profile, profile.indexOf(each.station()).orElseThrow(), point, way)))
                .mapToDouble(point -> profile.points().get(point).pumpM3s())
                .sum();
        for (int second = 0; second <= 2000; second++) {
            double flow = -pumps;
            for (Entrance entrance : above) {
                double head = Math.max(
                        0, entrance.street().metresAt(second - entrance.lagSeconds()) - entrance.boardMetres());
                flow += entrance.widthMetres() * 0.544 * head * Math.sqrt(9.81 * head);
            }
            double depth = 0.2;
            for (int round = 0; round < 12 && flow > 0; round++) {
                depth = Math.pow(flow * 0.02 / Math.sqrt(Math.abs(profile.gradient(piece))), 0.6)
                        * Math.pow(3 + 2 * depth, 0.4)
                        / 3;
            }
            if (flow > 0 && depth >= 0.198) {
                return second;
            }
        }
        return -1;
    }

    private static boolean runsDown(Profile profile, int from, int to, int way) {
        return way * (to - from) >= 0
                && IntStream.range(Math.min(from, to), Math.max(from, to))
                        .allMatch(piece -> way * profile.gradient(piece) <= 0);
    }
}
