package taihi.stopplanner.engine.solve;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Plans trains that share track. Each starts as a queue of its own, and queues are joined only where their best
 * plans get in each other's way. More trains can only make a plan worse, so plans that do not are best together.
 */
final class Queues {
    /** The work that a queue gets before it is known not to grow any more. */
    private static final long FIRST_WORK = 2_000;

    /** Stands for the index of running on, which changes when a train's stops are worked out. */
    private static final int RAN_ON = -1;

    /** Trains that are planned together, by their index in the group. */
    private static final class Queue {
        final List<Integer> members;

        @Nullable
        Search search;

        Queue(List<Integer> members) {
            this.members = members;
        }
    }

    private final List<Candidate> trains;
    private final Dwells dwells;
    private final double firstRelease;
    private final Queue[] queueOf;
    private final int[] picks;
    private double[] targets;
    /** A plan without conflicts, which no queue's is let be worse than. */
    private int @Nullable [] fallback;

    private Assignment plan;

    /** @param firstRelease no stop is over before this */
    Queues(List<Candidate> trains, Dwells dwells, double firstRelease) {
        this.trains = trains;
        this.dwells = dwells;
        this.firstRelease = firstRelease;
        queueOf = new Queue[trains.size()];
        picks = new int[trains.size()];
        targets = trains.stream()
                .mapToDouble(each -> each.train.course().lengthMetres())
                .toArray();
        for (int i = 0; i < picks.length; i++) {
            queueOf[i] = new Queue(List.of(i));
            Candidate train = trains.get(i);
            if (train.isUntroubled()) {
                train.offerRunAlone();
            } else {
                train.offerStops(dwells, firstRelease);
            }
            picks[i] = bestAlone(train, targets[i]);
        }
        plan = Traffic.assigned(trains, dwells, picks);
    }

    private static int bestAlone(Candidate train, double target) {
        if (train.isUntroubled()) {
            return train.clearRun();
        }
        int best = 0;
        Score least = null;
        for (int index = 0; index < train.choiceCount(); index++) {
            Choice choice = train.choice(index);
            Score score = Score.of(train.particulars, choice, choice.resume(), target);
            if (least == null || score.isBetterThan(least)) {
                best = index;
                least = score;
            }
        }
        return best;
    }

    /** It has no conflict once {@link #improve} has run. */
    Assignment plan() {
        return plan;
    }

    /** How many queues have a plan that is not known to be their best. */
    int unproved() {
        return (int) queues().filter(queue -> queue.search != null && !queue.search.isDone())
                .count();
    }

    boolean isOptimal() {
        return queues().allMatch(queue -> queue.search == null || queue.search.isOptimal());
    }

    /** Plans again toward other targets. Packing leaves the most room, so its plan is kept to fall back on. */
    void retarget(double[] others) {
        targets = others.clone();
        fallback = IntStream.range(0, picks.length)
                .map(i -> plan.choice(i).spot() == null ? RAN_ON : picks[i])
                .toArray();
        for (Queue queue : queues().toList()) {
            int first = queue.members.get(0);
            if (queue.members.size() == 1) {
                picks[first] = bestAlone(trains.get(first), targets[first]);
            } else {
                start(queue);
            }
        }
        plan = Traffic.assigned(trains, dwells, picks);
    }

    /** Gives each unproved queue this much more work, and then joins queues until none is in another's way. */
    void improve(long work) {
        if (unproved() > 0) {
            queues().forEach(queue -> search(queue, work));
            plan = Traffic.assigned(trains, dwells, picks);
        }
        for (Set<Queue> joined = join(); !joined.isEmpty(); joined = join()) {
            for (Queue queue : joined) {
                start(queue);
                search(queue, Math.max(FIRST_WORK, work / 2));
            }
            plan = Traffic.assigned(trains, dwells, picks);
        }
    }

    private Stream<Queue> queues() {
        return IntStream.range(0, picks.length)
                .filter(i -> queueOf[i].members.get(0) == i)
                .mapToObj(i -> queueOf[i]);
    }

    private Set<Queue> join() {
        Set<Queue> joined = new LinkedHashSet<>();
        for (Conflict conflict : plan.conflicts()) {
            conflict.fixed().forEach(other -> join(conflict.train(), other, joined));
        }
        for (int train = 0; train < picks.length; train++) {
            if (plan.isCaughtByWaiting(train)) {
                for (int other : plan.delayers(train)) {
                    join(train, other, joined);
                }
            }
        }
        return joined;
    }

    private void join(int one, int other, Set<Queue> joined) {
        Queue first = queueOf[one];
        Queue second = queueOf[other];
        if (!first.equals(second)) {
            joined.remove(first);
            joined.remove(second);
            Queue both = new Queue(Stream.concat(first.members.stream(), second.members.stream())
                    .sorted()
                    .toList());
            both.members.forEach(member -> queueOf[member] = both);
            joined.add(both);
        }
    }

    private void start(Queue queue) {
        List<Candidate> members = queue.members.stream().map(trains::get).toList();
        members.forEach(member -> member.offerStops(dwells, firstRelease));
        Traffic traffic = new Traffic(members, dwells);
        Search search = new Search(
                traffic,
                queue.members.stream().mapToDouble(member -> targets[member]).toArray());
        int[] safe = fallback;
        if (safe != null) {

            search.offer(new Assignment(
                    traffic,
                    queue.members.stream()
                            .mapToInt(member ->
                                    safe[member] == RAN_ON ? trains.get(member).choiceCount() - 1 : safe[member])
                            .toArray()));
        }
        queue.search = search;
        take(queue, search);
    }

    private void search(Queue queue, long work) {
        Search search = queue.search;
        if (search != null && !search.isDone()) {
            search.run(work);
            take(queue, search);
        }
    }

    private void take(Queue queue, Search search) {
        Assignment best = search.best();
        for (int i = 0; i < queue.members.size(); i++) {
            picks[queue.members.get(i)] = best.pick(i);
        }
    }
}
