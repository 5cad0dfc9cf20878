package taihi.stopplanner.engine.solve;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import taihi.railway.rules.Capacity;

/** One choice for each train of a group, and what follows from it: when each resumes, and who is in whose way. */
final class Assignment {
    private final Traffic traffic;
    private final int[] picks;
    private final double[] resumes;
    /** For each train, the stopped trains that have made it resume later than its own hazards would. */
    private final BitSet[] delayedBy;

    private final Map<Long, List<Integer>> stoppedAt = new HashMap<>();

    /** For each train, the list of its own place in that map. */
    private final List<List<Integer>> company;

    private final Choice[] choices;

    Assignment(Traffic traffic, int[] picks) {
        this(traffic, picks, true);
    }

    /** As if no train had to wait for another to leave. Only such an assignment can have its trains moved. */
    static Assignment withoutWaits(Traffic traffic, int[] picks) {
        return new Assignment(traffic, picks, false);
    }

    private Assignment(Traffic traffic, int[] picks, boolean waits) {
        this.traffic = traffic;
        this.picks = picks.clone();
        resumes = new double[picks.length];
        choices = new Choice[picks.length];
        company = new ArrayList<>(Collections.nCopies(picks.length, List.of()));
        delayedBy = new BitSet[picks.length];
        for (int train = 0; train < picks.length; train++) {
            delayedBy[train] = new BitSet(0);
            enter(train);
        }
        boolean changed = waits;
        while (changed) {
            changed = false;
            for (int train = 0; train < picks.length; train++) {
                for (Encounter encounter : encounters(train)) {
                    changed |= holdBack(train, encounter);
                }
            }
        }
    }

    private void enter(int train) {
        choices[train] = traffic.train(train).choice(picks[train]);
        resumes[train] = choice(train).resume();
        Spot spot = choice(train).spot();
        if (spot != null) {
            company.set(train, stoppedAt.computeIfAbsent(spot.place(), unused -> new ArrayList<>(2)));
            company.get(train).add(train);
        }
    }

    void move(int train, int pick) {
        if (choice(train).spot() != null) {
            company.get(train).remove(Integer.valueOf(train));
        }
        picks[train] = pick;
        enter(train);
    }

    /** The furthest choice that the stop leaves to the train which comes upon it. */
    int lastAllowed(int stopped, Encounter encounter) {
        int train = encounter.train();
        if (traffic.bars(stopped, choice(stopped), encounter)
                || !blockers(stopped, encounter).isEmpty()) {
            return encounter.lastBehind();
        }
        return picks[train] > encounter.lastBehind()
                        && !crowd(stopped, encounter).isEmpty()
                ? picks[train] - 1
                : Integer.MAX_VALUE;
    }

    Traffic traffic() {
        return traffic;
    }

    int[] picks() {
        return picks.clone();
    }

    int pick(int train) {
        return picks[train];
    }

    Choice choice(int train) {
        return choices[train];
    }

    double resume(int train) {
        return resumes[train];
    }

    List<Encounter> encounters(int train) {
        return traffic.encounters(train, picks[train]);
    }

    /** A stopped train does not resume until each place ahead of it has a track free. */
    private boolean holdBack(int stopped, Encounter encounter) {
        int waiting = encounter.train();
        if (resumes[stopped] <= resumes[waiting] || choice(waiting).chainage() >= encounter.chainage()) {
            return false;
        }

        List<Integer> holders =
                holders(stopped, encounter, other -> resumes[other] > resumes[waiting] && lasts(other, encounter));
        if (holders.isEmpty() || traffic.tracksTaken(holders, encounter) < tracks(stopped)) {
            return false;
        }
        // If the place is still full once the first of them has left, the next round finds that.
        double free =
                holders.stream().mapToDouble(other -> resumes[other]).min().orElseThrow();
        resumes[waiting] = traffic.train(waiting).hazards.resume(choice(waiting).chainage(), free);
        // No conflict can come of what delays a held trip, and in a large city to note it would take much room.
        for (int holder : traffic.train(waiting).started ? holders : List.<Integer>of()) {
            delayedBy[waiting].set(holder);
            delayedBy[waiting].or(delayedBy[holder]);
        }
        return true;
    }

    private boolean lasts(int stopped, Encounter encounter) {
        return resumes[stopped] > traffic.mustEndBy(choice(stopped), encounter);
    }

    private int tracks(int stopped) {
        return requireNonNull(choice(stopped).spot()).tracks();
    }

    /** The trains that stop where {@code stopped} does, other than the one that comes upon them. */
    private List<Integer> holders(int stopped, Encounter encounter, IntPredicate counts) {
        List<Integer> holders = new ArrayList<>();
        for (int other : company.get(stopped)) {
            if (other != encounter.train() && counts.test(other)) {
                holders.add(other);
            }
        }
        return holders;
    }

    /** The stopped trains that leave no track for the one that comes upon them; none where it can get by. */
    private List<Integer> blockers(int stopped, Encounter encounter) {
        if (encounter.inside() || !encounter.second() || !lasts(stopped, encounter)) {
            return List.of();
        }
        if (encounter.opposing() || (tracks(stopped) == 1 && !spot(stopped).isStation())) {
            return List.of(stopped);
        }
        List<Integer> holders = holders(
                stopped,
                encounter,
                other -> choice(other).turn().isBefore(encounter.turn()) && lasts(other, encounter));
        return traffic.tracksTaken(holders, encounter) >= tracks(stopped) ? holders : List.of();
    }

