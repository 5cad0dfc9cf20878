package taihi.store.db;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import taihi.store.TestDatabase;

@QuarkusTest
class DatabaseTest {
    @Inject
    Database database;

    @BeforeEach
    void empty() {
        database.write(() -> database.sql("delete from sample_note").executeUpdate());
    }

    private void note(String name) {
        database.write(
                () -> database.sql("insert into sample_note values (?1)", name).executeUpdate());
    }

    private long notes() {
        return database.read(() -> database.number("select count(*) from sample_note"));
    }

    @Test
    void onlyPostgresqlIsShared() {
        assertThat(database.isShared()).isEqualTo(TestDatabase.IS_POSTGRESQL);
    }

    @Test
    void innerWritesAreCommittedWithTheOutermostAndThenAnnounced() {
        List<Long> announced = new ArrayList<>();

        database.write(() -> {
            note("first");
            database.write(() -> database.afterCommit(() -> announced.add(notes())));
            note("second");
        });

        assertThat(announced).containsExactly(2L);
    }

    @Test
    void brokenConstraintUndoesTheWholeAndIsNotWorthAnotherTry() {
        List<String> announced = new ArrayList<>();

        assertThatThrownBy(() -> database.write(() -> {
                    note("same");
                    database.afterCommit(() -> announced.add("stored"));
                    note("same");
                }))
                .matches(failure -> !Outages.willPass(failure));

        assertThat(notes()).isZero();
        assertThat(announced).isEmpty();
    }

    @Test
    void lostConnectionIsWorthAnotherTry() {
        assertThatThrownBy(() -> database.read(() -> {
                    throw new SQLException("the connection is gone", "08006");
                }))
                .matches(Outages::willPass)
                .hasMessage("the database cannot be reached; try again");
    }
}
