package taihi.drills;

import io.zonky.test.db.postgres.embedded.EmbeddedPostgres;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import taihi.railway.testing.Ports;

/** A real PostgreSQL on loopback, from its Maven artifact. It keeps its port and its data over a restart. */
public final class Postgres implements AutoCloseable {
    public static final String USER = "taihi";
    public static final String PASSWORD = "only-for-tests";

    private final Path folder;
    private final int port = Ports.free();
    private EmbeddedPostgres server;

    private Postgres(Path folder) {
        this.folder = folder;
    }

    /** With an empty database, whose owner is no superuser and needs a password. */
    public static Postgres start(Path folder) throws IOException, SQLException {
        Postgres postgres = new Postgres(Files.createDirectories(folder.resolve("postgres")));
        postgres.restart();
        Files.writeString(
                postgres.folder.resolve("pg_hba.conf"),
                "host all postgres samehost trust\nhost all all samehost scram-sha-256\n");
        try (Connection connection = postgres.server.getPostgresDatabase().getConnection();
                Statement statement = connection.createStatement()) {
            statement.execute("create user " + USER + " password '" + PASSWORD + "'");
            statement.execute("create database taihi owner " + USER);
            statement.execute("select pg_reload_conf()");
        }
        return postgres;
    }

    public String url() {
        return "jdbc:postgresql://127.0.0.1:" + port + "/taihi";
    }

    /** The first column of a query's rows. */
    public List<String> query(String sql) throws SQLException {
        try (Connection connection = server.getDatabase("postgres", "taihi").getConnection();
                Statement statement = connection.createStatement();
                ResultSet rows = statement.executeQuery(sql)) {
            List<String> values = new ArrayList<>();
            while (rows.next()) {
                values.add(rows.getString(1));
            }
            return values;
        }
    }

    public void restart() throws IOException {
        server = EmbeddedPostgres.builder()
                .setDataDirectory(folder)
                .setCleanDataDirectory(false)
                .setPort(port)
                .setPGStartupWait(Jvm.PATIENCE)
                .setServerConfig("listen_addresses", "localhost")
                .setServerConfig("fsync", "on")
                .setServerConfig("synchronous_commit", "on")
                .setOutputRedirector(ProcessBuilder.Redirect.DISCARD)
                .start();
    }

    /** Its connections stay open and say nothing, as when its machine hangs. */
    public void freeze() throws IOException, InterruptedException {
        Jvm.signal("STOP", processes());
    }

    public void thaw() throws IOException, InterruptedException {
        Jvm.signal("CONT", processes());
    }

    private Stream<ProcessHandle> processes() throws IOException {
        ProcessHandle first = ProcessHandle.of(Long.parseLong(
                        Files.readAllLines(folder.resolve("postmaster.pid")).get(0)))
                .orElseThrow();
        return Stream.concat(Stream.of(first), first.children());
    }

    /** Cuts every connection and rolls back what is under way. */
    public void stop() throws IOException {
        server.close();
    }

    @Override
    public void close() throws IOException {
        stop();
    }
}
