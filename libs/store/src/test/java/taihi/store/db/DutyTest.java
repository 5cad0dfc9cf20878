package taihi.store.db;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Two replicas and one duty. An H2 file admits one process, so there each has the duty and no rival. */
@QuarkusTest
class DutyTest {
    private static final String TABLE = "sample_duty";

    @Inject
    Database database;

    private final List<Duty> duties = new ArrayList<>();

    private Duty duty(String replica, Duration term) {
        Duty duty = new Duty(database, TABLE, "planning", replica, term);
        duties.add(duty);
        return duty;
    }

    @AfterEach
    void release() {
        duties.forEach(Duty::close);
    }

    @Test
    void dutyPassesOnlyWhenItsHolderLetsGo() {
        Duty first = duty("first", Duration.ofHours(1));
        Duty second = duty("second", Duration.ofHours(1));

        assertThat(first.take()).isTrue();
        assertThat(second.take()).isEqualTo(!database.isShared());
        first.release();
        assertThat(second.take()).isTrue();
        assertThat(first.take()).isEqualTo(!database.isShared());
    }

    @Test
    @Tag("postgresql")
    void holderWhoseTermRanOutIsReplacedAndCommitsNothing() {
        Duty late = duty("late", Duration.ZERO);
        Duty next = duty("next", Duration.ofHours(1));

        assertThat(late.take()).isTrue();
        assertThat(next.take()).isTrue();

        database.write(next::require);
        assertThatThrownBy(() -> database.write(late::require)).hasMessageContaining("another replica has taken over");
    }

    @Test
    void onlyAReplicaWithOtherDataIsARival() {
        Edition old = new Edition(database, TABLE, "first", "old data");
        Edition same = new Edition(database, TABLE, "second", "old data");
        assertThat(List.of(old, same)).noneMatch(Edition::hasRival);

        Edition newer = new Edition(database, TABLE, "third", "new data");
        assertThat(List.of(old, newer)).extracting(Edition::hasRival).containsOnly(database.isShared());
    }
}
