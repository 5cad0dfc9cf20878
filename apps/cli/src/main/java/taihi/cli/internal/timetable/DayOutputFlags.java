package taihi.cli.internal.timetable;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.protobuf.ByteString;
import com.google.protobuf.Timestamp;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import taihi.formats.file.OutputFile;
import taihi.scheduling.v1.Extras;

/** The flags that say what to give of a forecast day, beside its times. */
final class DayOutputFlags {
    @Option(names = "--changed-only", description = "Leave the trips that run as planned out of the JSON.")
    boolean changedOnly;

    @Option(names = "--journeys", description = "Show the journey of each group's middle passenger.")
    boolean journeys;

    @Option(
            names = "--trip-updates",
            paramLabel = "FILE",
            description = "Write the forecast as GTFS-Realtime trip updates.")
    @Nullable
    Path tripUpdates;

    @Mixin
    DiagramFlags diagram;

    Extras.Builder extras(Function<String, Timestamp> time, List<Path> inputs) {
        OutputFile.requireWritable(
                Stream.of(diagram.svg, tripUpdates).filter(Objects::nonNull).toList(), inputs);
        Extras.Builder extras = Extras.newBuilder()
                .setChangedOnly(changedOnly)
                .setJourneys(journeys)
                .setTripUpdates(tripUpdates != null);
        diagram.view(time).ifPresent(extras::setDiagram);
        return extras;
    }

    void write(String picture, ByteString updates) {
        if (diagram.svg != null) {
            OutputFile.write(diagram.svg, picture.getBytes(UTF_8));
        }
        if (tripUpdates != null) {
            OutputFile.write(tripUpdates, updates.toByteArray());
        }
    }
}
