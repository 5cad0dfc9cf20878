package taihi.cli.internal.server;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import taihi.railway.problem.TaihiException;

@Command(
        name = "serve",
        description = "All services in one process, on one port.",
        footer = {"", "Example:", "  taihi serve --railway examples/river-city"})
public final class ServeCommand implements Callable<Integer> {
    @Option(names = "--railway", required = true, paramLabel = "DIR", description = "The railway's folder.")
    Path railway;

    @Option(
            names = "--port",
            paramLabel = "PORT",
            description = "For gRPC and REST alike (default: 8080; 0 picks a free one).")
    int port = 8080;

    @Option(
            names = "--host",
            paramLabel = "ADDRESS",
            description =
                    "The address to listen on (default: 127.0.0.1). Any other needs access control, or --listen-openly.")
    @Nullable
    String host;

    @Option(
            names = "--keys",
            paramLabel = "FILE|URL",
            description = "Ask every caller for a token that is signed with one of these public keys: PEM or a JWKS.")
    @Nullable
    String keys;

    @Option(names = "--listen-openly", description = "Listen beyond this machine with no access control.")
    boolean openly;

    @Option(names = "--state", paramLabel = "DIR", description = "Where the database is kept (default: taihi-state).")
    Path state = Path.of("taihi-state");

    @Override
    public Integer call() {
        Map<String, String> settings = new HashMap<>();
        if (host != null) {
            settings.put("quarkus.http.host", host);
        }
        if (keys != null) {
            if (keys.isBlank()) {
                // An unset shell variable must not turn access control off.
                throw TaihiException.badArgument("--keys is empty");
            }
            settings.put("taihi.access.keys", keys);
        }
        if (openly) {
            settings.put("taihi.access.listen-openly", "true");
        }
        return ServerLaunch.launch(railway, state, port, settings);
    }
}
