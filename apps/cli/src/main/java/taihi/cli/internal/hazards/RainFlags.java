package taihi.cli.internal.hazards;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import taihi.flood.api.RainReader;
import taihi.flood.engine.rain.RainLimits;
import taihi.formats.FloodFiles;
import taihi.formats.file.InputFile;
import taihi.formats.hazard.HazardMapReader;
import taihi.formats.rain.GaugeTables;
import taihi.railway.problem.Findings;

/** The flags of commands that read rain. */
final class RainFlags {
    @Option(
            names = "--hourly-mm",
            paramLabel = "MM",
            description = "The rain in an hour that stops trains (default: 50).")
    double hourlyMm = RainLimits.USUAL.hourlyMm();

    @Option(
            names = "--running-mm",
            paramLabel = "MM",
            description = "The rain since the last dry spell that stops trains (default: 200).")
    double runningMm = RainLimits.USUAL.runningMm();

    @Option(
            names = "--rain-hold",
            paramLabel = "SECONDS",
            description = "How long a window lasts after the rain has eased (default: 3600).")
    int holdSeconds = (int) RainLimits.USUAL.hold().toSeconds();

    @Option(
            names = "--hazard-map",
            paramLabel = "FILE",
            description = "A static flood map, to narrow rain's windows to where water can come.")
    @Nullable
    Path map;

    @Option(names = "--gauges", paramLabel = "FILE", description = "The rain gauges and the track that each guards.")
    @Nullable
    Path gauges;

    /** @param railway a folder whose files stand in for flags that are not given */
    RainReader reader(Optional<Path> railway, Findings findings) {
        Optional<FloodFiles> files = railway.map(FloodFiles::new);
        return new RainReader(
                new RainLimits(hourlyMm, runningMm, Duration.ofSeconds(holdSeconds)),
                Optional.ofNullable(map)
                        .or(() -> files.flatMap(FloodFiles::hazardMap))
                        .map(path -> HazardMapReader.read(InputFile.read(path), findings)),
                Optional.ofNullable(gauges)
                        .or(() -> files.flatMap(FloodFiles::rainGauges))
                        .map(path -> GaugeTables.gauges(InputFile.read(path)))
                        .orElse(List.of()));
    }
}
