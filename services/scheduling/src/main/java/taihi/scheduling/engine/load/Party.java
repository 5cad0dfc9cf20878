package taihi.scheduling.engine.load;

import java.util.Comparator;

/**
 * Passengers who wait together on a platform.
 *
 * @param since when they got there, which gives their place in the queue
 * @param cameBy the leg of the train that brought them, or {@link Events#NONE}
 */
record Party(int since, int destination, int cameBy, long units) {
    static final Comparator<Party> IN_TURN = Comparator.comparingInt(Party::since)
            .thenComparingInt(Party::destination)
            .thenComparingInt(Party::cameBy);

    Party of(long otherUnits) {
        return new Party(since, destination, cameBy, otherUnits);
    }
}
