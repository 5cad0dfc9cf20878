package taihi.cli;

import com.google.protobuf.Message;
import com.google.protobuf.Timestamp;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import taihi.common.v1.File;
import taihi.formats.RailwayFiles;
import taihi.formats.file.FileSet;
import taihi.formats.file.InputFile;
import taihi.formats.gtfs.GtfsReader;
import taihi.formats.gtfs.ScheduleReader;
import taihi.formats.table.LocalZone;
import taihi.platform.feed.LaidForecasts;
import taihi.platform.wire.Values;
import taihi.railway.passenger.DayClock;
import taihi.railway.passenger.Schedule;
import taihi.railway.problem.TaihiException;
import taihi.scheduling.api.Scheduler;
import taihi.scheduling.v1.Extras;
import taihi.scheduling.v1.Scenario;

/** A command about one service day with its delays, edits, hazards and passengers. */
abstract class DayCommand<M extends Message> extends AnsweringCommand<M> {
    /** All that the flags say, read and checked. */
    record Inputs(Scheduler scheduler, Scenario scenario, Extras extras, LaidForecasts.Laid weather, Instant now) {}

    @Option(names = "--date", paramLabel = "DATE", description = "The service day, such as 2026-09-08.")
    String date = "";

    @Option(
            names = "--at",
            paramLabel = "TIME",
            description = "The time now: reschedule changes nothing before it (default: when the trouble starts).")
    String at = "";

    @Option(names = "--railway", paramLabel = "DIR", description = "A folder of files named as these flags are.")
    @Nullable
    Path railway;

    @Option(names = "--gtfs", paramLabel = "PATH", description = "The timetable: a GTFS zip or folder.")
    @Nullable
    Path gtfs;

    @Option(
            names = "--platforms",
            paramLabel = "FILE",
            description = "A table of each station's tracks, and where trains can reverse.")
    @Nullable
    Path platforms;

    @Option(
            names = "--sections",
            paramLabel = "FILE",
            description = "A table of blocks, single track, bridges and tunnels.")
    @Nullable
    Path sections;

    @Option(
            names = "--crossings",
            paramLabel = "FILE",
            description = "Level crossings. They have no bearing on this command.")
    @Nullable
    Path crossings;

    @Option(names = "--delays", paramLabel = "FILE", description = "A table of trip_id, stop_id and seconds.")
    @Nullable
    Path delays;

    @Option(names = "--demand", paramLabel = "FILE", description = "A table of groups of passengers.")
    @Nullable
    Path demand;

    @Option(
            names = "--hazards",
            paramLabel = "FILE",
            description = "A forecast, whose windows close or slow the track. May be repeated.")
    List<Path> hazards = new ArrayList<>();

    @Mixin
    EditFlags edits;

    @Mixin
    AssumptionFlags assumptions;

    @Mixin
    DayOutputFlags outputs;

    @Mixin
    WeatherFlags weatherFlags;

    final Inputs read() {
        RailwayFiles files = files();
        ZoneId railwayZone = GtfsReader.zone(files.require(RailwayFiles.Part.GTFS));
        LocalZone local = localZone(Optional.of(railwayZone));
        Scenario.Builder scenario = when(railwayZone, local).setAssumptions(assumptions.assumptions());
        List<Path> forecastFiles = hazards.isEmpty() ? files.all(RailwayFiles.Part.HAZARDS) : hazards;
        List<Path> inputs = new ArrayList<>(forecastFiles);
        Stream.of(RailwayFiles.Part.values()).map(files::all).forEach(inputs::addAll);

        table(delays, "delays", inputs).ifPresent(scenario::setDelays);
        table(demand, "demand", inputs).ifPresent(scenario::setDemand);

        Schedule schedule = ScheduleReader.read(files, findings);
        Scheduler scheduler =
                new Scheduler(schedule, () -> ScheduleReader.sequencesOfLoops(files, schedule), List.of());
        Instant start = DayClock.start(scheduler.date(scenario.build()), railwayZone);
        Function<String, Timestamp> time = text -> time("the time", text, start, local);
        Instant now = scenario.hasAt() ? Values.instant(scenario.getAt()) : start;
        LaidForecasts.Laid weather = LaidForecasts.Laid.over(
                schedule.railway().network(),
                new ForecastFiles(weatherFlags, Optional.ofNullable(railway), local, now, findings)
                        .forTrack(forecastFiles));
        ForecastFiles.requirePlaced(weather.hazards().unplaced());
        Extras extras =
                outputs.extras(time, inputs).addAllWhy(edits.questions()).build();
        return new Inputs(scheduler, scenario.addAllEdits(edits.edits(time)).build(), extras, weather, now);
    }

    private RailwayFiles files() {
        Map<RailwayFiles.Part, Path> given = new EnumMap<>(RailwayFiles.Part.class);
        Optional.ofNullable(gtfs).ifPresent(path -> given.put(RailwayFiles.Part.GTFS, path));
        Optional.ofNullable(platforms).ifPresent(path -> given.put(RailwayFiles.Part.PLATFORMS, path));
        Optional.ofNullable(sections).ifPresent(path -> given.put(RailwayFiles.Part.SECTIONS, path));
        if (crossings != null && !Files.exists(crossings)) {
            throw InputFile.notFound(crossings);
        }
        return new RailwayFiles(Optional.ofNullable(railway), given);
    }

    private Scenario.Builder when(ZoneId railwayZone, LocalZone local) {
        Scenario.Builder scenario = Scenario.newBuilder().setDate(date);
        if (date.isEmpty() && (at.isEmpty() || DayClock.parse(at).isPresent())) {
            throw TaihiException.badArgument("give --date, such as 2026-09-08");
        }
        if (date.isEmpty()) {
            return scenario.setAt(Values.timestamp(local.argument("--at", at)));
        }
        Instant start = DayClock.start(Scheduler.date(date), railwayZone);
        return at.isEmpty() ? scenario : scenario.setAt(time("--at", at, start, local));
    }

    /** A clock time of the service day, or a full time. */
    private static Timestamp time(String name, String text, Instant dayStart, LocalZone local) {
        OptionalInt clock = DayClock.parse(text);
        return Values.timestamp(
                clock.isPresent() ? dayStart.plusSeconds(clock.getAsInt()) : local.argument(name, text));
    }

    private Optional<File> table(@Nullable Path given, String name, List<Path> inputs) {
        Optional<Path> path = Optional.ofNullable(given)
                .or(() -> Optional.ofNullable(railway).flatMap(folder -> FileSet.table(folder, name)));
        path.ifPresent(inputs::add);
        return path.map(AnsweringCommand::file);
    }
}
