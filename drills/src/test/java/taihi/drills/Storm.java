package taihi.drills;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static taihi.drills.Inputs.timed;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import taihi.common.v1.NoticeCode;
import taihi.flood.v1.FloodGrpc;
import taihi.railway.testing.Checkout;
import taihi.stopplanner.v1.AcknowledgeOrderRequest;
import taihi.stopplanner.v1.GetPlanResponse;
import taihi.stopplanner.v1.PinTrainRequest;
import taihi.stopplanner.v1.StopPlannerGrpc;
import taihi.stopplanner.v1.WarningCode;
import taihi.wind.v1.Reading;
import taihi.wind.v1.WindGrpc;

/** The cluster under load and under watch, and the four checks that follow each fault. */
final class Storm implements AutoCloseable {
    private static final Duration MOST_UNTIL_SHOWN = Duration.ofSeconds(10);
    private static final Path RESULTS = Checkout.file("drills/target/drills.md");

    interface Step {
        void run() throws Exception;
    }

    final Cluster cluster;
    final Ledger ledger;
    final Witness witness;
    final Load load;

    Storm(Cluster cluster) throws IOException {
        this.cluster = cluster;
        ledger = new Ledger(cluster);
        timed(FloodGrpc.newBlockingStub(cluster.flood.channel)).postForecast(Inputs.river());
        // A silent anemometer would leave every plan degraded.
        timed(WindGrpc.newBlockingStub(cluster.wind.channel))
                .postReadings(Inputs.batch(IntStream.range(0, Cluster.ANEMOMETERS)
                        .mapToObj(number -> Inputs.reading("w" + number, 0, 4))
                        .toArray(Reading[]::new)));
        await().atMost(Jvm.PATIENCE)
                .ignoreExceptions()
                .until(() -> cluster.planner.all().stream().map(Ledger::plan).allMatch(Storm::isSound));
        // One of the two planners only follows, and either must take these.
        timed(StopPlannerGrpc.newBlockingStub(cluster.planner.get(0).channel))
                .pinTrain(PinTrainRequest.newBuilder()
                        .setTrainId("L110")
                        .setPlaceId("central")
                        .setBy("desk 1")
                        .build());
        timed(StopPlannerGrpc.newBlockingStub(cluster.planner.get(1).channel))
                .acknowledgeOrder(AcknowledgeOrderRequest.newBuilder()
                        .setTrainId("L112")
                        .setBy("desk 2")
                        .build());
        witness = new Witness(cluster);
        load = new Load(cluster, ledger);
        Files.writeString(
                RESULTS,
                "| Fault | What shows it | Shown after | Recovered after | Inputs acknowledged | Lost | Lifted |\n| --- | --- | --- | --- | --- | --- | --- |\n");
    }

    private static boolean isSound(GetPlanResponse plan) {
        return !plan.getDegraded()
                && Inputs.order(plan, "L111").hasEvacuation()
                && plan.getWarningsList().stream()
                        .noneMatch(warning -> warning.getCode() == WarningCode.WARNING_CODE_NOT_STORED);
    }

    /** Whether every planner shows a degraded plan that names this input as lost. */
    Callable<Boolean> lost(String input) {
        return () -> witness.allShow(plan -> plan.getDegraded()
                && plan.getNoticesList().stream()
                        .anyMatch(notice -> notice.getCode() == NoticeCode.NOTICE_CODE_FEED_LOST
                                && notice.getInput().equals(input)));
    }

    /**
     * Breaks something while a forecast is being posted, and makes the four checks.
     *
     * @param mend brings back only what was broken, as a supervisor would
     */
    void drill(String name, Step fault, String sign, Callable<Boolean> shown, Step mend) throws Exception {
        awaitRecovery(System.nanoTime());
        int before = ledger.count.get();
        load.awaitMidForecast();
        long broken = System.nanoTime();
        Duration untilShown;
        long mended;
        try {
            fault.run();
            await(sign)
                    .atMost(Duration.ofSeconds(60))
                    .pollInterval(Duration.ofMillis(50))
                    .until(shown);
            untilShown = Duration.ofNanos(System.nanoTime() - broken);
            // So that inputs of every kind meet the fault.
            Thread.sleep(2000);
        } finally {
            mended = System.nanoTime();
            mend.run();
        }
        awaitRecovery(mended);
        Duration untilRecovered = Duration.ofNanos(System.nanoTime() - mended);
        assertNothingLostOrLifted();
        Files.writeString(
                RESULTS,
                String.format(
                        Locale.ROOT,
                        "| %s | %s | %.1f s | %.1f s | %d | 0 | 0 |%n",
                        name,
                        sign,
                        untilShown.toMillis() / 1000.0,
                        untilRecovered.toMillis() / 1000.0,
                        ledger.count.get() - before),
                StandardOpenOption.APPEND);
        // A build may share its machine with other work, so only drills/run is held to a time.
        if (Boolean.getBoolean("taihi.timed")) {
            assertThat(untilShown).as(sign).isLessThan(MOST_UNTIL_SHOWN);
        }
    }

    void assertNothingLostOrLifted() throws Exception {
        load.paused(() -> {
            cluster.reconnect();
            ledger.assertNothingLost();
            return true;
        });
        assertThat(witness.takeFaults()).isEmpty();
    }

    /** Every kind of input is taken again, and every planner shows a sound plan with the forecasts posted by then. */
    void awaitRecovery(long sinceNanos) {
        await().atMost(Jvm.PATIENCE)
                .pollDelay(Duration.ZERO)
                .untilAsserted(
                        () -> assertThat(load.unansweredSince(sinceNanos)).isEmpty());
        long posted = ledger.sequences.isEmpty() ? 0 : ledger.sequences.get(ledger.sequences.size() - 1);
        await("a sound plan on every planner")
                .atMost(Jvm.PATIENCE)
                .pollDelay(Duration.ZERO)
                .until(() -> witness.plans().size() == cluster.planner.running().size()
                        && witness.allShow(plan ->
                                isSound(plan) && plan.getFeedPositions(0).getSequence() >= posted));
    }

    /** Whether a gust on each partition of the readings has been restricted. They are sent at the first call. */
    Callable<Boolean> gustsOnEveryPartitionRestrict() {
        List<String> struck = new ArrayList<>();
        return () -> {
            Set<Integer> partitions = new HashSet<>();
            for (boolean first = struck.isEmpty(); first && partitions.size() < Kafka.PARTITIONS; ) {
                Reading gust = load.gust();
                partitions.add(load.publish(gust));
                struck.add(gust.getAnemometerId());
            }
            return struck.stream().allMatch(witness::isRestricted);
        };
    }

    @Override
    public void close() {
        load.close();
        witness.close();
    }
}
