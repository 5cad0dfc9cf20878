package taihi.cli.internal.evacuate;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import taihi.formats.RailwayFiles;

/** The flags that name the railway folder, the streets, the shelters and the forecasts. */
public final class TownFlags {
    @Option(names = "--railway", paramLabel = "DIR", description = "A folder of files named as these flags are.")
    @Nullable
    public Path railway;

    @Option(
            names = "--hazards",
            paramLabel = "FILE",
            description = "A forecast: a hazards table or GeoJSON. May be repeated.")
    List<Path> hazards = new ArrayList<>();

    @Option(
            names = "--streets",
            paramLabel = "FILE",
            description = "An OpenStreetMap extract: PBF or XML, gzipped or not.")
    @Nullable
    public Path streets;

    @Option(names = "--shelters", paramLabel = "FILE", description = "A shelter list: a table or GeoJSON.")
    @Nullable
    public Path shelters;

    /** @param others the command's own file flags; those not given are null */
    public RailwayFiles files(Map<RailwayFiles.Part, @Nullable Path> others) {
        Map<RailwayFiles.Part, Path> given = new EnumMap<>(RailwayFiles.Part.class);
        BiConsumer<RailwayFiles.Part, @Nullable Path> keep = (part, path) -> {
            if (path != null) {
                given.put(part, path);
            }
        };
        others.forEach(keep);
        keep.accept(RailwayFiles.Part.STREETS, streets);
        keep.accept(RailwayFiles.Part.SHELTERS, shelters);
        return new RailwayFiles(Optional.ofNullable(railway), given);
    }

    public List<Path> forecastFiles(RailwayFiles files) {
        return hazards.isEmpty() ? files.all(RailwayFiles.Part.HAZARDS) : hazards;
    }
}
