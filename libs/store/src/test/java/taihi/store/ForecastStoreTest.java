package taihi.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import taihi.hazard.v1.FeedPosition;
import taihi.hazard.v1.Forecast;
import taihi.hazard.v1.WatchResponse;

@QuarkusTest
class ForecastStoreTest {
    @Inject
    SampleTables tables;

    private ForecastStore store;

    @BeforeEach
    void empty() {
        tables.empty();
        store = tables.store();
    }

    private static FeedPosition put(ForecastStore into, String source) {
        return into.update(
                source,
                old -> Optional.of(Forecast.newBuilder().setSource(source).build()));
    }

    private static String told(WatchResponse event) {
        String what = switch (event.getEventCase()) {
            case FORECAST -> event.getForecast().getSource();
            case WITHDRAWN_SOURCE -> "no " + event.getWithdrawnSource();
            default ->
                event.getSnapshot().getForecastsList().stream()
                        .map(Forecast::getSource)
                        .toList()
                        .toString();
        };
        return event.getPosition().getSequence() + " " + what;
    }

    private List<String> after(FeedPosition position) {
        return store.after(position).stream().map(ForecastStoreTest::told).toList();
    }

    @Test
    void followerThatResumesHearsTheLastChangeOfEachSourceInOrder() {
        FeedPosition heard = put(store, "drains");
        put(store, "river");
        put(store, "sea");
        put(store, "river");
        store.withdraw("sea");

        assertThat(after(heard)).containsExactly("4 river", "5 no sea");
        assertThat(after(store.head())).isEmpty();
    }

    @Test
    void followerOfAnotherStoreOrOfALaterStateGetsASnapshot() {
        put(store, "sea");
        put(store, "river");
        put(store, "drains");
        FeedPosition head = store.withdraw("drains");

        assertThat(after(head.toBuilder().setStoreId("another").build())).containsExactly("4 [river, sea]");
        assertThat(after(head.toBuilder().setSequence(5).build())).containsExactly("4 [river, sea]");
    }

    @Test
    void withdrawnSourceIsUnknownUntilItComesAgain() {
        put(store, "river");
        store.withdraw("river");

        assertThatThrownBy(() -> store.withdraw("river")).hasMessage("there is no forecast of \"river\"");
        store.update("river", old -> {
            assertThat(old).isEmpty();
            return Optional.of(Forecast.newBuilder().setSource("river").build());
        });
        assertThat(after(FeedPosition.getDefaultInstance())).containsExactly("3 [river]");
    }

    @Test
    void changeThatIsDeclinedOrRolledBackIsNeitherStoredNorAnnounced() {
        List<Long> announced = new ArrayList<>();
        store.onChange(() -> announced.add(store.head().getSequence()));
        put(store, "river");

        store.update("river", old -> Optional.empty());
        assertThatThrownBy(() -> store.exclusively(() -> {
                    put(store, "sea");
                    throw new IllegalStateException("half way");
                }))
                .hasMessage("half way");

        assertThat(announced).containsExactly(1L);
        assertThat(after(FeedPosition.getDefaultInstance())).containsExactly("1 [river]");
    }

    @Test
    void sourcePastTheLimitIsRefusedUntilAnotherIsWithdrawn() {
        store.exclusively(() ->
                IntStream.range(0, 100).mapToObj(i -> put(store, "gauge " + i)).toList());

        assertThatThrownBy(() -> put(store, "river")).hasMessageContaining("limit of 100 sources");
        assertThat(put(store, "gauge 0").getSequence()).isEqualTo(101);
        store.withdraw("gauge 1");
        assertThat(put(store, "river").getSequence()).isEqualTo(103);
    }

    @Test
    void changeStaysUnpublishedUntilItIsMarkedOrMadeObsolete() {
        FeedPosition obsolete = put(store, "river");
        FeedPosition sea = put(store, "sea");
        FeedPosition river = put(store, "river");

        assertThat(store.oldestUnpublished().map(ForecastStoreTest::told)).contains("2 sea");
        store.markPublished(sea);
        store.markPublished(obsolete);
        assertThat(store.oldestUnpublished().map(ForecastStoreTest::told)).contains("3 river");
        store.markPublished(river);
        assertThat(store.oldestUnpublished()).isEmpty();
    }

    @Test
    void replicasThatWriteAtOnceNeverShareASequenceNumber() {
        List<CompletableFuture<List<FeedPosition>>> writers = Stream.of("river", "sea", "drains")
                .map(source -> CompletableFuture.supplyAsync(
                        () -> {
                            ForecastStore replica = tables.store();
                            return Stream.generate(() -> put(replica, source))
                                    .limit(10)
                                    .toList();
                        },
                        task -> new Thread(task).start()))
                .toList();

        assertThat(writers.stream().flatMap(writer -> writer.join().stream()).map(FeedPosition::getSequence))
                .containsExactlyInAnyOrderElementsOf(
                        LongStream.rangeClosed(1, 30).boxed().toList());
    }
}
