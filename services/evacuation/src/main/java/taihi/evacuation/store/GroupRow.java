package taihi.evacuation.store;

import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;

/** One group under way. The migration says what each column holds. */
@Entity
@Table(name = "evacuation_group")
class GroupRow extends PanacheEntityBase {
    @Id
    String id;

    String stamp;
    int people;
    String destination;

    @Column(name = "received_millis")
    long receivedMillis;

    byte[] walk;
    byte[] message;
}
