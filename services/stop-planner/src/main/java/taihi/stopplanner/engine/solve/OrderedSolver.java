package taihi.stopplanner.engine.solve;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jgrapht.alg.util.UnionFind;
import taihi.stopplanner.engine.plan.Order;
import taihi.stopplanner.engine.plan.Policy;
import taihi.stopplanner.engine.plan.Situation;

/** Plans each group of running trains that share track, and then holds or starts the trains still to come. */
public final class OrderedSolver {
    /** The search's work, shared among the queues that need it. A million is about half a second on a small server. */
    private static final long WORK = 1_000_000;

    private OrderedSolver() {}

    public static Solution solve(Situation situation, Policy policy) {
        List<Candidate> all = IntStream.range(0, situation.trains().size())
                .parallel()
                .mapToObj(number -> new Candidate(situation, number))
                .toList();
        Dwells dwells = new Dwells(situation);
        List<Queues> groups = groups(all).parallelStream()
                .filter(group -> Double.isFinite(firstRelease(group)))
                .map(group -> new Queues(group, dwells, firstRelease(group)))
                .toList();
        search(groups);
        if (policy != Policy.PACK) {
            groups.parallelStream().forEach(group -> group.retarget(targets(group.plan(), policy)));
            search(groups);
        }
        return new Solution(
                Stays.flagged(orders(all, groups, dwells), all), groups.stream().allMatch(Queues::isOptimal));
    }

    /** The groups share nothing that changes, so the threads do not alter the result. */
    private static void search(List<Queues> groups) {
        groups.parallelStream().forEach(group -> group.improve(0));
        int unproved = groups.stream().mapToInt(Queues::unproved).sum();
        if (unproved > 0) {
            groups.parallelStream()
                    .filter(group -> group.unproved() > 0)
                    .forEach(group -> group.improve(WORK / unproved));
        }
    }

    /** Every stop is a wait for some window to end, so none is over before this. Infinite where none is needed. */
    private static double firstRelease(List<Candidate> group) {
        return group.stream().mapToDouble(Candidate::firstRelease).min().orElseThrow();
    }

    private static List<List<Candidate>> groups(List<Candidate> all) {
        List<Candidate> running =
                all.stream().filter(candidate -> candidate.started).toList();
        UnionFind<Candidate> sharing = new UnionFind<>(new LinkedHashSet<>(running));
        Map<Integer, Candidate> firstUser = new HashMap<>();
        for (Candidate candidate : running) {
            Set<Candidate> others = new HashSet<>();
            IntConsumer use = track -> others.add(firstUser.computeIfAbsent(track, unused -> candidate));
            candidate.spots.forEachTrackAhead(candidate.front, (track, chainage) -> use.accept(track));
            candidate.spots.opposingTracksAhead(candidate.front).forEach(use::accept);
            others.forEach(other -> sharing.union(candidate, other));
        }
        return List.copyOf(running.stream()
                .collect(Collectors.groupingBy(sharing::find, LinkedHashMap::new, Collectors.toList()))
                .values());
    }

    private static double[] targets(Assignment packed, Policy policy) {
        return policy == Policy.SPREAD
                ? SpreadTargets.of(packed.traffic(), packed)
                : IntStream.range(0, packed.traffic().size())
                        .mapToDouble(train -> Math.floor(packed.traffic().train(train).front))
                        .toArray();
    }

    private static List<Order> orders(List<Candidate> all, List<Queues> groups, Dwells dwells) {
        int[] picks = new int[all.size()];
        all.parallelStream().filter(train -> train.choiceCount() == 0).forEach(train -> {
            if (train.started) {
                train.offerRunAlone();
                picks[train.number] = train.clearRun();
            } else {
                train.offerHold();
            }
        });
        for (Queues group : groups) {
            Assignment plan = group.plan();
            for (int i = 0; i < plan.traffic().size(); i++) {
                picks[plan.traffic().train(i).number] = plan.pick(i);
            }
        }
        Assignment plan = Traffic.assigned(all, dwells, picks).released();
        int[] blockedBy = plan.blockedBy();
        return all.parallelStream()
                .map(train -> train.order(
                        plan.choice(train.number),
                        plan.resume(train.number),
                        blockedBy[train.number] < 0
                                ? Optional.empty()
                                : Optional.of(all.get(blockedBy[train.number]).train)))
                .toList();
    }
}
