package taihi.drills;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static taihi.drills.Inputs.timed;

import io.grpc.ManagedChannel;
import io.grpc.Status;
import io.grpc.StatusRuntimeException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import taihi.common.v1.NoticeCode;
import taihi.railway.testing.FullRunOnly;
import taihi.scheduling.v1.GetJobRequest;
import taihi.scheduling.v1.JobState;
import taihi.scheduling.v1.TyphoonPlanningGrpc;
import taihi.stopplanner.v1.GetPlanResponse;
import taihi.stopplanner.v1.StopPlannerGrpc;
import taihi.stopplanner.v1.WatchPlansRequest;
import taihi.stopplanner.v1.WatchPlansResponse;

/** The faults. Every build runs one of each kind: a kill, a freeze and bad messages. */
@TestMethodOrder(MethodOrderer.MethodName.class)
abstract class Drills {
    private final Storm storm;
    private final Cluster cluster;

    Drills(Storm storm) {
        this.storm = storm;
        cluster = storm.cluster;
    }

    private void kill(String name, List<Service> replicas, String sign, Callable<Boolean> shown) throws Exception {
        storm.drill(name, () -> replicas.forEach(Service::kill), sign, shown, () -> {
            for (Service replica : replicas) {
                replica.restart();
            }
            replicas.forEach(Service::awaitReady);
        });
    }

    @Test
    @FullRunOnly
    void killFlood() throws Exception {
        kill("Kill flood", cluster.flood.all(), "degraded plan", storm.lost("flood"));
    }

    @Test
    @FullRunOnly
    void killWind() throws Exception {
        kill("Kill wind", cluster.wind.all(), "degraded plan", storm.lost("wind"));
    }

    @Test
    @FullRunOnly
    void killEvacuation() throws Exception {
        kill("Kill evacuation", cluster.evacuation.all(), "plan without walks", this::plansLackWalks);
    }

    private boolean plansLackWalks() {
        return storm.witness.allShow(plan -> plan.getNoticesList().stream()
                .anyMatch(notice -> notice.getCode() == NoticeCode.NOTICE_CODE_NO_EVACUATION));
    }

    @Test
    @FullRunOnly
    void killStopPlanner() throws Exception {
        kill(
                "Kill the stop planner",
                cluster.planner.all(),
                "its streams fail",
                () -> storm.witness.plans().isEmpty());
    }

    @Test
    @FullRunOnly
    void killScheduling() throws Exception {
        String job = jobs().startJob(Inputs.typhoonJob(10)).getJobId();
        GetJobRequest same = GetJobRequest.newBuilder().setJobId(job).build();

        kill("Kill scheduling", cluster.scheduling.all(), "its calls fail", () -> {
            try {
                jobs().getJob(same);
                return false;
            } catch (StatusRuntimeException e) {
                return e.getStatus().getCode() == Status.Code.UNAVAILABLE;
            }
        });

        await().atMost(Jvm.PATIENCE)
                .untilAsserted(() -> assertThat(jobs().getJob(same).getState()).isEqualTo(JobState.JOB_STATE_DONE));
    }

    private TyphoonPlanningGrpc.TyphoonPlanningBlockingStub jobs() {
        return timed(TyphoonPlanningGrpc.newBlockingStub(cluster.scheduling.get(0).channel));
    }

    @Test
    void killOneOfTwoWindReplicas() throws Exception {
        kill(
                "Kill one of two wind replicas",
                List.of(cluster.wind.get(0)),
                "the other restricts for it",
                storm.gustsOnEveryPartitionRestrict());
    }

    @Test
    @FullRunOnly
    void killThePlannerThatPlans() throws Exception {
        Service planning = cluster.planning();
        kill("Kill the one of two planners that plans", List.of(planning), "the other plans", planComesFromAnother());
    }

    @Test
    @FullRunOnly
    void freezeThePlannerThatPlans() throws Exception {
        Service planning = cluster.planning();
        storm.drill(
                "Freeze the one of two planners that plans",
                planning::freeze,
                "the other plans",
                planComesFromAnother(),
                planning::thaw);
    }

    /** Whether a planner shows a forecast that was posted after the first call. */
    private Callable<Boolean> planComesFromAnother() {
        AtomicInteger next = new AtomicInteger();
        List<Long> sequences = storm.ledger.sequences;
        return () -> {
            next.compareAndSet(0, sequences.size() + 1);
            return sequences.size() > next.get()
                    && storm.witness.plans().stream()
                            .anyMatch(plan -> plan.getFeedPositions(0).getSequence() >= sequences.get(next.get()));
        };
    }

