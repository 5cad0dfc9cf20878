package taihi.cli.internal.evacuate;

import com.google.protobuf.Message;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import taihi.cli.internal.command.AnsweringCommand;
import taihi.cli.internal.hazards.ForecastFiles;
import taihi.cli.internal.text.TextTable;
import taihi.cli.internal.text.TimeText;
import taihi.evacuation.api.Exports;
import taihi.evacuation.api.RouteAnswers;
import taihi.evacuation.api.Towns;
import taihi.evacuation.api.Walks;
import taihi.evacuation.v1.ExportFormat;
import taihi.evacuation.v1.FindRouteRequest;
import taihi.evacuation.v1.FindRouteResponse;
import taihi.evacuation.v1.Outcome;
import taihi.formats.RailwayFiles;
import taihi.formats.file.OutputFile;
import taihi.formats.table.LocalZone;
import taihi.railway.hazard.Forecast;
import taihi.railway.problem.TaihiException;

/** What {@code evacuate} and its subcommands share: the town, the walkers, and the files that an answer is written to. */
abstract class WalkingCommand<M extends Message> extends AnsweringCommand<M> {
    @Option(names = "--at", paramLabel = "TIME", description = "When the walk starts. Required.")
    @Nullable
    String at;

    @Mixin
    TownFlags town;

    @Option(names = "--elevation", paramLabel = "FILE", description = "A GeoTIFF of the ground's height in metres.")
    @Nullable
    Path elevation;

    @Option(names = "--profile", paramLabel = "WHO", description = "ordinary (the default), slow or wheelchair.")
    @Nullable
    String profile;

    @Option(
            names = "--speed",
            paramLabel = "M/S",
            description = "On the level (default: 1.0; slow 0.5; wheelchair 0.7).")
    @Nullable
    Double speed;

    @Option(
            names = "--margin",
            paramLabel = "SECONDS",
            description = "Leave each street this long before the water (default: 600).")
    @Nullable
    Integer margin;

    @Option(names = "--geojson", paramLabel = "FILE", description = "Also write the routes and their turns as GeoJSON.")
    @Nullable
    Path geojson;

    @Option(
            names = "--sheet",
            paramLabel = "FILE",
            description = "Also write HTML that prints one page for each route.")
    @Nullable
    Path sheet;

    private final Map<RailwayFiles.Part, @Nullable Path> given = new HashMap<>();

    /** The files and the time that a question is about. */
    record Setting(RailwayFiles files, LocalZone zone, Instant at, RouteAnswers routes) {}

    abstract M answer(Setting setting, FindRouteRequest.Builder walk);

    /** The command's own file flags. Those not given are null. */
    Map<RailwayFiles.Part, @Nullable Path> ownFiles() {
        return Map.of();
    }

    /** Input files that are not parts of a railway. */
    Stream<Path> otherInputs() {
        return Stream.of();
    }

    @Override
    protected final M answer() {
        // picocli would run only the subcommand, and a flag such as --hazards would be lost without a word.
        if (spec.parent() != null
                && spec.parent().userObject() instanceof WalkingCommand<?>
                && !spec.parent()
                        .commandLine()
                        .getParseResult()
                        .matchedOptions()
                        .isEmpty()) {
            throw TaihiException.badArgument("put the flags after \"" + spec.name() + "\"");
        }
        given.putAll(ownFiles());
        given.put(RailwayFiles.Part.ELEVATION, elevation);
        RailwayFiles files = town.files(given);
        LocalZone zone = localZone(files.zone());
        Instant time = zone.argument("--at", required("--at", at));
        FindRouteRequest.Builder walk = FindRouteRequest.newBuilder();
        Optional.ofNullable(profile).ifPresent(text -> walk.setProfile(Walks.profile("--profile", text)));
        Optional.ofNullable(speed).ifPresent(walk::setSpeedMps);
        Optional.ofNullable(margin).ifPresent(walk::setMarginSeconds);
        List<Forecast> forecasts =
                new ForecastFiles(town.railway, zone, time, findings).read(town.forecastFiles(files));
        doing("reading the streets");
        Setting setting = new Setting(files, zone, time, new RouteAnswers(Towns.read(files, findings), forecasts));
        doing("finding routes");
        M answer = answer(setting, walk);
        write(geojson, ExportFormat.EXPORT_FORMAT_GEOJSON, answer, setting);
        write(sheet, ExportFormat.EXPORT_FORMAT_SHEET, answer, setting);
        return answer;
    }

    private void write(@Nullable Path path, ExportFormat format, M answer, Setting setting) {
        if (path == null) {
            return;
        }
        List<Path> inputs = Stream.of(
                        Stream.of(RailwayFiles.Part.values()).flatMap(part -> setting.files.all(part).stream()),
                        town.hazards.stream(),
                        otherInputs())
                .flatMap(paths -> paths)
                .filter(Files::exists)
                .toList();
        Path input =
                inputs.stream().filter(each -> isSame(each, path)).findFirst().orElse(inputs.get(0));
        OutputFile.write(
                path,
                Exports.write(setting.routes, Exports.request(answer, format), shownZone(setting.files.zone()))
                        .getContent(),
                input);
    }

    private static boolean isSame(Path one, Path other) {
        try {
            return Files.isSameFile(one, other);
        } catch (IOException absent) {
            return false;
        }
    }

    /** picocli would ask for the required flags of {@code evacuate} before one of its subcommands too. */
    final <T> T required(String flag, @Nullable T value) {
        if (value == null) {
            throw new picocli.CommandLine.ParameterException(
                    spec.commandLine(), "Missing required option: '" + flag + "'");
        }
        return value;
    }

    final TimeText times() {
        return new TimeText(shownZone(town.files(given).zone()));
    }

    /** In a few words. */
    static String outcome(FindRouteResponse route) {
        String words = TextTable.words(route.getOutcome());
        if (route.getOutcome() == Outcome.OUTCOME_NO_ROUTE) {
            return words + ": " + TextTable.words(route.getObstacle());
        }
        return route.getDeepestMetres() > 0 ? words + ", up to " + route.getDeepestMetres() + " m" : words;
    }

    static String metres(double metres) {
        return Math.round(metres) + " m";
    }
}
