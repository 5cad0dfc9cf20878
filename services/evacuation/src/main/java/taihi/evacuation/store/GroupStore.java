package taihi.evacuation.store;

import com.google.protobuf.InvalidProtocolBufferException;
import io.quarkus.hibernate.orm.panache.Panache;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.LockModeType;
import jakarta.transaction.Transactional;
import java.time.Instant;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.UUID;
import java.util.function.UnaryOperator;
import taihi.evacuation.v1.FindRouteRequest;
import taihi.evacuation.v1.Group;
import taihi.railway.geo.LatLon;

/** Keeps the groups under way. */
@ApplicationScoped
@Transactional
public class GroupStore {
    /** Each group's id, with a stamp that is new at each revision. */
    public NavigableMap<String, String> stamps() {
        NavigableMap<String, String> stamps = new TreeMap<>();
        Panache.getEntityManager()
                .createQuery("select id, stamp from GroupRow", Object[].class)
                .getResultList()
                .forEach(row -> stamps.put((String) row[0], (String) row[1]));
        return stamps;
    }

    public Optional<StoredGroup> find(String id) {
        return GroupRow.<GroupRow>findByIdOptional(id).map(GroupStore::read);
    }

    /** How many people of the other groups are bound for the shelter at this point. */
    public long boundFor(LatLon shelter, String exceptId) {
        return Panache.getEntityManager()
                .createQuery(
                        "select coalesce(sum(people), 0) from GroupRow where destination = ?1 and id <> ?2", Long.class)
                .setParameter(1, key(shelter))
                .setParameter(2, exceptId)
                .getSingleResult();
    }

    /** Replaces a group under a lock on its row. It is given and returned as empty where there is, or is to be, none. */
    public Optional<StoredGroup> change(String id, UnaryOperator<Optional<StoredGroup>> change) {
        Optional<GroupRow> row = GroupRow.findByIdOptional(id, LockModeType.PESSIMISTIC_WRITE);
        Optional<StoredGroup> before = row.map(GroupStore::read);
        Optional<StoredGroup> after = change.apply(before);
        if (after.isEmpty()) {
            row.ifPresent(GroupRow::delete);
        } else if (!after.equals(before)) {
            Group group = after.get().group();
            GroupRow written = row.orElseGet(GroupRow::new);
            written.id = id;
            if (before.isEmpty() || before.get().group().getRevision() != group.getRevision()) {
                written.stamp = UUID.randomUUID().toString();
            }
            written.people = group.getPeople();
            written.destination = after.get().destination().map(GroupStore::key).orElse("");
            written.receivedMillis = after.get().receivedAt().toEpochMilli();
            written.walk = after.get().walk().toByteArray();
            written.message = group.toByteArray();
            written.persist();
        }
        return after;
    }

    private static String key(LatLon shelter) {
        return shelter.lat() + "," + shelter.lon();
    }

    private static StoredGroup read(GroupRow row) {
        try {
            return new StoredGroup(
                    Group.parseFrom(row.message),
                    FindRouteRequest.parseFrom(row.walk),
                    Instant.ofEpochMilli(row.receivedMillis));
        } catch (InvalidProtocolBufferException e) {
            throw new IllegalStateException("the stored group " + row.id + " is damaged", e);
        }
    }
}