    @Test
    @FullRunOnly
    void freezeFlood() throws Exception {
        freeze("Freeze flood", cluster.flood, "degraded plan", storm.lost("flood"));
    }

    private void freeze(String name, Replicas replicas, String sign, Callable<Boolean> shown) throws Exception {
        storm.drill(
                name,
                () -> {
                    for (Service replica : replicas.all()) {
                        replica.freeze();
                    }
                },
                sign,
                shown,
                () -> {
                    for (Service replica : replicas.all()) {
                        replica.thaw();
                    }
                });
    }

    @Test
    @FullRunOnly
    void stopAndRestartPostgres() throws Exception {
        storm.drill(
                "Stop PostgreSQL",
                cluster.postgres::stop,
                "degraded plan",
                storm.lost("database"),
                cluster.postgres::restart);
    }

    @Test
    void freezePostgres() throws Exception {
        storm.drill(
                "Freeze PostgreSQL",
                cluster.postgres::freeze,
                "degraded plan",
                storm.lost("database"),
                cluster.postgres::thaw);
    }

    @Test
    @FullRunOnly
    void stopAndRestartKafka() throws Exception {
        storm.drill("Kill Kafka", cluster.kafka::stop, "degraded plan", storm.lost("broker"), cluster.kafka::restart);
    }

    /** Evacuation follows the flood feed. Beside it, a dispatch system stops reading the plans. */
    @Test
    @FullRunOnly
    void stallSubscribers() throws Exception {
        ManagedChannel own = Service.channel(cluster.planner.get(0).port);
        try {
            Iterator<WatchPlansResponse> stalled =
                    StopPlannerGrpc.newBlockingStub(own).watchPlans(WatchPlansRequest.getDefaultInstance());
            assertThat(stalled.next().hasPlan()).isTrue();

            freeze("Stall two subscribers", cluster.evacuation, "plan without walks", this::plansLackWalks);

            long newest = Ledger.plan(cluster.planner.get(0)).getRevision();
            assertThat(Stream.generate(stalled::next)
                            .anyMatch(event -> event.getPlan().getRevision() >= newest))
                    .isTrue();
        } finally {
            own.shutdownNow();
        }
    }

    @Test
    void replayOldAndBadMessages() throws Exception {
        List<ConsumerRecord<String, String>> old = new ArrayList<>();
        for (String topic : List.of("taihi.wind.readings", "taihi.stops.positions")) {
            List<ConsumerRecord<String, String>> sent = cluster.kafka.read(topic).stream()
                    .filter(record -> !record.key().equals("bad"))
                    .toList();
            // A train's reports are kept to the second, and ten share one. So the last ten are not yet old.
            old.addAll(sent.subList(0, Math.min(300, Math.max(0, sent.size() - 10))));
        }
        List<String> bad =
                Arrays.asList("not JSON", null, "{\"readings\": [{\"anemometerId\": \"none\", \"gustMps\": 9}]}");

        storm.drill(
                "Replay old messages among bad ones",
                () -> {
                    for (String text : bad) {
                        storm.load.publish("taihi.wind.readings", "bad", text);
                        storm.load.publish("taihi.stops.positions", "bad", text);
                    }
                    storm.load.repeat(old);
                },
                "dead letters",
                () -> dead("taihi.wind.readings").equals(bad)
                        && dead("taihi.stops.positions").equals(bad),
                () -> {});

        // With nothing new to hide it, a repeat changes neither the windows nor the plan.
        storm.load.paused(() -> {
            storm.ledger.assertNothingLost();
            GetPlanResponse before = Ledger.plan(cluster.planner.get(0));
            storm.load.repeat(old);
            await().atMost(Jvm.PATIENCE).until(cluster.kafka::isAllConsumed);
            assertThat(Ledger.plan(cluster.planner.get(0))).isEqualTo(before);
            return true;
        });
        assertThat(new String(
                        cluster.kafka
                                .read("taihi.wind.readings.dead")
                                .get(2)
                                .headers()
                                .lastHeader("dead-letter-reason")
                                .value(),
                        UTF_8))
                .contains("\"none\" is not in anemometers.csv");
    }

    private List<String> dead(String topic) {
        return cluster.kafka.read(topic + ".dead").stream()
                .map(ConsumerRecord::value)
                .toList();
    }
}
