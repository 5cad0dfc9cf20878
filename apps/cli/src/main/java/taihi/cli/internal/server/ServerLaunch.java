package taihi.cli.internal.server;

import io.quarkus.runtime.Quarkus;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import taihi.cli.Server;
import taihi.formats.RailwayFiles;
import taihi.railway.problem.ErrorCode;
import taihi.railway.problem.TaihiException;

/** Starts the all-in-one server, for {@code serve} and the demo. */
public final class ServerLaunch {
    static final String LOCK_FILE = "taihi.lock";

    private static final List<String> PEERS = List.of("flood", "wind", "evacuation", "stops", "scheduling");

    private ServerLaunch() {}

    /** Runs until stopped. What can be seen to be wrong beforehand is refused here, where the message can be short. */
    public static int launch(Path railway, Path state, int port, Map<String, String> settings) {
        RailwayFiles.in(railway).require(RailwayFiles.Part.GTFS);
        if (port < 0 || port > 65_535) {
            throw TaihiException.badArgument("--port must be from 0 to 65535");
        }
        if (state.toAbsolutePath().toString().contains(";")) {
            throw TaihiException.badArgument("the path of --state cannot hold a semicolon");
        }
        int chosen = bind(port)
                .orElseThrow(() -> new TaihiException(
                        ErrorCode.NOT_CONFIGURED,
                        "port " + port + " is taken or not allowed; choose another with --port"));
        Map<String, String> all = new HashMap<>(settings);
        all.put("taihi.railway", railway.toAbsolutePath().toString());
        all.put("taihi.state", state.toAbsolutePath().toString());
        all.put("quarkus.http.port", String.valueOf(chosen));
        all.put("taihi.access.one-process", "true");
        all.forEach(System::setProperty);
        PEERS.forEach(peer -> System.setProperty("quarkus.grpc.clients." + peer + ".host", ownHost()));
        try (FileChannel lock = FileChannel.open(
                Files.createDirectories(state).resolve(LOCK_FILE),
                StandardOpenOption.CREATE,
                StandardOpenOption.WRITE)) {
            if (lock.tryLock() == null) {
                throw new TaihiException(
                        ErrorCode.NOT_CONFIGURED, "another server is using " + state + "; choose another with --state");
            }
            AtomicInteger exitCode = new AtomicInteger();
            AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();
            Quarkus.run(Server.class, (code, thrown) -> {
                exitCode.set(code);
                failure.set(thrown);
            });
            Throwable cause = failure.get();
            if (cause == null) {
                return exitCode.get();
            }
            while (cause.getCause() != null) {
                cause = cause.getCause();
            }
            throw new TaihiException(ErrorCode.INTERNAL, "the server failed: " + cause);
        } catch (IOException e) {
            throw TaihiException.badArgument(state + " is not a folder that can be written to");
        }
    }

    public static boolean isFree(int port) {
        return bind(port).isPresent();
    }

    /** Where this process reaches itself. The framework has not read its settings when this is first needed. */
    public static String ownHost() {
        return Stream.of("quarkus.http.host", "taihi.host")
                .flatMap(name -> Stream.of(
                        System.getProperty(name),
                        System.getenv(name.replace('.', '_').toUpperCase(Locale.ROOT))))
                .filter(Objects::nonNull)
                .findFirst()
                .filter(host -> !host.matches("0\\.0\\.0\\.0|\\[?::]?|"))
                .orElse("127.0.0.1");
    }

    private static OptionalInt bind(int port) {
        try (ServerSocket socket = new ServerSocket(port, 1, InetAddress.getLoopbackAddress())) {
            return OptionalInt.of(socket.getLocalPort());
        } catch (IOException e) {
            return OptionalInt.empty();
        }
    }
}
