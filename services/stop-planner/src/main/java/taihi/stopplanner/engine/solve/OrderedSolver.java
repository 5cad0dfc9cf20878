package taihi.stopplanner.engine.solve;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntConsumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jgrapht.alg.util.UnionFind;
import org.jspecify.annotations.Nullable;
import taihi.railway.timetable.Train;
import taihi.stopplanner.engine.plan.Action;
import taihi.stopplanner.engine.plan.Order;
import taihi.stopplanner.engine.plan.Policy;
import taihi.stopplanner.engine.plan.Situation;
import taihi.stopplanner.engine.solve.FullStations.Intent;

/**
 * Plans each group of running trains that share track, and then holds or starts the trains still to come. A held trip
 * keeps its train at a platform, which may shut others out; those are planned again, until nothing changes.
 */
public final class OrderedSolver {
    /** To let one train in can move another into its place. One that has been let in so often stays shut out. */
    private static final int MOST_REPRIEVES = 2;

    /** Queues that are planned again after the search get this part of another. */
    private static final double SECOND_SEARCH = 0.1;

    /**
     * The groups' plans, with every other train held or let run as if no station were full.
     *
     * @param allHeld the same with every trip held that has not started
     * @param shutOut the trains that would then find a station full
     */
    private record Draft(Assignment plan, Assignment allHeld, List<Integer> blockedBy, Map<Integer, NoRoom> shutOut) {}

    private final List<Candidate> all;
    private final Dwells dwells;
    private final Traffic traffic;
    private final FullStations fullStations;
    private final List<List<Integer>> groups;

    /** Null for a group in which no train needs to stop. */
    private final @Nullable TrainQueues[] queues;

    /** The running trains that are planned to stay out of a full station. */
    private Map<Integer, NoRoom> shutOut = Map.of();

    private final Map<Integer, Integer> reprieves = new HashMap<>();

    /** Whether some train is shut out only because it has had all its reprieves. */
    private boolean unsettled;

    private OrderedSolver(Situation situation) {
        all = new ArrayList<>(IntStream.range(0, situation.trains().size())
                .parallel()
                .mapToObj(number -> new Candidate(situation, number))
                .toList());
        dwells = new Dwells(situation);
        traffic = Traffic.lasting(all, dwells);
        fullStations = new FullStations(situation);
        groups = groups(all);
        queues = new TrainQueues[groups.size()];
    }

    public static Solution solve(Situation situation, Policy policy) {
        OrderedSolver solver = new OrderedSolver(situation);
        solver.guess();
        IntStream.range(0, solver.queues.length).parallel().forEach(solver::lineUp);
        Solution packed = solver.settle();
        if (policy == Policy.PACK) {
            return packed;
        }
        solver.planned().parallelStream().forEach(group -> group.retarget(targets(group.plan(), policy)));
        Solution other = solver.settle();
        // A train that is kept back at a terminus can shut another out.
        return count(other, Order::tooClose) > count(packed, Order::tooClose)
                        || count(other, Order::exposed) > count(packed, Order::exposed)
                ? new Solution(packed.orders(), false)
                : other;
    }

    private static long count(Solution solution, Predicate<Order> which) {
        return solution.orders().stream().filter(which).count();
    }

    private static List<List<Integer>> groups(List<Candidate> all) {
        List<Integer> running = all.stream()
                .filter(candidate -> candidate.started)
                .map(candidate -> candidate.number)
                .toList();
        UnionFind<Integer> sharing = new UnionFind<>(new LinkedHashSet<>(running));
        Map<Integer, Integer> firstUser = new HashMap<>();
        for (Integer number : running) {
            Candidate candidate = all.get(number);
            Set<Integer> others = new HashSet<>();
            IntConsumer use = track -> others.add(firstUser.computeIfAbsent(track, unused -> number));
            candidate.spots.forEachTrackAhead(candidate.front, (track, index) -> use.accept(track));
            candidate.spots.forEachOpposingTrackAhead(candidate.front, use);
            others.forEach(other -> sharing.union(number, other));
        }
        return List.copyOf(running.stream()
                .collect(Collectors.groupingBy(sharing::find, LinkedHashMap::new, Collectors.toList()))
                .values());
    }

    /** Most stations that fill do so for the windows alone, which is known before any queue is planned. */
    private void guess() {
        shut(fullStations.find(all, train -> all.get(train).intentAlone()));
    }

