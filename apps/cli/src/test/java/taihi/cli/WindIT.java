package taihi.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.equalTo;
import static org.hamcrest.Matchers.hasSize;

import io.grpc.stub.StreamObserver;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import taihi.common.v1.Notice;
import taihi.common.v1.NoticeCode;
import taihi.platform.wire.Values;
import taihi.railway.testing.Checkout;
import taihi.railway.testing.TestRailway;
import taihi.stopplanner.v1.Action;
import taihi.stopplanner.v1.GetPlanRequest;
import taihi.stopplanner.v1.GetPlanResponse;
import taihi.stopplanner.v1.StopPlannerGrpc;
import taihi.stopplanner.v1.TrainOrder;
import taihi.wind.v1.Reading;
import taihi.wind.v1.ReadingsReceipt;
import taihi.wind.v1.StreamReadingsRequest;
import taihi.wind.v1.WindGrpc;

/** Wind through the all-in-one server, on the estuary line at 08:00. */
class WindIT {
    private static final Path LINE = Checkout.file("examples/wind");
    private static final Instant NOW = TestRailway.time("08:00");

    @TempDir
    Path folder;

    private Packaged server;

    @AfterEach
    void stop() {
        server.close();
    }

    private void serve() throws IOException {
        server.start(
                        Map.of("taihi.clock", NOW),
                        "serve",
                        "--railway",
                        LINE,
                        "--port",
                        server.port,
                        "--state",
                        folder.resolve("state"))
                .awaitHealth("ready");
    }

    private GetPlanResponse plan() {
        return StopPlannerGrpc.newBlockingStub(server.channel).getPlan(GetPlanRequest.getDefaultInstance());
    }

    private List<String> stops() {
        return plan().getTrainsList().stream()
                .filter(order -> order.getAction() == Action.ACTION_STOP_AT_STATION)
                .map(TrainOrder::getPlaceId)
                .toList();
    }

    private static StreamReadingsRequest batch(int secondsAgo, double gustMps) {
        return StreamReadingsRequest.newBuilder()
                .addReadings(Reading.newBuilder()
                        .setAnemometerId("bridge")
                        .setTime(Values.timestamp(NOW.minusSeconds(secondsAgo)))
                        .setGustMps(gustMps))
                .build();
    }

    @Test
    void streamedGustStopsATrainAndOutlivesKill9() throws Exception {
        server = new Packaged("apps/cli", folder);
        serve();
        assertThat(stops()).isEmpty();
        assertThat(plan().getNoticesList()).extracting(Notice::getCode).contains(NoticeCode.NOTICE_CODE_SENSOR_UNKNOWN);

        List<ReadingsReceipt> receipts = new CopyOnWriteArrayList<>();
        CompletableFuture<Void> done = new CompletableFuture<>();
        StreamObserver<StreamReadingsRequest> stream = WindGrpc.newStub(server.channel)
                .streamReadings(new StreamObserver<>() {
                    @Override
                    public void onNext(ReadingsReceipt receipt) {
                        receipts.add(receipt);
                    }

                    @Override
                    public void onError(Throwable error) {
                        done.completeExceptionally(error);
                    }

                    @Override
                    public void onCompleted() {
                        done.complete(null);
                    }
                });
        List.of(batch(400, 14), batch(200, 15), batch(30, -1), batch(20, 27)).forEach(stream::onNext);
        stream.onCompleted();
        done.get(60, TimeUnit.SECONDS);
        assertThat(receipts).extracting(ReadingsReceipt::getRefused).containsExactly(0, 0, 1, 0);
        assertThat(stops()).contains("south-pier", "north-pier");

        server.kill();
        serve();
        assertThat(stops()).contains("south-pier", "north-pier");
        server.rest()
                .get("/v1/wind/anemometers")
                .then()
                .body("anemometers[0].level", equalTo("LEVEL_STOP"))
                .body("anemometers[0].oldRuleLevel", equalTo("LEVEL_STOP"))
                .body("anemometers[0].bounds", hasSize(12));
        assertThat(server.log()).doesNotContain(" WARN ", " ERROR ");
    }
}
