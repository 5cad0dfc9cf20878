package taihi.stopplanner.engine.solve;

import java.util.BitSet;
import java.util.List;

/** Quick ways to turn a flow, which knows no order, into a plan. */
final class Requeuing {
    private final Traffic traffic;
    private final Prices prices;

    Requeuing(Traffic traffic, Prices prices) {
        this.traffic = traffic;
        this.prices = prices;
    }

    /** Wherever a follower stops beyond its leader, has the two trade places if that costs nothing. */
    int[] untangle(int[] flow, BitSet[] open) {
        int[] picks = flow.clone();
        boolean traded = true;
        for (int round = 0; traded && round < 2 * picks.length; round++) {
            traded = false;
            for (int leader = 0; leader < picks.length; leader++) {
                traded |= trade(leader, picks, open);
            }
        }
        return picks;
    }

    private boolean trade(int leader, int[] picks, BitSet[] open) {
        Choice near = traffic.train(leader).choice(picks[leader]);
        for (Encounter encounter : traffic.encounters(leader, picks[leader])) {
            int follower = encounter.train();
            Choice far = traffic.train(follower).choice(picks[follower]);
            if (near.tooClose()
                    || encounter.opposing()
                    || far.tooClose()
                    || far.spot() == null
                    || far.chainage() <= encounter.chainage()
                    || !near.turn().isBefore(encounter.turn())) {
                continue;
            }
            Score before = prices.of(leader, picks[leader]).plus(prices.of(follower, picks[follower]));
            Candidate ahead = traffic.train(leader);
            int back = traffic.train(follower).choiceAt(encounter.chainage());
            for (double chainage : back < 0 ? new double[0] : ahead.spots.chainagesOf(far.spot(), ahead.front)) {
                int onward = ahead.choiceAt(chainage);
                if (onward > picks[leader]
                        && open[leader].get(onward)
                        && open[follower].get(back)
                        && !before.isBetterThan(prices.of(leader, onward).plus(prices.of(follower, back)))) {
                    picks[leader] = onward;
                    picks[follower] = back;
                    return true;
                }
            }
        }
        return false;
    }

    /**
     * Moves each train that is in conflict back until none is. It always ends, as a train only moves back and its
     * first choice is in conflict with nothing.
     *
     * @param sparing whether to move back as little as is safe, to leave room for followers, or to the best choice
     */
    Assignment pushBack(Assignment start, boolean sparing) {
        Assignment assignment = start;
        for (List<Conflict> conflicts = start.conflicts(); !conflicts.isEmpty(); conflicts = assignment.conflicts()) {
            int[] picks = assignment.picks();
            for (Conflict conflict : conflicts) {
                int train = conflict.train();
                if (picks[train] > conflict.lastAllowed()) {
                    picks[train] = prices.best(train, 0, conflict.lastAllowed());
                    for (int index = picks[train] + 1; sparing && index <= conflict.lastAllowed(); index++) {
                        if (prices.of(train, index).exposed()
                                <= prices.of(train, picks[train]).exposed()) {
                            picks[train] = index;
                        }
                    }
                }
            }
            assignment = new Assignment(traffic, picks);
        }
        return assignment.released();
    }
}
