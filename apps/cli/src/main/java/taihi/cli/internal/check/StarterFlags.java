package taihi.cli.internal.check;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import taihi.formats.RailwayFiles;
import taihi.formats.file.InputFile;
import taihi.formats.file.OutputFile;
import taihi.formats.starter.StarterPlatforms;
import taihi.formats.starter.StarterSections;
import taihi.formats.street.OsmReader;
import taihi.railway.Railway;
import taihi.railway.network.Structure;
import taihi.railway.problem.TaihiException;

/** The flags of `check` that write tables to start from. */
final class StarterFlags {
    @Option(
            names = "--starter",
            paramLabel = "DIR",
            description = "Write a platforms.csv and a sections.csv to start from. A table that is there is kept.")
    @Nullable
    Path folder;

    @Option(
            names = "--osm",
            paramLabel = "FILE",
            description =
                    "Take their bridges and tunnels from this OpenStreetMap file (default: the folder's streets).")
    @Nullable
    Path osm;

    void requireValid(boolean hasTimetable) {
        if (folder == null && osm != null) {
            throw TaihiException.badArgument("--osm goes with --starter");
        }
        if (folder != null && !hasTimetable) {
            throw TaihiException.badArgument("--starter needs a timetable, or a railway folder that has one");
        }
    }

    void write(Railway railway, RailwayFiles files, Consumer<String> said) {
        Path into = folder;
        if (into == null) {
            return;
        }
        Optional<Path> map = Optional.ofNullable(osm).or(() -> files.find(RailwayFiles.Part.STREETS));
        StarterSections sections =
                new StarterSections(railway, map.map(InputFile::read).map(OsmReader::rails));
        try {
            Files.createDirectories(into);
        } catch (IOException e) {
            throw TaihiException.badArgument(into + " is not a folder, and cannot be made one");
        }
        write(into, RailwayFiles.Part.PLATFORMS, new StarterPlatforms(railway).table(), "", said);
        write(
                into,
                RailwayFiles.Part.SECTIONS,
                sections.table(),
                map.isEmpty()
                        ? " With --osm it would have bridges and tunnels."
                        : " Of " + railway.network().sections().size() + " sections, the map shows "
                                + sections.count(Structure.GROUND) + " on the ground, "
                                + sections.count(Structure.TUNNEL) + " in tunnel, "
                                + sections.count(Structure.VIADUCT) + " on viaducts and "
                                + sections.count(Structure.BRIDGE) + " with a long bridge, in whole or in part.",
                said);
    }

    private static void write(Path into, RailwayFiles.Part part, byte[] table, String more, Consumer<String> said) {
        List<Path> there = RailwayFiles.in(into).all(part);
        if (there.isEmpty()) {
            Path path = into.resolve(part.names().get(0));
            OutputFile.write(path, table);
            said.accept("Wrote " + path + "; check each row against your own records." + more);
        } else {
            said.accept("Kept " + there.get(0) + " as it is.");
        }
    }
}
