package taihi.cli.internal.wind;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import taihi.cli.internal.text.TextTable;
import taihi.cli.internal.text.TimeText;
import taihi.wind.engine.gust.Rule;
import taihi.wind.v1.Replay;
import taihi.wind.v1.ReplayStep;

@Command(
        name = "replay",
        description = "The decision at each step.",
        sortOptions = false,
        footer = {"", "Example:", "  taihi wind replay examples/wind/bridge.csv.gz --limit 25 --horizon 12"})
final class WindReplayCommand extends WindStudyCommand<Replay> {
    @Option(names = "--rule", paramLabel = "RULE", description = "adaptive (the default), paper or calm30.")
    Rule rule = Rule.ADAPTIVE;

    @Option(
            names = "--calibration",
            paramLabel = "FILE",
            description = "From wind calibrate; without it, a cautious default.")
    @Nullable
    Path calibration;

    @Option(names = "--slow-limit", paramLabel = "M/S", description = "The gust at which trains slow (default: none).")
    @Nullable
    Double slowLimit;

    @Override
    protected Replay answer() {
        return study(rule, slowLimit == null ? limit : slowLimit, calibration).replay();
    }

    @Override
    protected void print(Replay replay, PrintWriter out) {
        TimeText times = new TimeText(shownZone(Optional.empty()));
        TextTable table = new TextTable("STATION", "TIME", "GUST", "BOUND", "LEVEL", "30-MINUTE RULE", "SENSOR");
        for (ReplayStep row : replay.getStepsList()) {
            table.row(
                    row.getStation(),
                    times.full(row.getTime()),
                    row.hasGustMps() ? fixed(row.getGustMps(), 2) : "",
                    row.hasUpperMps() ? fixed(row.getUpperMps(), 2) : "",
                    TextTable.words(row.getLevel()),
                    TextTable.words(row.getOldRuleLevel()),
                    row.getSensor() == taihi.wind.v1.Sensor.SENSOR_OK ? "" : TextTable.words(row.getSensor()));
        }
        table.print(out);
        TextTable.printNotices(replay.getNoticesList(), out);
    }
}
