package taihi.drills;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import taihi.railway.testing.Checkout;

/** Every service as its own process, on one PostgreSQL and one Kafka, for the invented river city at 08:00. */
final class Cluster implements AutoCloseable {
    /** The services' clock stands still, so that no window ends by itself and any that goes has been lost. */
    static final Instant NOW = Instant.parse("2026-09-07T23:00:00Z");

    static final int ANEMOMETERS = 1500;
    static final Path CITY = Checkout.file("examples/river-city");

    final Path folder;
    final Postgres postgres;
    final Kafka kafka;
    final Replicas flood;
    final Replicas wind;
    final Replicas planner;
    final Replicas evacuation;
    final Replicas scheduling;

    private final Path railway;

    Cluster(Path folder) throws Exception {
        this.folder = folder;
        railway = railway("railway", ANEMOMETERS);
        flood = new Replicas("flood", 2, folder);
        wind = new Replicas("wind", 2, folder);
        planner = new Replicas("stop-planner", 2, folder);
        evacuation = new Replicas("evacuation", 2, folder);
        // No other service calls it, and only the full run's tests do.
        scheduling = new Replicas("scheduling", Boolean.getBoolean("taihi.full") ? 2 : 0, folder);
        postgres = Postgres.start(folder);
        kafka = Kafka.start(folder);
    }

    /** The river city, with this many anemometers on one quiet stretch. */
    Path railway(String name, int anemometers) throws IOException {
        Path copy = Files.createDirectory(folder.resolve(name));
        for (String file : List.of(
                "gtfs", "platforms.csv", "crossings.csv", "sections.csv", "streets.osm", "shelters.csv", "tunnels")) {
            Files.createSymbolicLink(copy.resolve(file), CITY.resolve(file).toAbsolutePath());
        }
        Files.write(
                copy.resolve("anemometers.csv"),
                Stream.concat(
                                Stream.of("anemometer_id,from_stop,to_stop"),
                                IntStream.range(0, anemometers)
                                        .mapToObj(number -> "w" + number + ",lighthouse,south-cape"))
                        .toList());
        return copy;
    }

    /** All at once, on an empty database. */
    void start() throws IOException {
        for (Service service : services()) {
            service.start(settings(service));
        }
        services().forEach(Service::awaitReady);
    }

    Map<String, String> settings(Service service) {
        Map<String, String> settings = new HashMap<>();
        settings.put("TAIHI_PORT", String.valueOf(service.port));
        settings.put("TAIHI_RAILWAY", railway.toString());
        settings.put("TAIHI_CLOCK", NOW.toString());
        settings.put("QUARKUS_DATASOURCE_JDBC_URL", postgres.url());
        settings.put("QUARKUS_DATASOURCE_USERNAME", Postgres.USER);
        settings.put("QUARKUS_DATASOURCE_PASSWORD", Postgres.PASSWORD);
        settings.put("TAIHI_BUS", "smallrye-kafka");
        settings.put("KAFKA_BOOTSTRAP_SERVERS", kafka.address());
        settings.put("TAIHI_FLOOD_PORT", String.valueOf(flood.port()));
        settings.put("TAIHI_WIND_PORT", String.valueOf(wind.port()));
        settings.put("TAIHI_EVACUATION_PORT", String.valueOf(evacuation.port()));
        settings.put("TAIHI_STOPS_FOLLOW_WIND", "true");
        settings.put("TAIHI_STOPS_KEEP_PLANS", "20");
        return settings;
    }

    /** The planner that has the duty. */
    Service planning() throws IOException, java.sql.SQLException {
        String holder = postgres.query("select holder from stops_duty where name = 'planning'")
                .get(0);
        for (Service replica : planner.all()) {
            if (replica.log().contains(holder)) {
                return replica;
            }
        }
        throw new IllegalStateException("no planner's log names " + holder);
    }

    /** Left alone, a gRPC client waits longer after each failure, and that would count as the services' time. */
    void reconnect() {
        groups().forEach(group -> group.channel.resetConnectBackoff());
    }

    private List<Replicas> groups() {
        return List.of(flood, wind, planner, evacuation, scheduling);
    }

    List<Service> services() {
        return groups().stream().flatMap(group -> group.all().stream()).toList();
    }

    @Override
    public void close() throws IOException {
        for (Replicas group : groups()) {
            group.close();
        }
        kafka.close();
        postgres.close();
    }
}
