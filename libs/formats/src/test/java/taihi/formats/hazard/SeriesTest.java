package taihi.formats.hazard;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import taihi.formats.file.InputFile;
import taihi.formats.table.LocalZone;
import taihi.railway.geo.LatLon;
import taihi.railway.hazard.Forecast;
import taihi.railway.hazard.HazardWindow;
import taihi.railway.problem.Findings;
import taihi.railway.testing.Checkout;
import taihi.railway.testing.TestRailway;

/** Forecasts by lead time, in each form. */
class SeriesTest {
    private static final String GRID =
            "ncols 2\nnrows 1\nxllcorner 139\nyllcorner 35\ncellsize 0.1\nNODATA_value -9999\n";
    private static final String HEADER = "kind,start,end,file,scale,band\n";
    private static final LatLon WEST = new LatLon(35.05, 139.05);

    private final Findings findings = new Findings();

    private static String step(int hour, String rest) {
        return "flood,2026-09-08T0" + hour + ":00,2026-09-08T0" + (hour + 1) + ":00," + rest + "\n";
    }

    private Forecast read(String table, InputFile... files) {
        return new ForecastReader(LocalZone.of(TestRailway.ZONE), Attachments.sent(List.of(files)), findings)
                .read(InputFile.of("h.csv", table), "test", TestRailway.time("08:00"), Optional.empty());
    }

    private static String water(Forecast forecast, LatLon point) {
        return forecast.windows().stream()
                .filter(window -> window.area().orElseThrow().contains(point))
                .sorted(Comparator.comparing(HazardWindow::start))
                .map(window -> window.start().atZone(TestRailway.ZONE).getHour() + "h " + window.mostDepthMetres())
                .collect(Collectors.joining(", "));
    }

    @Test
    void cellThatGoesMissingKeepsItsWaterUntilItIsKnownToBeDry() {
        Forecast forecast = read(
                HEADER + step(4, "dry.asc") + step(1, "wet.asc") + step(2, "gap.asc") + step(3, "gap.asc"),
                InputFile.of("wet.asc", GRID + "0.3 0"),
                InputFile.of("gap.asc", GRID + "-9999 -9999"),
                InputFile.of("dry.asc", GRID + "0 0"));
        assertThat(water(forecast, WEST)).isEqualTo("1h 0.3, 2h 0.3, 3h 0.3");
        assertThat(water(forecast, new LatLon(35.05, 139.15))).isEmpty();
    }

    @Test
    void eachLeadTimeMayBeABandOfOneGeoTiff() {
        InputFile tiff = InputFile.read(Checkout.file("libs/formats/src/test/resources/geotiff/bands-woven.tif"));
        // Cell 36 holds 2 and then 4, which are reported at the deepest of their bands.
        LatLon cell = new LatLon(35.205, 139.365);
        assertThat(water(read(HEADER + step(1, "bands-woven.tif,,1") + step(2, "bands-woven.tif,,2"), tiff), cell))
                .isEqualTo("1h 2.0, 2h 4.0");
        assertThat(water(read(HEADER + step(1, "bands-woven.tif"), tiff), cell)).isEqualTo("1h 5.0");
        assertThatThrownBy(() -> read(HEADER + step(1, "bands-woven.tif,,3"), tiff))
                .hasMessageContainingAll("h.csv row 2", "no band 3");
    }

    @Test
    void meshTableMayHoldDepthsOrRanks() {
        LatLon tokyo = new LatLon(35.681, 139.767);
        Forecast forecast = read(
                HEADER + step(1, "a.csv") + step(2, "b.csv,mlit_rank"),
                InputFile.of("a.csv", "mesh,depth_m\n53394611,0.4\n53394612,0"),
                InputFile.of("b.csv", "mesh,rank\n533946,2"));
        assertThat(water(forecast, tokyo)).isEqualTo("1h 0.4, 2h 3.0");
        assertThat(forecast.windows()).hasSize(2);
    }

    @Test
    void polygonsAsMlitPublishesThemHaveTheirRank() {
        String feature =
                "{'type':'FeatureCollection','features':[{'type':'Feature','properties':{'A31b_201':3},'geometry':"
                        + "{'type':'Polygon','coordinates':[[[139,35],[139.1,35],[139.1,35.1],[139,35.1],[139,35]]]}}]}";
        assertThat(water(
                        read(HEADER + step(1, "m.geojson"), InputFile.of("m.geojson", feature.replace('\'', '"'))),
                        WEST))
                .isEqualTo("1h 5.0");
    }

    @Test
    void everySpellingOfANumberInAGridReadsTheSame() {
        for (String number :
                List.of("0.25", ".25", "+0.25", "2.5e-1", "0,25", "0.250000000000000000000001", "00.2500")) {
            assertThat(water(read(HEADER + step(1, "g.asc"), InputFile.of("g.asc", GRID + number + " -0.0")), WEST))
                    .as(number)
                    .isEqualTo("1h 0.25");
        }
        for (String number : List.of("0.2.5", "-", ".", "1e", "-0.25")) {
            assertThatThrownBy(() -> read(HEADER + step(1, "g.asc"), InputFile.of("g.asc", GRID + "0\n" + number)))
                    .hasMessageContaining("g.asc line 8");
        }
    }
}
