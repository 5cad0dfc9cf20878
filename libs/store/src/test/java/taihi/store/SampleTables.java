package taihi.store;

import io.quarkus.hibernate.orm.panache.PanacheRepositoryBase;
import jakarta.inject.Singleton;
import jakarta.persistence.Entity;
import taihi.store.db.Database;

/** The tables of an invented producer. */
@Singleton
class SampleTables {
    @Entity(name = "sample_feed")
    static class Feed extends FeedRow {}

    @Entity(name = "sample_forecast")
    static class Row extends ForecastRow {}

    @Singleton
    static class Feeds implements PanacheRepositoryBase<Feed, Integer> {}

    @Singleton
    static class Rows implements PanacheRepositoryBase<Row, String> {}

    private final Feeds feeds;
    private final Rows rows;
    private final Database database;

    SampleTables(Feeds feeds, Rows rows, Database database) {
        this.feeds = feeds;
        this.rows = rows;
        this.database = database;
    }

    void empty() {
        database.write(() -> {
            rows.deleteAll();
            feeds.update("lastSequence = 0, publishedSequence = 0");
        });
    }

    /** Two of these share nothing but the database, as replicas do. */
    ForecastStore store() {
        return new ForecastStore("sample", feeds, rows, Row::new, database);
    }
}
