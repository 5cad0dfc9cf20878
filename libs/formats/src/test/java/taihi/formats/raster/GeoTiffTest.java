package taihi.formats.raster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import taihi.formats.file.InputFile;
import taihi.railway.geo.LatLon;
import taihi.railway.geo.Raster;
import taihi.railway.problem.TaihiException;
import taihi.railway.testing.Checkout;

/** The files were written by GDAL from one invented grid, whose values {@link #invented} gives. */
class GeoTiffTest {
    private static InputFile file(String name) {
        return InputFile.read(Checkout.file("libs/formats/src/test/resources/geotiff/" + name + ".tif"));
    }

    private static float[] invented(double scale) {
        float[] values = new float[37 * 21];
        for (int cell = 0; cell < values.length; cell++) {
            values[cell] = cell == 2 * 37 + 3 ? Float.NaN : cell % 37 > 8 ? (float) (cell * 7 % 250 * scale) : 0;
        }
        return values;
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "float-deflate-predictor3-tiled",
                "float-lzw",
                "double-deflate-big-endian",
                "short-lzw-predictor2-big-endian",
                "short-plain-point",
                "short-packbits"
            })
    void everyLayoutGivesTheSameGrid(String name) {
        Raster raster = GeoTiff.read(file(name));
        assertThat(Arrays.toString(raster.values())).isEqualTo(Arrays.toString(invented(1)));
        assertThat(raster.frame().west()).isCloseTo(139, within(1e-9));
        assertThat(raster.frame().north()).isCloseTo(35.21, within(1e-9));
        assertThat(raster.at(new LatLon(35.205, 139.095))).isEqualTo(63);
        assertThat(raster.at(new LatLon(35.215, 139.095))).isNaN();
    }

    @Test
    void scaleOfTheBandIsApplied() {
        assertThat(Arrays.toString(GeoTiff.read(file("centimetres")).values()))
                .isEqualTo(Arrays.toString(invented(0.01)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"bands-woven", "bands-apart"})
    void secondBandIsItsOwn(String name) {
        Grid grid = Grid.open(file(name));
        float[] all = new float[grid.frame().cellCount()];
        grid.read(1, (row, values) -> System.arraycopy(values, 0, all, row * values.length, values.length));
        assertThat(grid.bandCount()).isEqualTo(2);
        assertThat(Arrays.toString(all)).isEqualTo(Arrays.toString(invented(2)));
    }

    @Test
    void projectedOrSwappedGridIsNamed() {
        assertThatThrownBy(() -> GeoTiff.read(file("projected"))).hasMessageContainingAll("projected.tif", "EPSG:6677");
        assertThatThrownBy(() -> GeoTiff.read(file("swapped")))
                .hasMessageContainingAll("swapped.tif", "seem to be swapped");
    }

    @ParameterizedTest
    @ValueSource(strings = {"float-deflate-predictor3-tiled", "float-lzw", "short-packbits", "bands-woven"})
    void cutOffFileIsRefusedAndADamagedOneNeverCrashes(String name) {
        byte[] whole = file(name).bytes();
        for (int length = 0; length < whole.length; length += 7) {
            InputFile cut = InputFile.of("cut.tif", Arrays.copyOf(whole, length));
            assertThatThrownBy(() -> GeoTiff.read(cut))
                    .isInstanceOf(TaihiException.class)
                    .hasMessageStartingWith("cut.tif");
        }
        Random random = new Random(1);
        for (int run = 0; run < 2000; run++) {
            byte[] damaged = whole.clone();
            damaged[random.nextInt(run % 2 == 0 ? 400 : damaged.length)] = (byte) random.nextInt();
            try {
                assertThat(GeoTiff.read(InputFile.of("bad.tif", damaged)).values())
                        .isNotEmpty();
            } catch (TaihiException refused) {
                assertThat(refused).hasMessageStartingWith("bad.tif");
            }
        }
    }

    @Test
    void realElevationFileReads() {
        Raster raster = GeoTiff.read(InputFile.read(Checkout.shared("data/streets/porto-alegre-elevation.tif")));
        assertThat(raster.frame().cellCount()).isEqualTo(413 * 403);
        assertThat(raster.at(new LatLon(-30.03, -51.2))).isEqualTo(38);
    }
}
