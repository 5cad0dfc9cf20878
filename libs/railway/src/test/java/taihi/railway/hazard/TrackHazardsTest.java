package taihi.railway.hazard;

import static org.assertj.core.api.Assertions.assertThat;
import static taihi.railway.testing.TestWindows.flood;
import static taihi.railway.testing.TestWindows.forecast;
import static taihi.railway.testing.TestWindows.window;

import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import taihi.railway.geo.GridArea;
import taihi.railway.network.Network;
import taihi.railway.network.SectionTraits;
import taihi.railway.network.Station;
import taihi.railway.network.Structure;
import taihi.railway.testing.TestRailway;
import taihi.railway.testing.TestWindows;

class TrackHazardsTest {
    private final TestRailway line =
            TestRailway.railway("A B C D E").train("t", "A 08:00, B 08:03, C 08:06, D 08:09, E 08:12");

    private String covered(HazardWindow... windows) {
        Network network = line.build().network();
        TrackHazards hazards = new TrackHazards(network, List.of(forecast(List.of(windows))));
        return Stream.concat(
                        network.stations().stream()
                                .filter(each -> !hazards.at(each).isEmpty())
                                .map(Station::id),
                        network.sections().stream()
                                .filter(each -> !hazards.on(each).isEmpty())
                                .map(each -> each.from().id() + each.to().id()))
                .sorted()
                .collect(Collectors.joining(" "));
    }

    private List<Boolean> uncovered(Forecast... forecasts) {
        Network network = line.build().network();
        return network.sections().stream()
                .map(new TrackHazards(network, List.of(forecasts))::isUncovered)
                .toList();
    }

    @Test
    void trackWindowCoversTheStationsAlongItButNotItsEnds() {
        assertThat(covered(flood("D", "B", "08:00"))).isEqualTo("BC C CD");
        assertThat(covered(flood("C", "C", "08:00"))).isEqualTo("C");
    }

    @Test
    void stationWithWaterOnEverySideIsCoveredWhileThatLasts() {
        assertThat(covered(flood("B", "C", "08:00"), flood("C", "D", "09:00"))).isEqualTo("BC C CD");
        assertThat(covered(flood("D", "E", "08:00"))).isEqualTo("DE E");
        assertThat(covered(flood("B", "C", "09:00"), window(Kind.FLOOD, new Place.OnTrack("C", "D"), "08:00", "09:00")))
                .isEqualTo("BC CD");
        assertThat(covered(window(Kind.WIND, new Place.OnTrack("D", "E"), "08:00", "09:00")))
                .isEqualTo("DE");
    }

    @Test
    void tunnelIsSafeFromWindButNotFromWaterOnItsTrack() {
        line.section("B", "D", Structure.TUNNEL, false);
        assertThat(covered(window(Kind.GUST, TestWindows.box(-100, 1000, 100, 5000), "08:00", "09:00")))
                .isEqualTo("AB B");
        assertThat(covered(flood("B", "C", "08:00"))).isEqualTo("BC");
    }

    @Test
    void tunnelFloodsThroughItsStationsAndPortalsButNotFromTheStreetAbove() {
        line.section("B", "D", Structure.TUNNEL, false);
        assertThat(covered(flood(2200, 3950, "08:00"))).isEmpty();
        assertThat(covered(flood(3950, 4050, "08:00"))).isEqualTo("BC C CD");
        assertThat(covered(flood(2050, 2500, "08:00"))).isEqualTo("BC");
        assertThat(covered(flood(1900, 2050, "08:00"))).isEqualTo("AB B BC");
    }

    @Test
    void viaductIsSafeOnlyFromWaterKnownToStayBelowItsClearance() {
        line.section("B", "D", new SectionTraits(Structure.VIADUCT, 3, OptionalInt.empty(), 2, false));
        HazardWindow water = flood(3000, 5000, "08:00");
        assertThat(covered(TestWindows.deep(water, Depth.of(2.9)))).isEmpty();
        assertThat(covered(TestWindows.deep(water, new Depth(0.5, 3)))).isEmpty();
        assertThat(covered(TestWindows.deep(water, Depth.of(3)))).isEqualTo("BC C CD");
        assertThat(covered(water)).isEqualTo("BC C CD");
        assertThat(covered(TestWindows.deep(flood("B", "C", "08:00"), Depth.of(1))))
                .isEqualTo("BC");
        assertThat(covered(TestWindows.deep(flood(1900, 2500, "08:00"), Depth.of(1))))
                .isEqualTo("AB B");
    }

    @Test
    void onlyCellsWithDataCoverTrack() {
        assertThat(uncovered()).containsOnly(true);
        assertThat(uncovered(forecast(List.of()))).containsOnly(false);
        GridArea known = TestWindows.grid(1050, "k", "k", "?", "k", "k", "k", "k");
        assertThat(uncovered(forecast(List.of(), known))).containsExactly(false, false, true, true);
        assertThat(uncovered(forecast(List.of(), known), forecast(List.of()).about(Subject.STORM)))
                .containsExactly(false, false, true, true);
        assertThat(uncovered(forecast(List.of()).about(Subject.ANEMOMETERS))).containsOnly(true);
    }

    @Test
    void forecastForAnotherRegionOrWithAnUnknownStopCoversNothing() {
        assertThat(uncovered(forecast(List.of(flood(500_000, 501_000, "08:00")))))
                .containsOnly(true);
        assertThat(uncovered(forecast(List.of(flood("A", "Q", "08:00"))))).containsOnly(true);
    }
}
