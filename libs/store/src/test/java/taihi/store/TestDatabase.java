package taihi.store;

import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.common.QuarkusTestResourceLifecycleManager;
import io.zonky.test.db.postgres.embedded.EmbeddedPostgres;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.Map;

/** Gives every test an empty H2, or a real PostgreSQL. The pom runs the tests once on each. */
@QuarkusTestResource(TestDatabase.class)
public final class TestDatabase implements QuarkusTestResourceLifecycleManager {
    public static final boolean IS_POSTGRESQL = Boolean.getBoolean("taihi.on-postgresql");

    private static final String URL = "quarkus.datasource.jdbc.url";

    private EmbeddedPostgres postgres;

    @Override
    public Map<String, String> start() {
        if (!IS_POSTGRESQL) {
            return Map.of(URL, "jdbc:h2:mem:store;MODE=PostgreSQL;LOCK_TIMEOUT=30000;DB_CLOSE_DELAY=-1");
        }
        try {
            postgres = EmbeddedPostgres.builder()
                    .setServerConfig("listen_addresses", "localhost")
                    .setPGStartupWait(Duration.ofMinutes(2))
                    .setOutputRedirector(ProcessBuilder.Redirect.DISCARD)
                    .start();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return Map.of(URL, postgres.getJdbcUrl("postgres", "postgres"));
    }

    @Override
    public void stop() {
        try {
            if (postgres != null) {
                postgres.close();
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
