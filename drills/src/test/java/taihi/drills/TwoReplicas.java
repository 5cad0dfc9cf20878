package taihi.drills;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static taihi.drills.Inputs.timed;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.kafka.clients.admin.Admin;
import org.junit.jupiter.api.Test;
import taihi.access.v1.ChangeRecordGrpc;
import taihi.access.v1.ListChangesRequest;
import taihi.access.v1.RecordedChange;
import taihi.evacuation.v1.EvacuationGroupsGrpc;
import taihi.evacuation.v1.StartGroupRequest;
import taihi.flood.v1.FloodGrpc;
import taihi.flood.v1.PostForecastRequest;
import taihi.hazard.v1.FeedPosition;
import taihi.hazard.v1.HazardFeedGrpc;
import taihi.hazard.v1.WatchRequest;
import taihi.hazard.v1.WatchResponse;
import taihi.railway.testing.FullRunOnly;
import taihi.scheduling.v1.GetJobFileRequest;
import taihi.scheduling.v1.GetJobRequest;
import taihi.scheduling.v1.TyphoonPlanningGrpc;
import taihi.stopplanner.v1.GetPlanRequest;
import taihi.stopplanner.v1.GetPlanResponse;
import taihi.stopplanner.v1.PinTrainRequest;
import taihi.stopplanner.v1.StopPlannerGrpc;
import taihi.stopplanner.v1.UnpinTrainRequest;
import taihi.wind.v1.Anemometer;
import taihi.wind.v1.ListAnemometersRequest;
import taihi.wind.v1.WindGrpc;

/** What must hold with two replicas of each service while nothing is broken. */
abstract class TwoReplicas {
    private final Storm storm;
    private final Cluster cluster;

    TwoReplicas(Storm storm) {
        this.storm = storm;
        cluster = storm.cluster;
    }

    @Test
    void readingsAreSharedByKeyAndEachReplicaKnowsThemAll() throws Exception {
        try (Admin admin = cluster.kafka.admin()) {
            await().atMost(Jvm.PATIENCE)
                    .untilAsserted(() -> assertThat(admin.describeConsumerGroups(List.of("taihi-wind"))
                                    .all()
                                    .get()
                                    .get("taihi-wind")
                                    .members())
                            .extracting(member ->
                                    member.assignment().topicPartitions().size())
                            .containsExactly(2, 2));
        }
        await().atMost(Jvm.PATIENCE).until(storm.gustsOnEveryPartitionRestrict());
        storm.assertNothingLostOrLifted();

        storm.load.paused(() -> assertThat(anemometers(1)).isEqualTo(anemometers(0)));
    }

    private List<Anemometer> anemometers(int replica) {
        // The counts are since each replica's own start.
        return timed(WindGrpc.newBlockingStub(cluster.wind.get(replica).channel))
                .listAnemometers(ListAnemometersRequest.getDefaultInstance())
                .getAnemometersList()
                .stream()
                .map(each -> each.toBuilder()
                        .clearLateReadings()
                        .clearSuspectReadings()
                        .build())
                .toList();
    }

    @Test
    void feedBegunOnOneReplicaResumesOnTheOther() throws Exception {
        storm.load.paused(() -> {
            FeedPosition position = watch(0, WatchRequest.getDefaultInstance()).getPosition();
            timed(FloodGrpc.newBlockingStub(cluster.flood.get(0).channel)).postForecast(Inputs.forecast("resumed", 7));

            return assertThat(watch(
                                    1,
                                    WatchRequest.newBuilder()
                                            .addResumeAfter(position)
                                            .build())
                            .getForecast()
                            .getSource())
                    .isEqualTo("resumed");
        });
    }

    private WatchResponse watch(int replica, WatchRequest request) throws Exception {
        try (io.grpc.Context.CancellableContext call = io.grpc.Context.current().withCancellation()) {
            return call.call(() -> timed(HazardFeedGrpc.newBlockingStub(cluster.flood.get(replica).channel))
                    .watch(request)
                    .next());
        }
    }

    @Test
    void bothPlannersGiveOnePlanWithWhatEitherWasJustTold() throws Exception {
        storm.assertNothingLostOrLifted();
        storm.load.paused(() -> {
            storm.ledger.assertNothingLost();
            for (int told = 0; told < 2; told++) {
                StopPlannerGrpc.StopPlannerBlockingStub one =
                        timed(StopPlannerGrpc.newBlockingStub(cluster.planner.get(told).channel));
                Service other = cluster.planner.get(1 - told);

                one.reportTrains(Inputs.delay("L114", 10 * told, 100 + told));
                assertThat(Inputs.order(Ledger.plan(other), "L114").getDelaySeconds())
                        .isEqualTo(100 + told);

                one.pinTrain(PinTrainRequest.newBuilder()
                        .setTrainId("L115")
                        .setPlaceId("westmoor")
                        .build());
                assertThat(Inputs.order(Ledger.plan(other), "L115").hasPin()).isTrue();

                one.unpinTrain(UnpinTrainRequest.newBuilder().setTrainId("L115").build());
                long posted = timed(FloodGrpc.newBlockingStub(cluster.flood.channel))
                        .postForecast(Inputs.forecast("told", 1 + told))
                        .getPosition()
                        .getSequence();
                GetPlanResponse plan = Ledger.plan(other);
                assertThat(plan.getFeedPositions(0).getSequence()).isGreaterThanOrEqualTo(posted);
                assertThat(Inputs.order(plan, "L115").hasPin()).isFalse();
                assertThat(one.getPlan(GetPlanRequest.getDefaultInstance())).isEqualTo(plan);
            }
            return true;
        });
    }

