package taihi.cli.internal.demo;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import taihi.cli.internal.server.ServerLaunch;
import taihi.platform.wire.Values;
import taihi.railway.problem.TaihiException;

@Command(
        name = "demo",
        description = "Serves an invented river city and its console, and replays a day of wind, a tornado, a flood, "
                + "water in the subway and a typhoon.",
        footer = {"", "Example:", "  taihi demo --from flood --speed 120"})
public final class DemoCommand implements Callable<Integer> {
    private static final double WATCHED_SPEED = 20;
    private static final double UNWATCHED_SPEED = 120;

    @Option(
            names = "--port",
            paramLabel = "PORT",
            description = "For the console, gRPC and REST alike (default: 8080, or a free one if that is taken).")
    @Nullable
    Integer port;

    @Option(
            names = "--speed",
            paramLabel = "TIMES",
            description = "How much faster than life (default: 20, or 120 with --exit).")
    @Nullable
    Double speed;

    @Option(
            names = "--from",
            paramLabel = "CHAPTER",
            description = "Where to start: wind (the default), tornado, flood, subway or typhoon.")
    String from = "wind";

    @Option(names = "--paused", description = "Wait there until the console's play button is pressed.")
    boolean paused;

    @Option(names = "--exit", description = "Stop when the replay ends, and do not go on serving.")
    boolean exit;

    @Override
    public Integer call() throws IOException {
        double times = speed != null ? speed : exit ? UNWATCHED_SPEED : WATCHED_SPEED;
        if (!(times >= 1)) {
            throw TaihiException.badArgument("--speed must be at least 1");
        }
        DemoChapter first = Values.choice("--from", from, DemoChapter.class);
        Path examples = Path.of(System.getProperty("taihi.home", "."), "examples");
        DemoCity city = DemoCity.build(examples);
        return ServerLaunch.launch(
                city.railway(),
                city.state(),
                port != null ? port : ServerLaunch.isFree(8080) ? 8080 : 0,
                Map.of(
                        "taihi.clock", DemoStory.at(0, DemoChapter.WIND.start).toString(),
                        "taihi.stops.assume-orders-followed", "true",
                        "taihi.demo.story", examples.toString(),
                        "taihi.demo.from", first.name(),
                        "taihi.demo.speed", String.valueOf(Math.min(times, DemoReplay.MOST_SPEED)),
                        "taihi.demo.paused", String.valueOf(paused),
                        "taihi.demo.exit", String.valueOf(exit)));
    }
}
