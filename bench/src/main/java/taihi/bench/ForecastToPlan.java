package taihi.bench;

import com.google.protobuf.ByteString;
import io.grpc.ManagedChannel;
import io.grpc.netty.NettyChannelBuilder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Iterator;
import java.util.concurrent.TimeUnit;
import taihi.common.v1.File;
import taihi.flood.v1.FloodGrpc;
import taihi.flood.v1.PostForecastRequest;
import taihi.stopplanner.v1.StopPlannerGrpc;
import taihi.stopplanner.v1.WatchPlansRequest;
import taihi.stopplanner.v1.WatchPlansResponse;

/** Posts a flood map to a running server again and again, and times each until its plan is streamed. Arguments: PORT GRID. */
public final class ForecastToPlan {
    private static final int WARM_UP = 12;
    private static final int RUNS = 9;

    private ForecastToPlan() {}

    public static void main(String[] args) throws IOException, InterruptedException {
        ManagedChannel channel = NettyChannelBuilder.forAddress("127.0.0.1", Integer.parseInt(args[0]))
                .usePlaintext()
                .maxInboundMessageSize(64 << 20)
                .build();
        File grid = File.newBuilder()
                .setName("map.asc")
                .setContent(ByteString.copyFrom(Files.readAllBytes(Path.of(args[1]))))
                .build();
        Iterator<WatchPlansResponse> plans = StopPlannerGrpc.newBlockingStub(channel)
                .withDeadlineAfter(5, TimeUnit.MINUTES)
                .watchPlans(WatchPlansRequest.getDefaultInstance());
        double[] sent = new double[WARM_UP + RUNS];
        double[] stored = new double[sent.length];
        for (int i = 0; i < sent.length; i++) {
            // The onset moves, so that each forecast is a new one.
            String table =
                    "kind,start,end,file,scale\nflood,2026-09-08T08:3" + i % 2 + ",2026-09-08T14:00,map.asc,mlit_rank";
            long start = System.nanoTime();
            long sequence = FloodGrpc.newBlockingStub(channel)
                    .postForecast(PostForecastRequest.newBuilder()
                            .setForecast(
                                    File.newBuilder().setName("hazards.csv").setContent(ByteString.copyFromUtf8(table)))
                            .addAttachments(grid)
                            .build())
                    .getPosition()
                    .getSequence();
            long receipt = System.nanoTime();
            while (plans.next().getPlan().getFeedPositions(0).getSequence() < sequence) {
                // An earlier plan.
            }
            sent[i] = (System.nanoTime() - start) / 1e6;
            stored[i] = (System.nanoTime() - receipt) / 1e6;
            Thread.sleep(1000);
        }
        System.out.printf(
                "to the streamed plan: %.0f ms from sending the forecast, %.0f ms from its receipt; the first time, %.0f ms%n",
                median(sent), median(stored), sent[0]);
        channel.shutdownNow();
    }

    private static double median(double[] millis) {
        return Arrays.stream(millis)
                .skip(WARM_UP)
                .sorted()
                .skip(RUNS / 2)
                .findFirst()
                .orElseThrow();
    }
}
