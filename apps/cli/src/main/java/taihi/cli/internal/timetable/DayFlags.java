package taihi.cli.internal.timetable;

import com.google.protobuf.Timestamp;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import taihi.cli.internal.command.AnsweringCommand;
import taihi.cli.internal.hazards.ForecastFiles;
import taihi.cli.internal.hazards.WeatherFlags;
import taihi.common.v1.File;
import taihi.formats.RailwayFiles;
import taihi.formats.file.FileSet;
import taihi.formats.file.InputFile;
import taihi.formats.gtfs.GtfsReader;
import taihi.formats.gtfs.ScheduleReader;
import taihi.formats.table.LocalZone;
import taihi.platform.feed.LaidForecasts;
import taihi.platform.wire.Values;
import taihi.railway.hazard.Forecast;
import taihi.railway.hazard.TrackHazards;
import taihi.railway.passenger.DayClock;
import taihi.railway.passenger.Schedule;
import taihi.railway.problem.Findings;
import taihi.railway.problem.TaihiException;
import taihi.scheduling.api.Scheduler;
import taihi.scheduling.api.TyphoonStudy;
import taihi.scheduling.v1.Scenario;

/** The flags that name one service day, its railway, its passengers and its forecasts. */
public final class DayFlags {
    @Option(names = "--date", paramLabel = "DATE", description = "The service day, such as 2026-09-08.")
    public String date = "";

    @Option(names = "--at", paramLabel = "TIME", description = "The time now: no plan changes anything before it.")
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

    @Option(names = "--demand", paramLabel = "FILE", description = "A table of groups of passengers.")
    @Nullable
    public Path demand;

    @Option(
            names = "--hazards",
            paramLabel = "FILE",
            description = "A forecast, whose windows close or slow the track. May be repeated.")
    List<Path> hazards = new ArrayList<>();

    @Mixin
    WeatherFlags weather;

    /** The timetable and the day, read and checked. */
    public final class Day {
        private final RailwayFiles files = files();
        private final Path feed = files.require(RailwayFiles.Part.GTFS);
        private final ZoneId zone = GtfsReader.zone(feed);
        private final List<Path> forecastFiles = hazards.isEmpty() ? files.all(RailwayFiles.Part.HAZARDS) : hazards;
        private final List<Path> inputs = new ArrayList<>(forecastFiles);
        private final Findings findings;
        private final LocalZone local;
        private final Scenario when;
        private final Schedule schedule;
        private final Scheduler scheduler;

        private Day(AnsweringCommand<?> command) {
            findings = command.findings;
            local = command.localZone(Optional.of(zone));
            when = DayFlags.this.when(zone, local).build();
            Stream.of(RailwayFiles.Part.values()).map(files::all).forEach(inputs::addAll);
            Schedule read = ScheduleReader.read(files, findings);
            schedule = read;
            scheduler = new Scheduler(read, () -> ScheduleReader.sequencesOfLoops(read), List.of());
        }

        /** With only the date and the time. */
        public Scenario when() {
            return when;
        }

        Scheduler scheduler() {
            return scheduler;
        }

        public TyphoonStudy.Usual usual() {
            return new TyphoonStudy.Usual(schedule, feed);
        }

        public LocalDate date() {
            return scheduler.date(when);
        }

        Instant start() {
            return DayClock.start(date(), zone);
        }

        public Instant now() {
            return when.hasAt() ? Values.instant(when.getAt()) : start();
        }

        public Timestamp time(String text) {
            return DayFlags.time("the time", text, start(), local);
        }

        /** Every file that has been read, which no output may replace. */
        public List<Path> inputs() {
            return inputs;
        }

        /** The table that is given, or else the railway folder's of that name. */
        public Optional<File> table(@Nullable Path given, String name) {
            Optional<Path> path = Optional.ofNullable(given)
                    .or(() -> Optional.ofNullable(railway).flatMap(folder -> FileSet.table(folder, name)));
            path.ifPresent(inputs::add);
            return path.map(AnsweringCommand::file);
        }

        public boolean hasForecastFiles() {
            return !forecastFiles.isEmpty();
        }

        public List<Forecast> forecasts(Instant receivedAt) {
            return new ForecastFiles(weather, Optional.ofNullable(railway), local, receivedAt, findings)
                    .forTrack(forecastFiles);
        }

        public LaidForecasts.Laid laid(List<Forecast> forecasts) {
            LaidForecasts.Laid laid = LaidForecasts.Laid.over(schedule.railway().network(), forecasts);
            TrackHazards.requirePlaced(laid.hazards().unplaced());
            return laid;
        }
    }

    public Day read(AnsweringCommand<?> command) {
        return new Day(command);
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
}
