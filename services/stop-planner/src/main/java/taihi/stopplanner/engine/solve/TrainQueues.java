package taihi.stopplanner.engine.solve;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Plans trains that share track. Each starts by itself, and trains are joined into queues only where their best
 * plans get in each other's way. More trains can only make a plan worse, so plans that do not are best together.
 */
final class TrainQueues {
    /** Stands for the index of running on, which changes when a train's stops are worked out. */
    private static final int RAN_ON = -1;

    private final List<Candidate> trains;
    private final Dwells dwells;
    private final double firstRelease;
    /** Null for a train that is by itself. */
    private final @Nullable TrainQueue[] queueOf;

    private final int[] picks;
    private double[] targets;
    /** A plan without conflicts, which no queue's is let be worse than. */
    private Optional<int[]> fallback = Optional.empty();

    private Assignment plan;

    /** @param firstRelease no stop is over before this */
    TrainQueues(List<Candidate> trains, Dwells dwells, double firstRelease) {
        this.trains = new ArrayList<>(trains);
        this.dwells = dwells;
        this.firstRelease = firstRelease;
        queueOf = new TrainQueue[trains.size()];
        picks = new int[trains.size()];
        targets = trains.stream()
                .mapToDouble(each -> each.train.course().lengthMetres())
                .toArray();
        IntStream.range(0, picks.length).parallel().forEach(this::planAlone);
        plan = Traffic.assigned(trains, dwells, picks);
        join(0);
    }

    private void planAlone(int train) {
        if (trains.get(train).isUntroubled()) {
            trains.get(train).offerHold();
        } else {
            trains.get(train).offerStops(dwells, firstRelease);
        }
        picks[train] = bestAlone(train);
    }

    /**
     * Plans again the queues of those trains that have been given new choices.
     *
     * @return false, with nothing done, where a stop could now end sooner than the choices of the others allow for
     */
    boolean replace(List<Candidate> others) {
        int[] changed = IntStream.range(0, picks.length)
                .filter(i -> !others.get(i).equals(trains.get(i)))
                .toArray();
        if (IntStream.of(changed).anyMatch(i -> others.get(i).firstRelease() < firstRelease)) {
            return false;
        }
        fallback = Optional.empty();
        IntStream.of(changed).forEach(i -> trains.set(i, others.get(i)));
        IntStream.of(changed).filter(i -> queueOf[i] == null).forEach(this::planAlone);
        start(
                IntStream.of(changed)
                        .mapToObj(i -> queueOf[i])
                        .filter(Objects::nonNull)
                        .distinct()
                        .map(queue -> queue.members)
                        .toList(),
                0);
        join(0);
        return true;
    }

    void age() {
        queues().forEach(TrainQueue::age);
    }

    private int bestAlone(int train) {
        Candidate candidate = trains.get(train);
        return candidate.isUntroubled()
                ? candidate.clearRun()
                : new Prices(List.of(candidate), new double[] {targets[train]}).best(0, 0, candidate.choiceCount() - 1);
    }

    /** It has no conflict. */
    Assignment plan() {
        return plan;
    }

    /** How many trains are in queues whose plan is not known to be their best. */
    int unproved(Predicate<TrainQueue> which) {
        return queues().stream()
                .filter(queue -> !queue.isDone() && which.test(queue))
                .mapToInt(queue -> queue.members.size())
                .sum();
    }

    boolean isOptimal() {
        return queues().stream().allMatch(TrainQueue::isOptimal);
    }

    /** Plans again toward other targets. Packing leaves the most room, so its plan is kept to fall back on. */
    void retarget(double[] others) {
        targets = others.clone();
        fallback = Optional.of(IntStream.range(0, picks.length)
                .map(i -> plan.choice(i).spot() == null ? RAN_ON : picks[i])
                .toArray());
        IntStream.range(0, picks.length).filter(i -> queueOf[i] == null).forEach(i -> picks[i] = bestAlone(i));
        start(queues().stream().map(queue -> queue.members).toList(), 0);
        join(0);
    }

    /** Gives each unproved queue this much more work for each of its trains. */
    void search(Predicate<TrainQueue> which, long workPerTrain) {
        List<TrainQueue> changed = queues().parallelStream()
                .filter(queue -> which.test(queue) && queue.search(workPerTrain * queue.members.size()))
                .toList();
        if (!changed.isEmpty()) {
            take(changed);
            join(workPerTrain);
        }
    }

    private List<TrainQueue> queues() {
        return Stream.of(queueOf).filter(Objects::nonNull).distinct().toList();
    }

    /** Joins queues until none is in another's way. */
    private void join(long workPerTrain) {
        for (List<List<Integer>> joined = entangled(); !joined.isEmpty(); joined = entangled()) {
            start(joined, workPerTrain);
        }
    }

    private List<List<Integer>> entangled() {
        Map<Integer, Set<Integer>> sets = new HashMap<>();
        for (Conflict conflict : plan.conflicts()) {
            conflict.fixed().forEach(other -> unite(conflict.train(), other, sets));
        }
        for (int train = 0; train < picks.length; train++) {
            for (int other : plan.isCaughtByWaiting(train) ? plan.delayers(train) : new int[0]) {
                unite(train, other, sets);
            }
        }
        return sets.entrySet().stream()
                .filter(each -> each.getKey().equals(each.getValue().iterator().next()))
                .map(each -> List.copyOf(each.getValue()))
                .toList();
    }

    private void unite(int one, int other, Map<Integer, Set<Integer>> sets) {
        Collection<Integer> first = company(one, sets);
        if (!first.contains(other)) {
            Set<Integer> both = new TreeSet<>(first);
            both.addAll(company(other, sets));
            both.forEach(member -> sets.put(member, both));
        }
    }

    private Collection<Integer> company(int train, Map<Integer, Set<Integer>> sets) {
        TrainQueue queue = queueOf[train];
        return sets.containsKey(train) ? sets.get(train) : queue == null ? List.of(train) : queue.members;
    }

    /** The queues share nothing that changes, so the threads do not alter the result. */
    private void start(List<List<Integer>> queues, long workPerTrain) {
        take(queues.parallelStream()
                .map(members -> {
                    List<Candidate> own = members.stream().map(trains::get).toList();
                    own.forEach(member -> member.offerStops(dwells, firstRelease));
                    TrainQueue queue = new TrainQueue(
                            members,
                            own,
                            dwells,
                            members.stream()
                                    .mapToDouble(member -> targets[member])
                                    .toArray(),
                            fallback.map(safe -> members.stream()
                                    .mapToInt(member -> safe[member] == RAN_ON
                                            ? trains.get(member).choiceCount() - 1
                                            : safe[member])
                                    .toArray()));
                    queue.search(workPerTrain * members.size());
                    return queue;
                })
                .toList());
    }

    private void take(List<TrainQueue> queues) {
        for (TrainQueue queue : queues) {
            for (int i = 0; i < queue.members.size(); i++) {
                queueOf[queue.members.get(i)] = queue;
                picks[queue.members.get(i)] = queue.best().pick(i);
            }
        }
        plan = Traffic.assigned(trains, dwells, picks);
    }
}
