package taihi.stopplanner.engine.solve;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Trains that are planned together: first by lining them up, and then by search for as long as there is work. */
final class TrainQueue {
    /** By their index in the group. */
    final List<Integer> members;

    private final Traffic traffic;
    private final Prices prices;
    private Assignment best;
    private @Nullable Search search;
    private boolean isNew = true;

    /** @param fallback a plan without conflicts, where there is one */
    TrainQueue(
            List<Integer> members, List<Candidate> trains, Dwells dwells, double[] targets, Optional<int[]> fallback) {
        this.members = members;
        traffic = new Traffic(trains, dwells);
        prices = new Prices(trains, targets);
        best = new Requeuing(traffic, prices)
                .pushBack(new Assignment(traffic, new FirstPlan(traffic, prices).picks()), false);
        if (fallback.isPresent()) {
            Assignment safe = new Assignment(traffic, fallback.get());
            best = prices.actual(safe).isBetterThan(prices.actual(best)) ? safe.released() : best;
        }
    }

    Assignment best() {
        return best;
    }

    /** Whether it has yet to be given its share of the search. */
    boolean isNew() {
        return isNew;
    }

    void age() {
        isNew = false;
    }

    boolean isOptimal() {
        return search != null && search.isOptimal();
    }

    boolean isDone() {
        return search != null && search.isDone();
    }

    /** Whether the queue exposes a train that would be safe by itself, and that the last plan did not expose. */
    boolean hasNewDanger() {
        return IntStream.range(0, traffic.size())
                .anyMatch(train -> traffic.train(train).isNewlyExposed(best.pick(train))
                        && (best.choice(train).tooClose()
                                || prices.of(
                                                        train,
                                                        prices.best(
                                                                train,
                                                                0,
                                                                traffic.train(train)
                                                                                .choiceCount()
                                                                        - 1))
                                                .exposed()
                                        == 0));
    }

    /** Does nothing with less work than the first flow would take. Says whether the plan changed. */
    boolean search(long work) {
        long firstFlow = IntStream.range(0, traffic.size())
                .mapToLong(train -> traffic.train(train).choiceCount() * 4L + traffic.size())
                .sum();
        if (isDone() || (search == null && work < firstFlow)) {
            return false;
        }
        if (search == null) {
            search = new Search(traffic, prices, best);
        }
        search.run(work);
        int[] before = best.picks();
        best = search.best();
        return !Arrays.equals(before, best.picks());
    }
}
