package taihi.stopplanner.api;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.net.httpserver.HttpHandler;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Against a server of the test's own, on loopback. */
class RealtimeSourceTest {
    private final CountDownLatch over = new CountDownLatch(1);
    private HttpServer server;

    @BeforeEach
    void start() throws IOException {
        server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.start();
    }

    @AfterEach
    void stop() {
        over.countDown();
        server.stop(0);
    }

    private RealtimeSource source(HttpHandler handler) {
        server.createContext("/feed", handler);
        return new RealtimeSource(
                "http://127.0.0.1:" + server.getAddress().getPort() + "/feed?key=k",
                Optional.of("X-Key: a:b"),
                Duration.ofSeconds(2),
                1000);
    }

    @Test
    void sendsTheHeaderAndGivesTheBody() throws InterruptedException {
        RealtimeSource source = source(call -> {
            call.sendResponseHeaders(200, 0);
            call.getResponseBody()
                    .write(call.getRequestHeaders().getFirst("X-Key").getBytes(UTF_8));
            call.close();
        });
        assertThat(source.fetch().toStringUtf8()).isEqualTo("a:b");
        assertThat(source.name()).isEqualTo("127.0.0.1");
    }

    @Test
    void answerPastTheLimitIsRefused() {
        RealtimeSource source = source(call -> {
            call.sendResponseHeaders(200, 0);
            call.getResponseBody().write(new byte[1001]);
            call.close();
        });
        assertThatThrownBy(source::fetch).hasMessageContaining("larger than the limit");
    }

    @Test
    void answerThatStallsInItsBodyTimesOut() {
        RealtimeSource source = source(call -> {
            call.sendResponseHeaders(200, 0);
            call.getResponseBody().flush();
            com.google.common.util.concurrent.Uninterruptibles.awaitUninterruptibly(over);
        });
        assertThatThrownBy(source::fetch).hasMessageContaining("within 2 s");
    }

    @Test
    void redirectIsNotFollowed() {
        RealtimeSource source = source(call -> {
            call.getResponseHeaders().add("Location", "/feed/other");
            call.sendResponseHeaders(302, -1);
            call.close();
        });
        assertThatThrownBy(source::fetch).hasMessageContaining("status 302");
    }

    @Test
    void addressThatIsNotHttpIsRefusedWithoutBeingQuoted() {
        assertThatThrownBy(() -> new RealtimeSource("feed.pb?key=k", Optional.empty(), Duration.ZERO, 1))
                .hasMessageContaining("must be http or https")
                .hasMessageNotContaining("key=k");
    }
}
