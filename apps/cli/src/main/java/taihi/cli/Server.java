package taihi.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.quarkus.runtime.Quarkus;
import io.quarkus.runtime.QuarkusApplication;
import java.io.PrintWriter;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import taihi.access.settings.TlsSettings;
import taihi.cli.internal.demo.DemoReplay;
import taihi.cli.internal.server.ServerLaunch;
import taihi.platform.feed.Followers;

/** The all-in-one server. */
public class Server implements QuarkusApplication {
    private final String address;
    private final Followers feeds;
    private final DemoReplay replay;

    Server(@ConfigProperty(name = "quarkus.http.port") int port, TlsSettings tls, Followers feeds, DemoReplay replay) {
        String host = ServerLaunch.ownHost();
        address = (tls.certificate().isPresent() ? "https://" : "http://")
                + (host.contains(":") ? "[" + host + "]" : host) + ":" + port;
        this.feeds = feeds;
        this.replay = replay;
    }

    @Override
    public int run(String... args) throws InterruptedException {
        while (!feeds.hasHeardAll()) {
            Thread.sleep(20);
        }
        PrintWriter out = new PrintWriter(System.out, true, UTF_8);

        out.println("Serving gRPC and REST at " + address);
        out.println("The console: " + address + "/");
        out.println("The plan in force: " + address + "/v1/stops/plan");
        if (replay.play(out, address)) {
            Quarkus.waitForExit();
        }
        return 0;
    }
}
