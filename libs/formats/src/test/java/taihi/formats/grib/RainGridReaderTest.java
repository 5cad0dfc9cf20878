package taihi.formats.grib;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import taihi.formats.file.InputFile;
import taihi.railway.problem.Findings;
import taihi.railway.testing.Checkout;
import taihi.railway.weather.RainGrids;

class RainGridReaderTest {
    private static InputFile file(String name) {
        return InputFile.read(Checkout.shared("data/jma/" + name + ".grib2"));
    }

    private static double peak(RainGrids grids) {
        double peak = 0;
        for (RainGrids.Step step : grids.steps()) {
            for (float rate : step.mmPerHour().get()) {
                peak = rate > peak ? rate : peak;
            }
        }
        return peak;
    }

    @Test
    void forecastHasSixHoursAfterItsIssue() {
        RainGrids grids = RainGridReader.read(file("rain-forecast"), new Findings());
        assertThat(grids.issuedAt()).isEqualTo("2017-08-07T00:10:00Z");
        assertThat(grids.steps()).hasSize(6);
        assertThat(grids.steps().get(0).start()).isEqualTo(grids.issuedAt());
        assertThat(grids.steps().get(5).end()).isEqualTo("2017-08-07T06:10:00Z");
        assertThat(List.of(grids.frame().columns(), grids.frame().rows())).containsExactly(2560, 3360);
        assertThat(peak(grids)).isEqualTo(52);
    }

    @Test
    void radarIsOfTheTenMinutesBeforeItsIssue() {
        RainGrids grids = RainGridReader.read(file("radar-rain"), new Findings());
        assertThat(grids.steps().get(0).start()).isEqualTo("2022-08-07T23:50:00Z");
        assertThat(grids.steps().get(0).end()).isEqualTo("2022-08-08T00:00:00Z");
        assertThat(peak(grids)).isEqualTo(86.5);
    }

    @Test
    void tornadoNowcastIsNotRainAndACutOffFileIsRefused() {
        assertThat(RainGridReader.recognises(file("tornado-nowcast"))).isFalse();
        InputFile cut = InputFile.of("r.grib2", Arrays.copyOf(file("radar-rain").bytes(), 100_000));
        assertThatThrownBy(() -> RainGridReader.recognises(cut)).hasMessageContainingAll("r.grib2", "cut off");
    }
}
