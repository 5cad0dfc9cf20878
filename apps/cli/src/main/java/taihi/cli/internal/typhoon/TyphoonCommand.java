package taihi.cli.internal.typhoon;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import taihi.cli.internal.command.AnsweringCommand;
import taihi.cli.internal.timetable.DayFlags;
import taihi.cli.internal.timetable.DiagramFlags;
import taihi.formats.file.OutputFile;
import taihi.railway.hazard.Forecast;
import taihi.railway.problem.TaihiException;
import taihi.scheduling.api.Scheduler;
import taihi.scheduling.api.TyphoonAnswer;
import taihi.scheduling.api.TyphoonFile;
import taihi.scheduling.api.TyphoonStudy;
import taihi.scheduling.v1.StartJobRequest;
import taihi.scheduling.v1.TyphoonPlan;
import taihi.scheduling.v1.TyphoonProgress;

@Command(
        name = "typhoon",
        description = "The timetable for a typhoon day: what runs, what turns back, and where each train ends.",
        sortOptions = false,
        abbreviateSynopsis = true,
        footer = {"", "Example:", "  taihi typhoon --railway examples/typhoon-day --date 2026-09-08 --time-limit 5"})
public final class TyphoonCommand extends AnsweringCommand<TyphoonPlan> {
    private static final double PROGRESS_SECONDS = 5;

    @Mixin
    DayFlags day;

    @Mixin
    TyphoonFlags options;

    @Option(
            names = "--storm-date",
            paramLabel = "DATE",
            description = "For a drill: the day of the forecasts that is to fall on --date.")
    String stormDate = "";

    @Option(names = "--out", paramLabel = "FILE", description = "Write the timetable as a GTFS zip.")
    @Nullable
    Path gtfs;

    @Option(
            names = "--last-trains",
            paramLabel = "FILE",
            description = "Write the last train between each two stations, as CSV.")
    @Nullable
    Path lastTrains;

    @Option(names = "--notice", paramLabel = "FILE", description = "Write the notice to the public, in English.")
    @Nullable
    Path notice;

    @Option(names = "--notice-ja", paramLabel = "FILE", description = "Write it in Japanese.")
    @Nullable
    Path noticeJa;

    @Mixin
    DiagramFlags diagram;

    @Option(names = "--journeys", description = "Show every group's journey, however many there are.")
    boolean journeys;

    private double nextProgress = 1;

    @Override
    protected TyphoonPlan answer() {
        DayFlags.Day read = day.read(this);
        StartJobRequest.Builder request = StartJobRequest.newBuilder()
                .setOptions(options.options())
                .setDemand(read.table(day.demand, "demand").orElseThrow(() -> missing("demand")));
        if (read.when().hasAt()) {
            request.setAt(read.when().getAt());
        }
        diagram.view(read::time).ifPresent(request::setDiagram);
        Map<TyphoonFile, Path> outputs = outputs();
        OutputFile.requireWritable(List.copyOf(outputs.values()), read.inputs());
        doing("pricing today's plans");
        TyphoonAnswer answer = new TyphoonStudy(
                        read.usual(), read.date(), request.build(), List.of(), read.laid(forecasts(read)), read.now())
                .plan(() -> false, this::show);
        outputs.forEach((file, path) -> OutputFile.write(path, answer.file(file)));
        return answer.plan();
    }

    private static TaihiException missing(String table) {
        return TaihiException.badArgument("give --" + table + ", or a --railway folder that has " + table + ".csv");
    }

    private List<Forecast> forecasts(DayFlags.Day read) {
        Duration later = Duration.ofDays(
                stormDate.isEmpty() ? 0 : ChronoUnit.DAYS.between(Scheduler.date(stormDate), read.date()));
        if (!read.hasForecastFiles()) {
            throw missing("hazards");
        }
        return read.forecasts(read.now().minus(later)).stream()
                .map(forecast -> forecast.later(later))
                .toList();
    }

    private Map<TyphoonFile, Path> outputs() {
        Map<TyphoonFile, Path> outputs = new EnumMap<>(TyphoonFile.class);
        Optional.ofNullable(gtfs).ifPresent(path -> outputs.put(TyphoonFile.GTFS, path));
        Optional.ofNullable(diagram.svg).ifPresent(path -> outputs.put(TyphoonFile.DIAGRAM, path));
        Optional.ofNullable(lastTrains).ifPresent(path -> outputs.put(TyphoonFile.LAST_TRAINS, path));
        Optional.ofNullable(notice).ifPresent(path -> outputs.put(TyphoonFile.NOTICE_EN, path));
        Optional.ofNullable(noticeJa).ifPresent(path -> outputs.put(TyphoonFile.NOTICE_JA, path));
        return outputs;
    }

    private void show(TyphoonProgress progress) {
        doing("");
        if (progress.getElapsedSeconds() >= nextProgress) {
            nextProgress = progress.getElapsedSeconds() + PROGRESS_SECONDS;
            spec.commandLine().getErr().println(TyphoonText.progress(progress));
        }
    }

    @Override
    protected void print(TyphoonPlan plan, PrintWriter out) {
        new TyphoonText(plan, out).print(journeys);
    }
}
