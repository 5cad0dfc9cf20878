package taihi.flood.api;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import taihi.flood.engine.rain.GaugeScreening;
import taihi.flood.engine.rain.GridScreening;
import taihi.flood.engine.rain.RainLimits;
import taihi.flood.engine.rain.RunningRain;
import taihi.formats.file.InputFile;
import taihi.formats.grib.RainGridReader;
import taihi.formats.rain.GaugeTables;
import taihi.formats.table.LocalZone;
import taihi.railway.hazard.Forecast;
import taihi.railway.hazard.HazardMap;
import taihi.railway.problem.Findings;
import taihi.railway.weather.RainGauge;

/** Reads rain grids and gauge readings as forecasts. Running totals carry on from each grid to the next. */
public final class RainReader {
    private final GridScreening grids;
    private final GaugeScreening gauges;
    private Optional<RunningRain> fallen = Optional.empty();

    public RainReader(RainLimits limits, Optional<HazardMap> map, List<RainGauge> gauges) {
        grids = new GridScreening(limits, map);
        this.gauges = new GaugeScreening(gauges, limits, map);
    }

    public static boolean recognises(InputFile file) {
        return RainGridReader.recognises(file) || GaugeTables.recognisesReadings(file);
    }

    public Forecast read(InputFile file, String source, Instant receivedAt, LocalZone zone, Findings findings) {
        if (!RainGridReader.recognises(file)) {
            return gauges.screen(GaugeTables.readings(file, gauges.gauges(), zone, findings), source, receivedAt)
                    .heldAt(receivedAt);
        }
        GridScreening.Result result =
                grids.screen(RainGridReader.read(file, findings), fallen, source, receivedAt, file.origin(), findings);
        fallen = result.fallen().or(() -> fallen);
        return result.forecast();
    }
}
