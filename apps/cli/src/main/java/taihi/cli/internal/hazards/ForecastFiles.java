package taihi.cli.internal.hazards;

import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import taihi.flood.api.FloodSite;
import taihi.flood.api.RainReader;
import taihi.flood.api.TunnelForecast;
import taihi.formats.file.InputFile;
import taihi.formats.hazard.Attachments;
import taihi.formats.hazard.ForecastReader;
import taihi.formats.table.LocalZone;
import taihi.railway.hazard.Forecast;
import taihi.railway.problem.Findings;
import taihi.wind.api.StormOptions;
import taihi.wind.api.StormReader;

/**
 * Reads the forecasts of a command, of any kind. Each file is a source of its own, received at the time asked about.
 *
 * @param railway the folder whose rain gauges, hazard map and tunnels apply
 */
public record ForecastFiles(WeatherFlags flags, Optional<Path> railway, LocalZone zone, Instant at, Findings findings) {

    /** With the usual limits. */
    public ForecastFiles(@Nullable Path railway, LocalZone zone, Instant at, Findings findings) {
        this(new WeatherFlags(), Optional.ofNullable(railway), zone, at, findings);
    }

    public List<Forecast> read(List<Path> files) {
        return read(files, Optional.empty());
    }

    /** Rain runs on from one file to the next. */
    public List<Forecast> read(List<Path> files, Optional<ForecastReader.BareMap> bare) {
        StormOptions storms = flags.storms.options();
        RainReader rain = null;
        List<Forecast> forecasts = new ArrayList<>();
        for (Path path : files) {
            InputFile file = InputFile.read(path);
            String source = String.valueOf(path.getFileName());
            if (RainReader.recognises(file)) {
                rain = rain == null ? flags.rain.reader(railway, findings) : rain;
                forecasts.add(rain.read(file, source, at, zone, findings));
            } else if (StormReader.recognises(file)) {
                forecasts.add(StormReader.read(file, source, at, zone, storms, findings));
            } else {
                forecasts.add(
                        new ForecastReader(zone, Attachments.beside(path), findings).read(file, source, at, bare));
            }
        }
        return forecasts;
    }

    /** With the closures that they cause in the railway's tunnels, as a server would publish them. */
    public List<Forecast> forTrack(List<Path> files) {
        List<Forecast> forecasts = new ArrayList<>(read(files));
        railway.ifPresent(folder ->
                forecasts.addAll(TunnelForecast.all(FloodSite.tunnels(folder, findings), List.copyOf(forecasts), at)));
        return forecasts;
    }
}
