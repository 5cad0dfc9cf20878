package taihi.cli;

import com.google.protobuf.ByteString;
import io.quarkus.grpc.GrpcClient;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import taihi.common.v1.File;
import taihi.flood.v1.FloodGrpc;
import taihi.flood.v1.PostForecastRequest;
import taihi.formats.file.InputFile;
import taihi.formats.hazard.Attachments;
import taihi.formats.hazard.ForecastReader;
import taihi.formats.table.LocalZone;
import taihi.platform.runtime.RailwayClock;
import taihi.railway.problem.Findings;
import taihi.railway.problem.Origin;
import taihi.stopplanner.v1.GetPlanRequest;
import taihi.stopplanner.v1.GetPlanResponse;
import taihi.stopplanner.v1.StopPlannerGrpc;

/** The demo: posts each forecast at its time, as a client would, and prints the plan that follows. */
@Singleton
class DemoReplay {
    private final Optional<String> folder;
    private final double speed;
    private final boolean exit;
    private final RailwayClock clock;
    private final List<DemoScene> scenes;
    private final FloodGrpc.FloodBlockingStub flood;
    private final StopPlannerGrpc.StopPlannerBlockingStub planner;

    DemoReplay(
            @ConfigProperty(name = "taihi.demo.forecasts") Optional<String> folder,
            @ConfigProperty(name = "taihi.demo.speed", defaultValue = "60") double speed,
            @ConfigProperty(name = "taihi.demo.exit", defaultValue = "false") boolean exit,
            RailwayClock clock,
            @io.quarkus.arc.All List<DemoScene> scenes,
            @GrpcClient("flood") io.grpc.Channel server) {
        this.folder = folder;
        this.speed = speed;
        this.exit = exit;
        this.clock = clock;
        this.scenes = scenes;
        flood = FloodGrpc.newBlockingStub(server);
        planner = StopPlannerGrpc.newBlockingStub(server);
    }

    /** The folder's forecasts by their issue times. */
    static NavigableMap<Instant, Path> steps(Path folder) {
        NavigableMap<Instant, Path> steps = new TreeMap<>();
        try (Stream<Path> files = Files.list(folder)) {
            files.filter(file -> file.toString().endsWith(".geojson"))
                    .forEach(file -> steps.put(
                            new ForecastReader(new LocalZone(Optional::empty), Attachments.beside(file), new Findings())
                                    .read(InputFile.read(file), "", Instant.EPOCH, Optional.empty())
                                    .issuedAt()
                                    .orElseThrow(() ->
                                            Origin.of(file.toString()).error("a replayed forecast needs issued_at")),
                            file));
        } catch (IOException e) {
            throw InputFile.notFound(folder);
        }
        return steps;
    }

    /** Plays the replay, if one is set. Returns whether to go on serving. */
    boolean play(PrintWriter out, String address) throws InterruptedException {
        if (folder.isEmpty()) {
            return true;
        }
        out.println("Replaying an invented flood in an invented city. Trains are taken to obey each plan.");
        for (Map.Entry<Instant, Path> step : steps(Path.of(folder.get())).entrySet()) {
            Thread.sleep(Math.round(Duration.between(clock.now(), step.getKey()).toMillis() / speed));
            clock.set(step.getKey());
            InputFile file = InputFile.read(step.getValue());
            int windows = flood.postForecast(PostForecastRequest.newBuilder()
                            .setSource("river")
                            .setForecast(File.newBuilder()
                                    .setName(file.name())
                                    .setContent(ByteString.copyFromUtf8(file.text())))
                            .build())
                    .getWindowCount();
            out.println();
            out.println("Forecast " + file.name() + " has come, with " + windows + " windows.");
            GetPlanResponse plan = planner.getPlan(GetPlanRequest.getDefaultInstance());
            new PlanText(plan).print(out, false);
            scenes.forEach(scene -> scene.show(plan, out));
        }
        out.println();
        out.println("The replay is over." + (exit ? "" : " Still serving at " + address + "; Ctrl-C stops it."));
        return !exit;
    }
}
