package taihi.wind.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.quarkus.test.junit.QuarkusTest;
import jakarta.enterprise.inject.Any;
import jakarta.inject.Inject;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import taihi.platform.bus.LocalBus;

@QuarkusTest
class ReadingsChannelTest {
    @Inject
    @Any
    LocalBus bus;

    @Inject
    WindApplication application;

    @Test
    void gustOnTheChannelRestrictsAndBadMessagesHoldUpNothing() {
        assertThat(application.windows().getWindowsList()).isEmpty();
        for (String message : List.of(
                "not json",
                "{\"readings\": [{\"anemometerId\": \"bridge\"}]}",
                "{\"readings\": [{\"anemometerId\": \"bridge\", \"gustMps\": 27}]}")) {
            bus.send("taihi.wind.readings", message);
        }
        await().atMost(Duration.ofSeconds(30)).until(() -> application.windows().getWindowsCount() == 1);
        assertThat(application.windows().getWindows(0).getTrack().getFromStop()).isEqualTo("south-pier");
    }
}
