package taihi.cli.internal.flood;

import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import taihi.cli.internal.command.AnsweringCommand;
import taihi.cli.internal.hazards.ForecastFiles;
import taihi.flood.api.FloodSite;
import taihi.flood.api.StreetFloods;
import taihi.flood.api.TunnelStudy;
import taihi.flood.engine.place.EntranceWater;
import taihi.flood.engine.retreat.Motion;
import taihi.flood.engine.water.Model;
import taihi.flood.v1.PlanTunnelRequest;
import taihi.flood.v1.PlanTunnelResponse;
import taihi.flood.v1.SweepOptions;
import taihi.flood.v1.WaterModel;
import taihi.formats.FloodFiles;
import taihi.formats.RailwayFiles;
import taihi.formats.file.InputFile;
import taihi.formats.file.OutputFile;
import taihi.formats.table.LocalZone;
import taihi.railway.problem.Origin;
import taihi.railway.problem.TaihiException;
import taihi.railway.tunnel.Entrance;
import taihi.railway.tunnel.Tunnel;

@Command(
        name = "tunnel",
        description = "When a subway's rails flood, and each train's refuge.",
        sortOptions = false,
        footer = {
            "",
            "Example:",
            "  taihi tunnel --railway examples/tunnel-slope --delay 300 --sweep --chart tunnel.svg"
        })
public final class TunnelCommand extends AnsweringCommand<PlanTunnelResponse> {
    @Option(names = "--profile", paramLabel = "FILE", description = "km,elevation_m,[station,pump_m3s,refuge_m,signal]")
    @Nullable
    Path profile;

    @Option(
            names = "--inflows",
            paramLabel = "FILE",
            description = "station,entrance,width_m,[lag_s,board_m], and time_s,street_depth_m or lat,lon")
    @Nullable
    Path inflows;

    @Option(names = "--trains", paramLabel = "FILE", description = "train_id,km,[length_m,heading,track]")
    @Nullable
    Path trains;

    @Option(names = "--railway", paramLabel = "DIR", description = "A folder with those tables, or with tunnels/NAME/.")
    @Nullable
    Path railway;

    @Option(names = "--tunnel", paramLabel = "NAME", description = "Which of the folder's tunnels, if it has several.")
    String name = "";

    @Option(
            names = "--hazards",
            paramLabel = "FILE",
            description = "A flood forecast, for entrances that have lat,lon. May be repeated.")
    List<Path> hazards = List.of();

    @Option(names = "--at", paramLabel = "TIME", description = "With a forecast, the time of second 0 (default: now).")
    @Nullable
    String at;

    @Option(names = "--model", paramLabel = "MODEL", description = "both (the default), paper or routed.")
    Model model = Model.BOTH;

    @Option(
            names = "--level",
            paramLabel = "2|1",
            description = "Keep clear of every span that has water (2, the default), or only of the water (1).")
    int level = 2;

    @Option(names = "--delay", paramLabel = "SECONDS", description = "Until the order is given (default: 0).")
    double delay;

    @Option(
            names = "--horizon",
            paramLabel = "MINUTES",
            description = "How long to follow the water (default: to the last street depth given, and at least 60).")
    @Nullable
    Double horizon;

    @Option(
            names = "--pump",
            paramLabel = "M3/S",
            description = "A pump for each sag that has none in the profile (default: 0).")
    double pump;

    @Option(names = "--roof", paramLabel = "METRES", description = "The tunnel's height (default: no roof).")
    @Nullable
    Double roof;

    @Option(names = "--speed", paramLabel = "M/S", description = "An empty train's speed (default: 15 km/h).")
    double speed = Motion.USUAL.speedMps();

    @Option(names = "--acceleration", paramLabel = "M/S2", description = "Its acceleration and braking (default: 0.7).")
    double acceleration = Motion.USUAL.accelerationMps2();

    @Option(names = "--reverse", paramLabel = "SECONDS", description = "The time to change ends (default: 60).")
    double reverse = Motion.USUAL.reverseSeconds();

    @Option(
            names = "--sweep",
            description =
                    "Add the outcome for every start position and delay, the dangerous stretches, and the best place for a signal.")
    boolean sweep;

    @Option(names = "--sweep-step", paramLabel = "METRES", description = "Between start positions (default: 50).")
    @Nullable
    Double sweepStep;

