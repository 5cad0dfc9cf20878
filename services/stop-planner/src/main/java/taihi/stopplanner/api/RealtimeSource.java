package taihi.stopplanner.api;

import static java.util.Objects.requireNonNull;

import com.google.protobuf.ByteString;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import taihi.railway.problem.ErrorCode;
import taihi.railway.problem.TaihiException;

/** One address of GTFS-Realtime. A redirect is not followed: only the operator says where the planner connects. */
final class RealtimeSource {
    private final HttpClient client =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private final HttpRequest request;
    private final Duration timeout;
    private final int mostBytes;

    /** @param header as "Name: value" */
    RealtimeSource(String url, Optional<String> header, Duration timeout, int mostBytes) {
        this.timeout = timeout;
        this.mostBytes = mostBytes;
        try {
            HttpRequest.Builder builder = HttpRequest.newBuilder(URI.create(url.strip()));
            header.map(text -> text.split(":", 2))
                    .ifPresent(parts -> builder.header(parts[0].strip(), parts.length > 1 ? parts[1].strip() : ""));
            request = builder.build();
        } catch (IllegalArgumentException e) {
            // The cause would quote the address or the header, and either may hold a key.
            throw TaihiException.badArgument(
                    "taihi.stops.realtime-urls must be http or https addresses, and taihi.stops.realtime-header \"Name: value\"");
        }
    }

    /** Without the path or query, which may hold a key. */
    String name() {
        return request.uri().getHost();
    }

    ByteString fetch() throws InterruptedException {
        ByteString.Output body = ByteString.newOutput();
        CompletableFuture<Integer> status = new CompletableFuture<>();
        CompletableFuture<HttpResponse<Void>> call = client.sendAsync(
                request,
                HttpResponse.BodyHandlers.ofByteArrayConsumer(part -> part.ifPresent(bytes -> {
                    if (body.size() + bytes.length > mostBytes) {
                        status.completeExceptionally(
                                new IOException("its answer is larger than the limit of " + mostBytes + " bytes"));
                    } else {
                        body.write(bytes, 0, bytes.length);
                    }
                })));
        CompletableFuture<?> unused = call.handle((response, error) -> error == null
                ? status.complete(response.statusCode())
                : status.completeExceptionally(new IOException("it cannot be reached, or broke off")));
        try {
            int code = status.get(timeout.toMillis(), TimeUnit.MILLISECONDS);
            if (code != 200) {
                throw failed("it answered with status " + code);
            }
            return body.toByteString();
        } catch (TimeoutException e) {
            throw failed("it did not answer in full within " + timeout.toSeconds() + " s");
        } catch (ExecutionException e) {
            throw failed(String.valueOf(requireNonNull(e.getCause()).getMessage()));
        } finally {
            call.cancel(true);
        }
    }

    private static TaihiException failed(String cause) {
        return new TaihiException(ErrorCode.FEED_UNAVAILABLE, cause);
    }
}