    List<Conflict> conflicts() {
        List<Conflict> conflicts = new ArrayList<>();
        for (int stopped = 0; stopped < picks.length; stopped++) {
            for (Encounter encounter : encounters(stopped)) {
                if (picks[encounter.train()] > encounter.lastBehind()) {
                    conflict(stopped, encounter).ifPresent(conflicts::add);
                }
            }
        }
        addOverBlockLimit(conflicts);
        return conflicts;
    }

    /** The trains that stop in a section behind as many as it has blocks. */
    private void addOverBlockLimit(List<Conflict> conflicts) {
        Map<Integer, List<Integer>> byLeg = new TreeMap<>();
        for (int train = 0; train < picks.length; train++) {
            Spot spot = choice(train).spot();
            if (spot != null && spot.blocks() != Capacity.UNLIMITED) {
                byLeg.computeIfAbsent(spot.track(), unused -> new ArrayList<>()).add(train);
            }
        }
        for (List<Integer> inLeg : byLeg.values()) {
            inLeg.sort(
                    Comparator.comparingDouble((Integer train) -> -spot(train).offset())
                            .thenComparing(train -> choice(train).turn()));
            int blocks = spot(inLeg.get(0)).blocks();
            for (int train : inLeg.subList(Math.min(blocks, inLeg.size()), inLeg.size())) {
                if (!choice(train).tooClose()) {
                    List<Integer> fixed = new ArrayList<>(List.of(train));
                    fixed.addAll(inLeg.subList(0, blocks));
                    conflicts.add(new Conflict(
                            train, picks[train] - 1, fixed, choice(train).arrive()));
                }
            }
        }
    }

    private Spot spot(int stopped) {
        return requireNonNull(choice(stopped).spot());
    }

    private Optional<Conflict> conflict(int stopped, Encounter encounter) {
        int train = encounter.train();
        double time = encounter.turn().arrive();
        List<Integer> blockers = blockers(stopped, encounter);
        if (!blockers.isEmpty()) {
            Set<Integer> fixed = new LinkedHashSet<>(blockers);
            blockers.stream()
                    .filter(blocker -> choice(blocker).resume() <= traffic.mustEndBy(choice(blocker), encounter))
                    .forEach(blocker -> delayedBy[blocker].stream().forEach(fixed::add));
            return Optional.of(new Conflict(train, encounter.lastBehind(), List.copyOf(fixed), time));
        }
        List<Integer> crowd = crowd(stopped, encounter);
        if (crowd.isEmpty()) {
            return Optional.empty();
        }
        crowd.add(0, train);
        return Optional.of(new Conflict(train, picks[train] - 1, crowd, time));
    }

    /** The trains that leave no room for this one's own stop. One plan never gives a track to two trains in turn. */
    private List<Integer> crowd(int stopped, Encounter encounter) {
        Spot theirs = requireNonNull(choice(stopped).spot());
        Spot own = choice(encounter.train()).spot();
        if (own == null
                || encounter.opposing()
                || own.track() != theirs.track()
                || own.chainage() > encounter.chainage()) {
            return List.of();
        }
        if (own.chainage() < encounter.chainage()) {
            return new ArrayList<>(theirs.isStation() ? List.of() : List.of(stopped));
        }
        List<Integer> earlier =
                holders(stopped, encounter, other -> choice(other).turn().isBefore(encounter.turn()));
        return traffic.tracksTaken(earlier, encounter) >= theirs.tracks() ? earlier : List.of();
    }

    /** For each train, the nearest stopped train that would block it if it ran on; -1 where there is none. */
    int[] blockedBy() {
        int[] blocker = new int[picks.length];
        double[] nearest = new double[picks.length];
        Arrays.fill(blocker, -1);
        Arrays.fill(nearest, Double.POSITIVE_INFINITY);
        for (int stopped = 0; stopped < picks.length; stopped++) {
            for (Encounter encounter : encounters(stopped)) {
                if (encounter.chainage() < nearest[encounter.train()]
                        && !blockers(stopped, encounter).isEmpty()) {
                    nearest[encounter.train()] = encounter.chainage();
                    blocker[encounter.train()] = stopped;
                }
            }
        }
        return blocker;
    }

    /** The same, but every train with nothing in its way runs on. This makes no new conflict. */
    Assignment released() {
        int[] blocker = blockedBy();
        int[] freed = picks();
        for (int train = 0; train < picks.length; train++) {
            if (blocker[train] < 0
                    && !choice(train).pinned()
                    && traffic.train(train).clearRun() >= 0) {
                freed[train] = traffic.train(train).clearRun();
            }
        }
        return Arrays.equals(freed, picks) ? this : new Assignment(traffic, freed).released();
    }

    boolean isCaughtByWaiting(int train) {
        Choice choice = choice(train);
        return resumes[train] != choice.resume()
                && (choice.isExposed(resumes[train]) != choice.isExposed(choice.resume())
                        || choice.severity(resumes[train]) != choice.severity(choice.resume()));
    }

    /** The stopped trains that make this one resume later than its own hazards would. */
    int[] delayers(int train) {
        return delayedBy[train].stream().toArray();
    }

    /** The trains that the wait for others has left worse off than their choice promised, and those others. */
    List<Integer> caughtByWaiting() {
        Set<Integer> involved = new LinkedHashSet<>();
        for (int train = 0; train < picks.length; train++) {
            if (isCaughtByWaiting(train)) {
                involved.add(train);
                delayedBy[train].stream().forEach(involved::add);
            }
        }
        return List.copyOf(involved);
    }
}
