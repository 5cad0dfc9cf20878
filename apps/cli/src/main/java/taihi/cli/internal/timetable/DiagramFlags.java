package taihi.cli.internal.timetable;

import com.google.protobuf.Timestamp;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import taihi.railway.problem.TaihiException;
import taihi.scheduling.v1.DiagramView;

/** The flags that ask for a time-distance diagram. */
public final class DiagramFlags {
    @Option(names = "--svg", paramLabel = "FILE", description = "Write a time-distance diagram of plan and forecast.")
    @Nullable
    public Path svg;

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
            description = "Its start and end (default: the first hours of the trouble).")
    List<String> hours = new ArrayList<>();

    public Optional<DiagramView> view(Function<String, Timestamp> time) {
        if (svg == null && !(line.isEmpty() && hours.isEmpty())) {
            throw TaihiException.badArgument("--svg-line and --svg-hours need --svg");
        }
        if (line.size() > 2 || hours.size() > 2) {
            throw TaihiException.badArgument("give --svg-line and --svg-hours once each");
        }
        DiagramView.Builder view = DiagramView.newBuilder();
        if (!line.isEmpty()) {
            view.setFromStop(line.get(0)).setToStop(line.get(1));
        }
        if (!hours.isEmpty()) {
            view.setStart(time.apply(hours.get(0))).setEnd(time.apply(hours.get(1)));
        }
        return Optional.ofNullable(svg).map(unused -> view.build());
    }
}
