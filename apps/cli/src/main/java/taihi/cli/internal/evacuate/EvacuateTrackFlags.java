package taihi.cli.internal.evacuate;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import taihi.formats.RailwayFiles;

/** The flags that tell the subcommands of {@code evacuate} where the stations, crossings and track are. */
final class EvacuateTrackFlags {
    @Option(names = "--gtfs", paramLabel = "PATH", description = "The timetable, for its stations and track.")
    @Nullable
    Path gtfs;

    @Option(names = "--platforms", paramLabel = "FILE", description = "As for stops.")
    @Nullable
    Path platforms;

    @Option(names = "--crossings", paramLabel = "FILE", description = "As for stops.")
    @Nullable
    Path crossings;

    @Option(names = "--sections", paramLabel = "FILE", description = "As for stops.")
    @Nullable
    Path sections;

    Map<RailwayFiles.Part, @Nullable Path> files() {
        Map<RailwayFiles.Part, @Nullable Path> files = new HashMap<>();
        files.put(RailwayFiles.Part.SECTIONS, sections);
        files.put(RailwayFiles.Part.CROSSINGS, crossings);
        files.put(RailwayFiles.Part.PLATFORMS, platforms);
        files.put(RailwayFiles.Part.GTFS, gtfs);
        return files;
    }
}
