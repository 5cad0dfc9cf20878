package taihi.cli.internal.flood;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import taihi.cli.internal.command.AnsweringCommand;
import taihi.cli.internal.hazards.ForecastFiles;
import taihi.cli.internal.text.TextTable;
import taihi.cli.internal.text.TimeText;
import taihi.flood.api.DepotStudy;
import taihi.flood.api.StreetFloods;
import taihi.flood.engine.place.EntranceWater;
import taihi.flood.v1.DepotMove;
import taihi.flood.v1.PlanDepotRequest;
import taihi.flood.v1.PlanDepotResponse;
import taihi.formats.FloodFiles;
import taihi.formats.table.LocalZone;
import taihi.platform.wire.Values;
import taihi.railway.problem.TaihiException;

@Command(
        name = "depot",
        description =
                "Which train leaves a depot for which siding on high ground, in what order, and by when to decide.",
        sortOptions = false,
        footer = {"", "Example:", "  taihi depot --railway examples/depot --onset 2026-09-08T14:00 --drivers 4"})
public final class DepotCommand extends AnsweringCommand<PlanDepotResponse> {
    @Option(names = "--trains", paramLabel = "FILE", description = "train_id,[length_m,road,ready_s]")
    @Nullable
    Path trains;

    @Option(names = "--berths", paramLabel = "FILE", description = "berth_id,[capacity,length_m]")
    @Nullable
    Path berths;

    @Option(
            names = "--paths",
            paramLabel = "FILE",
            description = "path_id,berth_id,travel_s,[headway_s,clear_s,return_s]")
    @Nullable
    Path paths;

    @Option(
            names = "--railway",
            paramLabel = "DIR",
            description = "A folder with trains.csv, berths.csv and paths.csv.")
    @Nullable
    Path railway;

    @Option(names = "--onset", paramLabel = "TIME", description = "When the water reaches the depot.")
    @Nullable
    String onset;

    @Option(
            names = "--place",
            paramLabel = "LAT,LON",
            description = "The depot's place, to take the onset from --hazards.")
    @Nullable
    String place;

    @Option(names = "--hazards", paramLabel = "FILE", description = "A flood forecast. May be repeated.")
    List<Path> hazards = List.of();

    @Option(
            names = "--at",
            paramLabel = "TIME",
            description = "The earliest that the decision can be taken (default: early enough).")
    @Nullable
    String at;

    @Option(
            names = "--margin",
            paramLabel = "SECONDS",
            description = "The last train is clear this long before the onset (default: 0).")
    int margin;

    @Option(
            names = "--headway",
            paramLabel = "SECONDS",
            description = "Between any two trains out of the depot (default: 180).")
    @Nullable
    Integer headway;

    @Option(
            names = "--drivers",
            paramLabel = "COUNT",
            description = "How many drivers there are (default: one for each train).")
    @Nullable
    Integer drivers;

    @Override
    protected PlanDepotResponse answer() {
        if ((onset == null) == (place == null) || (place == null) != hazards.isEmpty()) {
            throw TaihiException.badArgument("give either --onset, or --place and --hazards");
        }
        LocalZone local = localZone(Optional.empty());
        PlanDepotRequest.Builder request = PlanDepotRequest.newBuilder()
                .setTrains(file(table(trains, "trains")))
                .setBerths(file(table(berths, "berths")))
                .setPaths(file(table(paths, "paths")))
                .setMarginSeconds(margin);
        Instant time = timeOrNow(local, at);
        Optional.ofNullable(at).ifPresent(unused -> request.setAt(Values.timestamp(time)));
        Optional.ofNullable(onset)
                .ifPresent(text -> request.setOnset(Values.timestamp(local.argument("--onset", text))));
        Optional.ofNullable(place).ifPresent(text -> request.setPlace(Values.point("--place", text)));
        Optional.ofNullable(headway).ifPresent(request::setHeadwaySeconds);
        Optional.ofNullable(drivers).ifPresent(request::setDrivers);
        return DepotStudy.answer(
                request.build(),
                new StreetFloods(
                        new ForecastFiles(railway, local, time, findings).read(hazards), EntranceWater.NONE, time),
                findings);
    }

    private Path table(@Nullable Path given, String name) {
        return Optional.ofNullable(given)
                .or(() -> Optional.ofNullable(railway).flatMap(folder -> new FloodFiles(folder).table(name)))
                .orElseThrow(() ->
                        TaihiException.badArgument("give --" + name + ", or --railway with " + name + ".csv in it"));
    }

    @Override
    protected void print(PlanDepotResponse answer, PrintWriter out) {
        TimeText times = new TimeText(shownZone(Optional.empty()));
        TextTable table =
                new TextTable("TRAIN", "OUTCOME", "BERTH", "PATH", "LEAVES AFTER", "ARRIVES AFTER", "LEAVE BY");
        for (DepotMove move : answer.getTrainsList()) {
            table.row(
                    move.getTrainId(),
                    TextTable.words(move.getOutcome()),
                    move.getBerthId(),
                    move.getPathId(),
                    move.hasDepartSeconds() ? clock(move.getDepartSeconds()) : "",
                    move.hasArriveSeconds() ? clock(move.getArriveSeconds()) : "",
                    move.hasLeaveBy() ? times.near(move.getLeaveBy(), answer.getOnset()) : "");
        }
        table.print(out);
        long moved = answer.getTrainsList().stream()
                .filter(DepotMove::hasDepartSeconds)
                .count();
        out.println(moved + " of " + answer.getTrainsCount() + " trains can be moved, which takes "
                + clock(answer.getDurationSeconds())
                + (answer.getOptimal()
                        ? ". No plan moves more, or is quicker."
                        : ". The search hit its work limit, so a better plan may exist."));
        out.println(
                answer.hasOnset()
                        ? "The water comes at " + times.full(answer.getOnset()) + "."
                        : "No forecast has water at the depot.");
        if (answer.hasDecideBy()) {
            out.println("Decide by " + times.full(answer.getDecideBy()) + ".");
        }
        TextTable.printNotices(answer.getNoticesList(), out);
    }

    private static String clock(int seconds) {
        return String.format(Locale.ROOT, "%d:%02d:%02d", seconds / 3600, seconds / 60 % 60, seconds % 60);
    }
}