    @Option(
            names = "--sweep-delays",
            paramLabel = "SECONDS",
            split = ",",
            description = "The delays (default: 0,60,...,600).")
    List<Double> sweepDelays = List.of();

    @Option(names = "--sweep-length", paramLabel = "METRES", description = "The swept train's length (default: 200).")
    @Nullable
    Double sweepLength;

    @Option(
            names = {"--chart", "--svg"},
            paramLabel = "FILE.svg",
            description = "Draw the profile, its water and trains, and any sweep.")
    @Nullable
    Path chart;

    @Override
    protected PlanTunnelResponse answer() {
        Path profilePath = table(profile, "--profile", FloodFiles.TunnelPaths::profile);
        Path inflowsPath = table(inflows, "--inflows", FloodFiles.TunnelPaths::inflows);
        PlanTunnelRequest.Builder builder =
                options().setProfile(file(profilePath)).setInflows(file(inflowsPath));
        Optional.ofNullable(trains)
                .or(() -> Optional.ofNullable(railway)
                        .flatMap(unused -> new FloodFiles(profilePath.resolveSibling("")).table("trains")))
                .ifPresent(path -> builder.setTrains(file(path)));
        PlanTunnelRequest request = builder.build();
        Tunnel tunnel = TunnelStudy.read(request, findings);
        PlanTunnelResponse answer = TunnelStudy.answer(request, tunnel, streets(tunnel, inflowsPath), findings);
        if (chart != null) {
            OutputFile.write(chart, answer.getChartSvg(), profilePath);
        }
        return answer.toBuilder().clearChartSvg().build();
    }

    private Path table(@Nullable Path given, String flag, Function<FloodFiles.TunnelPaths, Path> inFolder) {
        if (given != null) {
            return given;
        }
        if (railway == null) {
            throw TaihiException.badArgument("give " + flag + " or --railway");
        }
        if (!Files.isDirectory(railway)) {
            throw InputFile.notFound(railway);
        }
        return inFolder.apply(FloodSite.paths(railway, name));
    }

    private StreetFloods streets(Tunnel tunnel, Path inflowsPath) {
        Optional<Entrance> placed = tunnel.entrances().stream()
                .filter(entrance -> entrance.place().isPresent())
                .findFirst();
        if (placed.isEmpty()) {
            if (!hazards.isEmpty()) {
                throw Origin.of(inflowsPath.toString())
                        .error("--hazards needs an entrance with lat and lon in place of time_s and street_depth_m");
            }
            return new StreetFloods(List.of(), EntranceWater.NONE, Instant.EPOCH);
        }
        RailwayFiles files = new RailwayFiles(Optional.ofNullable(railway), Map.of());
        List<Path> paths = hazards.isEmpty() ? files.all(RailwayFiles.Part.HAZARDS) : hazards;
        if (paths.isEmpty()) {
            throw Origin.of(inflowsPath.toString())
                    .error(placed.get().name() + " has no street depths; give a forecast with --hazards");
        }
        LocalZone local = localZone(files.zone());
        Instant time = timeOrNow(local, at);
        return new StreetFloods(
                new ForecastFiles(railway, local, time, findings).read(paths), EntranceWater.NONE, time);
    }

    private PlanTunnelRequest.Builder options() {
        PlanTunnelRequest.Builder request = PlanTunnelRequest.newBuilder()
                .setModel(WaterModel.valueOf("WATER_MODEL_" + model))
                .setLevel(level)
                .setDelaySeconds(delay)
                .setPumpM3S(pump)
                .setSpeedMps(speed)
                .setAccelerationMps2(acceleration)
                .setReverseSeconds(reverse)
                .setChart(chart != null);
        Optional.ofNullable(horizon).ifPresent(request::setHorizonMinutes);
        Optional.ofNullable(roof).ifPresent(request::setRoofMetres);
        if (sweep || sweepStep != null || sweepLength != null || !sweepDelays.isEmpty()) {
            SweepOptions.Builder cases = request.getSweepBuilder().addAllDelaysSeconds(sweepDelays);
            Optional.ofNullable(sweepStep).ifPresent(cases::setStepMetres);
            Optional.ofNullable(sweepLength).ifPresent(cases::setLengthMetres);
        }
        return request;
    }

    @Override
    protected void print(PlanTunnelResponse answer, PrintWriter out) {
        new TunnelText(answer, out).print();
    }
}
