package taihi.stopplanner.engine.solve;

import java.util.List;
import java.util.function.Predicate;

/** Shares the search's work among the queues that have had none yet. */
final class SearchBudget {
    /** A million is about half a second on a small server. */
    private static final double WORK = 2_000_000;

    /** With more trains in queues the search proves little, so it gets less work, unless it may save one of them. */
    private static final double MANY_TRAINS = 80;

    private static final double WORK_PER_TRAIN_FOR_SAFETY = 1000;

    private SearchBudget() {}

    /**
     * The groups share nothing that changes, so the threads do not alter the result.
     *
     * @param part how much of a whole search this may be
     */
    static void spendOn(List<TrainQueues> groups, double part) {
        int trains = unproved(groups, queue -> true);
        double share = part * unproved(groups, TrainQueue::isNew) / Math.max(1.0, trains);
        double work = WORK / (1 + Math.pow(trains / MANY_TRAINS, 3));
        // Most queues need little, and those that are left then share the rest.
        search(groups, TrainQueue::isNew, share * 0.1 * work);
        search(groups, TrainQueue::isNew, share * 0.9 * work);
        search(
                groups,
                queue -> queue.isNew() && queue.hasNewDanger(),
                share * (Math.max(WORK / 2, WORK_PER_TRAIN_FOR_SAFETY * trains) - work / 2));
        groups.forEach(TrainQueues::age);
    }

    private static int unproved(List<TrainQueues> groups, Predicate<TrainQueue> which) {
        return groups.stream().mapToInt(group -> group.unproved(which)).sum();
    }

    private static void search(List<TrainQueues> groups, Predicate<TrainQueue> which, double work) {
        int trains = unproved(groups, which);
        if (trains > 0) {
            groups.parallelStream().forEach(group -> group.search(which, (long) (work / trains)));
        }
    }
}