    @Test
    void groupStartedOnBothReplicasAtOnceIsOneGroup() {
        StartGroupRequest start = StartGroupRequest.newBuilder()
                .setGroupId("twice")
                .setWalk(Inputs.WALK)
                .build();

        List<CompletableFuture<Long>> revisions = cluster.evacuation.all().stream()
                .map(replica -> CompletableFuture.supplyAsync(
                        () -> timed(EvacuationGroupsGrpc.newBlockingStub(replica.channel))
                                .startGroup(start)
                                .getGroup()
                                .getRevision(),
                        task -> new Thread(task).start()))
                .toList();

        assertThat(revisions.stream().map(CompletableFuture::join)).doesNotHaveDuplicates();
    }

    @Test
    @FullRunOnly
    void typhoonJobRunsOnceAndEitherReplicaHasItsFilesAndItsRecord() throws Exception {
        String id = jobs(0).startJob(Inputs.typhoonJob(1)).getJobId();
        await().atMost(Jvm.PATIENCE)
                .until(
                        () -> jobs(1).getJob(
                                        GetJobRequest.newBuilder().setJobId(id).build()),
                        job -> job.getPlanned() || job.hasError());

        GetJobFileRequest feed =
                GetJobFileRequest.newBuilder().setJobId(id).setName("gtfs.zip").build();
        assertThat(jobs(1).getJobFile(feed)).isEqualTo(jobs(0).getJobFile(feed));
        assertThat(cluster.postgres.query("select attempts from scheduling_job where id = '" + id + "'"))
                .containsExactly("1");
        assertThat(timed(ChangeRecordGrpc.newBlockingStub(cluster.scheduling.get(1).channel))
                        .listChanges(ListChangesRequest.newBuilder()
                                .setContaining(id)
                                .build())
                        .getChangesList())
                .extracting(RecordedChange::getCall)
                .containsExactly("taihi.scheduling.v1.TyphoonPlanning/StartJob");
    }

    private TyphoonPlanningGrpc.TyphoonPlanningBlockingStub jobs(int replica) {
        return timed(TyphoonPlanningGrpc.newBlockingStub(cluster.scheduling.get(replica).channel));
    }

    @Test
    void oldPlansArePruned() {
        await().atMost(Jvm.PATIENCE)
                .untilAsserted(() -> assertThat(
                                cluster.postgres.query("select min(revision) > 1 and count(*) <= 20 from stops_plan"))
                        .containsExactly("t"));
    }

    @Test
    void forecastTooLargeForTheBrokerIsAnnouncedAndBlocksNothing() {
        Random random = new Random(1);
        String grid = "ncols 1000 nrows 800 xllcorner 141 yllcorner 34 cellsize 0.0001\n"
                + IntStream.range(0, 1000 * 800)
                        .mapToObj(cell -> random.nextBoolean() ? "1" : "0")
                        .collect(Collectors.joining(" "));
        FloodGrpc.FloodBlockingStub flood = timed(FloodGrpc.newBlockingStub(cluster.flood.channel));
        flood.postForecast(PostForecastRequest.newBuilder()
                .setSource("large")
                .setForecast(Inputs.file("h.csv", "kind,start,end,file\nflood,2026-09-09T08:00,2026-09-09T10:00,g.asc"))
                .addAttachments(Inputs.file("g.asc", grid))
                .build());

        await().atMost(Jvm.PATIENCE)
                .ignoreExceptions()
                .until(() ->
                        storm.ledger.newest("taihi.flood.windows").get("large").hasOversizedSource());

        // Two cells with the same origin, so that the others are not slowed for the rest of the run.
        flood.postForecast(PostForecastRequest.newBuilder()
                .setSource("large")
                .setForecast(Inputs.file("h.csv", "kind,start,end,file\nflood,2026-09-09T08:00,2026-09-09T10:00,g.asc"))
                .addAttachments(Inputs.file("g.asc", "ncols 2 nrows 1 xllcorner 141 yllcorner 34 cellsize 0.0001 1 1"))
                .build());
        await().atMost(Jvm.PATIENCE)
                .until(() ->
                        storm.ledger.newest("taihi.flood.windows").get("large").hasForecast());
    }

    /** As when the chart replaces the railway's data, and old and new replicas run side by side. */
    @Test
    @FullRunOnly
    void replicaWithOtherAnemometersLiftsNothingAndHasNothingLifted() throws Exception {
        String added = "w" + Cluster.ANEMOMETERS;
        try (Service newer = new Service("services/wind", cluster.folder)) {
            Map<String, String> settings = cluster.settings(newer);
            Path railway = cluster.railway("newer", 0);
            Files.writeString(
                    railway.resolve("anemometers.csv"),
                    "anemometer_id,from_stop,to_stop\n" + added + ",lighthouse,south-cape");
            settings.put("TAIHI_RAILWAY", railway.toString());
            settings.put("TAIHI_BUS", "local");
            newer.start(settings).awaitReady();

            timed(WindGrpc.newBlockingStub(newer.channel))
                    .postReadings(Inputs.batch(Inputs.reading(added, 1, Load.GUST_MPS)));
            await().atMost(Jvm.PATIENCE).until(storm.gustsOnEveryPartitionRestrict());

            assertThat(storm.witness.isRestricted(added)).isTrue();
            storm.assertNothingLostOrLifted();

            newer.terminate();
            newer.awaitExit();
        }
        await().atMost(Jvm.PATIENCE).until(() -> !storm.witness.isRestricted(added));
        assertThat(storm.witness.takeFaults()).containsExactly("a window of anemometers was lifted");
    }
}