    /** Returns the running trains for which this changes anything. */
    private Set<Integer> shut(Map<Integer, NoRoom> found) {
        Map<Integer, NoRoom> running = new HashMap<>(found);
        running.keySet().removeIf(train -> !all.get(train).started);
        unsettled = false;
        shutOut.forEach((train, before) -> {
            NoRoom now = running.get(train);
            if ((now == null || !now.and(before).equals(now))
                    && reprieves.merge(train, 1, Integer::sum) > MOST_REPRIEVES) {
                running.merge(train, before, NoRoom::and);
                unsettled = true;
            }
        });
        Set<Integer> changed = Stream.concat(shutOut.keySet().stream(), running.keySet().stream())
                .filter(train -> !Objects.equals(shutOut.get(train), running.get(train)))
                .collect(Collectors.toSet());
        changed.forEach(train -> all.set(train, all.get(train).afresh(running.get(train))));
        shutOut = running;
        return changed;
    }

    /** Every stop is a wait for some window to end or some track to come free, so none is over before the first. */
    private void lineUp(int group) {
        List<Candidate> trains = groups.get(group).stream().map(all::get).toList();
        double firstRelease =
                trains.stream().mapToDouble(Candidate::firstRelease).min().orElseThrow();
        queues[group] = Double.isFinite(firstRelease) ? new TrainQueues(trains, dwells, firstRelease) : null;
    }

    private List<TrainQueues> planned() {
        return Stream.of(queues).filter(Objects::nonNull).toList();
    }

    /** The queues are lined up until they agree with the full stations, and are only then searched. */
    private Solution settle() {

        boolean changed = !shutOut.isEmpty();
        while (changed) {
            changed = replan(draft());
        }

        SearchBudget.spendOn(planned(), 1);
        Draft draft = draft();
        while (replan(draft)) {
            SearchBudget.spendOn(planned(), SECOND_SEARCH);
            draft = draft();
        }
        return new Solution(
                Stays.flagged(orders(draft), all),
                !unsettled && planned().stream().allMatch(TrainQueues::isOptimal));
    }

    /** Says whether any running train had to be planned again. */
    private boolean replan(Draft draft) {
        Set<Integer> changed = shut(draft.shutOut);
        IntStream.range(0, changed.isEmpty() ? 0 : queues.length).parallel().forEach(group -> replan(group, changed));
        return !changed.isEmpty();
    }

    /** A train that was shut out asks for its track again, since another may have left it one. */
    private Intent intent(Assignment plan, double resume, int train, boolean blocked) {
        Choice choice = plan.choice(train);
        boolean onlyShutOut = shutOut.containsKey(train)
                && !blocked
                && !choice.tooClose()
                && all.get(train).isClearAlone();
        return new Intent(
                choice.action(),
                choice.chainage(),
                resume,
                choice.tooClose(),
                choice.action() == Action.RUN || onlyShutOut);
    }

    private void replan(int group, Set<Integer> changed) {
        List<Integer> members = groups.get(group);
        if (members.stream().noneMatch(changed::contains)) {
            return;
        }
        TrainQueues planned = queues[group];
        if (planned == null || !planned.replace(members.stream().map(all::get).toList())) {
            members.forEach(train -> all.set(train, all.get(train).afresh(shutOut.get(train))));
            lineUp(group);
        }
    }

    private static double[] targets(Assignment packed, Policy policy) {
        return policy == Policy.SPREAD
                ? SpreadTargets.of(packed.traffic(), packed)
                : IntStream.range(0, packed.traffic().size())
                        .mapToDouble(train -> Math.floor(packed.traffic().train(train).front))
                        .toArray();
    }

    private Draft draft() {
        all.parallelStream().filter(train -> train.choiceCount() == 0).forEach(Candidate::offerHold);
        int[] picks = all.stream()
                .mapToInt(train -> train.started ? train.clearRun() : 0)
                .toArray();
        for (TrainQueues group : planned()) {
            Assignment plan = group.plan();
            for (int i = 0; i < plan.traffic().size(); i++) {
                picks[plan.traffic().train(i).number] = plan.pick(i);
            }
        }
        Assignment allHeld = new Assignment(traffic, picks);
        Assignment plan = allHeld.released();
        int[] blockedBy = plan.blockedBy();
        return new Draft(
                plan,
                allHeld,
                IntStream.of(blockedBy).boxed().toList(),
                fullStations.find(
                        all,
                        train -> intent(
                                plan,
                                (all.get(train).started ? plan : allHeld).resume(train),
                                train,
                                blockedBy[train] >= 0)));
    }

    private List<Order> orders(Draft draft) {
        return all.parallelStream()
                .map(train -> {
                    int blocker = draft.blockedBy.get(train.number);
                    Optional<Train> waitsFor = blocker < 0 ? Optional.empty() : Optional.of(all.get(blocker).train);
                    NoRoom full = train.started ? null : draft.shutOut.get(train.number);
                    return full == null
                            ? train.order(draft.plan.choice(train.number), draft.plan.resume(train.number), waitsFor)
                            : train.heldFor(full, draft.allHeld.resume(train.number), waitsFor);
                })
                .toList();
    }
}
