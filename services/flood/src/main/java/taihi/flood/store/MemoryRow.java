package taihi.flood.store;

import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;

/** One thing that the flood service remembers. */
@Entity
@Table(name = "flood_memory")
class MemoryRow extends PanacheEntityBase {
    @Id
    String name;

    byte[] content;
}
