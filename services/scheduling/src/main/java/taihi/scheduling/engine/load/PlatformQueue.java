package taihi.scheduling.engine.load;

import java.util.ArrayList;
import java.util.List;

/** Decides who gets on a train that cannot take everyone: those who came first. */
final class PlatformQueue {
    /** A queue with more parties than this is kept in coarser slices of time, so that a day of overload stays small. */
    private static final int MOST_PARTIES = 256;

    private PlatformQueue() {}

    /**
     * Those who came together share the last of the room in proportion.
     *
     * @param boarded gains those who get on, by destination
     * @return those who are left behind, in turn
     */
    static List<Party> board(List<Party> waiting, long room, long[] boarded) {
        List<Party> queue = merged(waiting, 1);
        List<Party> left = new ArrayList<>();
        long free = room;
        for (int from = 0, to = 0; from < queue.size(); from = to) {
            long together = 0;
            while (to < queue.size() && queue.get(to).since() == queue.get(from).since()) {
                together += queue.get(to++).units();
            }
            for (Party party : queue.subList(from, to)) {
                long share = Math.round(party.units() * ((double) free / together));
                long on = free >= together ? party.units() : Math.min(Math.min(share, free), party.units());
                boarded[party.destination()] += on;
                free -= on;
                together -= party.units();
                if (on < party.units()) {
                    left.add(on == 0 ? party : party.of(party.units() - on));
                }
            }
        }
        for (int grain = 64; left.size() > MOST_PARTIES && grain <= 4096; grain *= 2) {
            left = merged(left, grain);
        }
        return left;
    }

    /** In turn, with those joined who want the same and came within the same {@code grainSeconds}. */
    private static List<Party> merged(List<Party> parties, int grainSeconds) {
        List<Party> sorted = new ArrayList<>(parties.size());
        for (Party party : parties) {
            int since = party.since() - Math.floorMod(party.since(), grainSeconds);
            sorted.add(
                    since == party.since()
                            ? party
                            : new Party(since, party.destination(), party.cameBy(), party.units()));
        }
        sorted.sort(Party.IN_TURN);
        List<Party> merged = new ArrayList<>();
        for (Party party : sorted) {
            int last = merged.size() - 1;
            if (last >= 0 && Party.IN_TURN.compare(merged.get(last), party) == 0) {
                merged.set(last, party.of(party.units() + merged.get(last).units()));
            } else {
                merged.add(party);
            }
        }
        return merged;
    }
}
