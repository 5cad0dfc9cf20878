package taihi.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.protobuf.ByteString;
import com.google.protobuf.Timestamp;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import taihi.formats.file.OutputFile;
import taihi.railway.problem.TaihiException;
import taihi.scheduling.v1.DiagramView;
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

    @Option(names = "--svg", paramLabel = "FILE", description = "Write a time-distance diagram of plan and forecast.")
    @Nullable
    Path svg;

    @Option(
            names = "--svg-line",
            arity = "2",
            paramLabel = "STOP",
            description = "Its top and bottom stations (default: the worst-hit train's line).")
    List<String> line = new ArrayList<>();

    @Option(
            names = "--svg-hours",
            arity = "2",
            paramLabel = "TIME",
            description = "Its start and end (default: up to 3 hours from the first delay).")
    List<String> hours = new ArrayList<>();

    Extras.Builder extras(Function<String, Timestamp> time, List<Path> inputs) {
        if (svg == null && !(line.isEmpty() && hours.isEmpty())) {
            throw TaihiException.badArgument("--svg-line and --svg-hours need --svg");
        }
        if (line.size() > 2 || hours.size() > 2 || (svg != null && svg.equals(tripUpdates))) {
            throw TaihiException.badArgument(
                    "give --svg-line and --svg-hours once each, and each output a file of its own");
        }
        Stream.of(svg, tripUpdates).filter(Objects::nonNull).forEach(path -> OutputFile.requireWritable(path, inputs));
        Extras.Builder extras = Extras.newBuilder()
                .setChangedOnly(changedOnly)
                .setJourneys(journeys)
                .setTripUpdates(tripUpdates != null);
        if (svg != null) {
            DiagramView.Builder view = extras.getDiagramBuilder();
            if (!line.isEmpty()) {
                view.setFromStop(line.get(0)).setToStop(line.get(1));
            }
            if (!hours.isEmpty()) {
                view.setStart(time.apply(hours.get(0))).setEnd(time.apply(hours.get(1)));
            }
        }
        return extras;
    }

    void write(String diagram, ByteString updates) {
        if (svg != null) {
            OutputFile.write(svg, diagram.getBytes(UTF_8));
        }
        if (tripUpdates != null) {
            OutputFile.write(tripUpdates, updates.toByteArray());
        }
    }
}
