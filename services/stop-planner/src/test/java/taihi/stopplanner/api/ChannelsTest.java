package taihi.stopplanner.api;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.quarkus.test.junit.QuarkusTest;
import io.smallrye.reactive.messaging.kafka.Record;
import jakarta.enterprise.inject.Any;
import jakarta.inject.Inject;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;
import taihi.hazard.v1.FeedPosition;
import taihi.platform.bus.LocalBus;
import taihi.platform.feed.FeedState;
import taihi.platform.wire.ProtoJson;
import taihi.railway.testing.TestWindows;
import taihi.stopplanner.v1.GetPlanResponse;
import taihi.stopplanner.v1.Tracking;

/** The planner alone, with a dry forecast in place of the flood feed. */
@QuarkusTest
class ChannelsTest {
    @Inject
    @Any
    LocalBus bus;

    @Inject
    Feeds feeds;

    @Test
    void positionsComeInAndPlansGoOutAndBadMessagesHoldUpNothing() {
        List<Record<?, ?>> sent = new CopyOnWriteArrayList<>();
        bus.listen("taihi.stops.plans", message -> sent.add((Record<?, ?>) message));
        feeds.remember(new FeedState(
                FeedPosition.newBuilder().setProducer("flood").build(),
                List.of(TestWindows.forecast(List.of(TestWindows.flood("D", "E", "08:15")))),
                Optional.empty()));
        await().atMost(Duration.ofSeconds(60)).until(() -> sent.size() == 1);

        for (String message : List.of(
                "not a feed",
                "{\"positions\": [{}]}",
                "{\"positions\": [{\"tripId\": \"a\", \"delaySeconds\": 60}]}")) {
            bus.send("taihi.stops.positions", message.getBytes(UTF_8));
        }

        await().atMost(Duration.ofSeconds(60)).until(() -> sent.size() == 2);
        GetPlanResponse plan = ProtoJson.request(
                        ((String) sent.get(1).value()).getBytes(UTF_8), GetPlanResponse.newBuilder())
                .build();
        assertThat(sent.get(1).key()).isEqualTo(plan.getTrains(0).getRouteName());
        assertThat(plan.getChangesList())
                .anyMatch(change ->
                        change.getTripId().equals("a") && change.getPlaceId().equals("D"));
        assertThat(plan.getTrainsList()).anyMatch(order -> order.getTracking() == Tracking.TRACKING_LIVE);
    }
}
