package taihi.stopplanner.engine.solve;

import org.jspecify.annotations.Nullable;

/**
 * A station that a train would find full of others that wait for their next trips.
 *
 * @param chainage the first such station on its way
 * @param until when it, and any beyond it, has a track free
 */
record NoRoom(double chainage, double until) {
    NoRoom and(@Nullable NoRoom other) {
        return other == null ? this : new NoRoom(Math.min(chainage, other.chainage), Math.max(until, other.until));
    }
}
