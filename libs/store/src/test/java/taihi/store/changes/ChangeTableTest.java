package taihi.store.changes;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import taihi.access.v1.RecordedChange;
import taihi.platform.wire.Values;

@QuarkusTest
class ChangeTableTest {
    private static final Instant MORNING = Instant.parse("2026-09-07T23:00:00.123Z");

    @Inject
    ChangeTable table;

    @BeforeEach
    void empty() {
        table.dropBefore(MORNING.plusSeconds(3600));
    }

    private static RecordedChange change(int second, String caller, String request) {
        return RecordedChange.newBuilder()
                .setTime(Values.timestamp(MORNING.plusSeconds(second)))
                .setCaller(caller)
                .setSubject("CN=" + caller)
                .setCall("POST /v1/stops/pins")
                .setRequest(request)
                .setOutcome("UNKNOWN")
                .build();
    }

    private List<String> requests(long before, int limit, String caller, String text) {
        return table.list(before, limit, caller, text).stream()
                .map(RecordedChange::getRequest)
                .toList();
    }

    @Test
    void changeComesBackWholeWithItsOutcome() {
        RecordedChange change = change(0, "佐藤", "L110 を中央に");
        long id = table.add(change);
        table.finish(id, "OK", "pinned");

        assertThat(table.list(Long.MAX_VALUE, 10, "", ""))
                .containsExactly(change.toBuilder()
                        .setId(id)
                        .setOutcome("OK")
                        .setAnswer("pinned")
                        .build());
    }

    @Test
    void changesAreListedNewestFirstByPageCallerAndPlainText() {
        table.add(change(0, "sato", "100%"));
        table.add(change(1, "kato", "L111"));
        long last = table.add(change(2, "sato", "L112"));

        assertThat(requests(Long.MAX_VALUE, 2, "", "")).containsExactly("L112", "L111");
        assertThat(requests(last, 10, "", "")).containsExactly("L111", "100%");
        assertThat(requests(Long.MAX_VALUE, 10, "sato", "")).containsExactly("L112", "100%");
        assertThat(requests(Long.MAX_VALUE, 10, "CN=kato", "")).containsExactly("L111");
        assertThat(requests(Long.MAX_VALUE, 10, "", "%")).containsExactly("100%");
    }

    @Test
    void textThatNoColumnCouldHoldIsStoredAsOneShortLine() {
        table.add(change(0, "sato", "a\0b\nc" + "🌀".repeat(2000)));

        assertThat(requests(Long.MAX_VALUE, 1, "", "")).containsExactly("a b c" + "🌀".repeat(497) + "…");
    }

    @Test
    void onlyOlderChangesAreDropped() {
        table.add(change(0, "sato", "old"));
        table.add(change(1, "sato", "kept"));

        table.dropBefore(MORNING.plusSeconds(1));

        assertThat(requests(Long.MAX_VALUE, 10, "", "")).containsExactly("kept");
    }
}
