package taihi.scheduling.engine.typhoon.search;

import static taihi.scheduling.engine.day.Events.LATEST;
import static taihi.scheduling.engine.day.Events.NONE;
import static taihi.scheduling.engine.day.Events.departure;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Random;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import taihi.scheduling.engine.day.Run;
import taihi.scheduling.engine.day.ServiceDay;
import taihi.scheduling.engine.typhoon.day.Piece;
import taihi.scheduling.engine.typhoon.day.StormDay;

/**
 * Finds the most worthwhile work for one vehicle among the legs that nobody runs: a longest path through time, over
 * pieces shifted by whole steps and the turns between them.
 */
final class RosterFinder {
    static final int STEP_SECONDS = 60;
    private static final int MOST_WAITING = 6;

    /**
     * A way found.
     *
     * @param head the index of the pieces that it goes on from, or {@code NONE} where it takes a new vehicle
     */
    record Route(int head, List<Piece> pieces, double value) {}

    /** A piece and all that went before it. The stage of a head stands for its last piece. */
    private record Stage(
            @Nullable Stage before, int head, int first, int last, int leaves, int arrives, double value) {}

    private record Waiting(Stage stage, int until) {}

    /** The vehicles that have come to a turnback by one leg. */
    private static final class Yard {
        final NavigableMap<Integer, Stage> coming = new TreeMap<>();
        final List<Waiting> waiting = new ArrayList<>();
        int step = Integer.MIN_VALUE;
    }

    private final StormDay day;
    private final ServiceDay plan;
    private final Traffic traffic;
    private final TrainWorth worth;
    private final Scope scope;
    private final Optional<Piece> tail;
    private final Map<Integer, Yard> yards = new HashMap<>();
    private @Nullable Stage best;
    private double bestValue = Double.NEGATIVE_INFINITY;

    /**
     * Where to look.
     *
     * @param starts the visits where a piece may start, by their planned departure
     * @param noise how far to blur what a piece is worth, as a share of it
     */
    record Scope(List<Integer> starts, int from, int until, double noise, Random random) {}

    /** @param tail the piece that the vehicle must go on to work; empty where it may end anyhow */
    RosterFinder(Board board, TrainWorth worth, Scope scope, Optional<Piece> tail) {
        day = board.day;
        plan = day.day();
        traffic = board.traffic;
        this.worth = worth;
        this.scope = scope;
        this.tail = tail;
    }

    /** @param heads the last pieces of vehicles that wait at turnbacks */
    Optional<Route> find(List<Piece> heads, boolean newVehicle) {
        for (int head = 0; head < heads.size(); head++) {
            Piece piece = heads.get(head);
            reach(new Stage(null, head, piece.first(), piece.last(), piece.starts(), piece.ends(), 0), NONE);
        }
        int shifts = day.rules().maxShiftSeconds() / STEP_SECONDS;
        int until = Math.min(scope.until, tail.map(Piece::starts).orElse(LATEST));
        int first = 0;
        for (int step = Math.max(0, scope.from) / STEP_SECONDS;
                step * STEP_SECONDS <= until && first < scope.starts.size();
                step++) {
            while (first < scope.starts.size() && plannedStep(first) < step - shifts) {
                first++;
            }
            for (int i = first; i < scope.starts.size() && plannedStep(i) <= step + shifts; i++) {
                int visit = scope.starts.get(i);
                start(visit, plan.planned(departure(visit)) + (step - plannedStep(i)) * STEP_SECONDS, step, newVehicle);
            }
        }
        return Optional.ofNullable(best).map(this::route);
    }

    private int plannedStep(int index) {
        return plan.planned(departure(scope.starts.get(index))) / STEP_SECONDS;
    }

    private void start(int visit, int leaves, int step, boolean newVehicle) {
        if (traffic.runsOn(visit)
                || traffic.runsInto(visit)
                || !day.departures(visit).contains(leaves)) {
            return;
        }
        Stage vehicle = waitingFor(visit, leaves, step);
        boolean fresh = newVehicle && day.isOrigin(visit);
        if ((vehicle == null && !fresh) || !traffic.fitsAt(visit, leaves - day.dwell(visit), leaves, 1)) {
            return;
        }
        Stage before = fresh && vehicle != null && vehicle.value <= 0 ? null : vehicle;
        double factor = 1 + scope.noise * (scope.random.nextDouble() - 0.5);
        double value = before == null ? 0 : before.value;
        int time = leaves;
        for (int at = visit; !day.isTerminus(at); at++) {
            int arrives = time + day.storm().running(at, time);
            if (!traffic.fits(at, time, arrives) || !traffic.fitsAt(at + 1, arrives, arrives + day.dwell(at + 1), 1)) {
                return;
            }
            value += factor * worth.ofLeg(at, time);
            if (day.halts(at + 1) && !traffic.runsOn(at + 1)) {
                reach(new Stage(before, NONE, visit, at + 1, leaves, arrives, value), step);
            }
            time = arrives + day.dwell(at + 1);
        }
    }

    /** Tries every way to go on from the end of a stage. */
    private void reach(Stage stage, int step) {
        int end = stage.last;
        if (tail.isPresent()) {
            Piece next = tail.get();
            if (stage.value > bestValue
                    && day.canTurn(end, next.first())
                    && stage.arrives + day.turnaround(next.first()) <= next.starts()
                    && canWaitUntil(stage, next.starts()) >= next.starts()) {
                keep(stage, stage.value);
            }
        } else if (day.isTerminus(end)) {
            keep(stage, stage.value);
        } else if (stage.value > bestValue && day.canStand(end)) {
            double value = stage.value + worth.ofStanding(end, stage.arrives);
            if (value > bestValue && canWaitUntil(stage, day.release(end)) >= day.release(end)) {
                keep(stage, value);
            }
        }
        if (day.canTurn(end)) {
            int ready = (stage.arrives + day.rules().turnaroundSeconds() + STEP_SECONDS - 1) / STEP_SECONDS;
            yards.computeIfAbsent(plan.legIndex(end - 1), unused -> new Yard())
                    .coming
                    .merge(Math.max(ready, step + 1), stage, (one, other) -> other.value > one.value ? other : one);
        }
    }

    private void keep(Stage stage, double value) {
        if (value > bestValue) {
            best = stage;
            bestValue = value;
        }
    }

    /** A head is on the board already for its planned halt. */
    private int canWaitUntil(Stage stage, int limit) {
        int from = stage.head == NONE
                ? stage.arrives
                : day.room().freed(stage.last, stage.arrives, stage.arrives + day.dwell(stage.last));
        return traffic.canWaitUntil(stage.last, from, limit);
    }

    private @Nullable Stage waitingFor(int visit, int leaves, int step) {
        Yard yard = yards.get(plan.legIndex(visit) ^ 1);
        if (yard == null) {
            return null;
        }
        if (yard.step < step) {
            advance(yard, step);
        }
        for (Waiting each : yard.waiting) {
            Stage stage = each.stage;
            if (leaves <= each.until
                    && day.canTurn(stage.last, visit)
                    && stage.arrives + day.turnaround(visit) <= leaves
                    && !hasWorked(stage, plan.run(visit))) {
                return stage;
            }
        }
        return null;
    }

    private void advance(Yard yard, int step) {
        yard.step = step;
        while (!yard.coming.isEmpty() && yard.coming.firstKey() <= step) {
            Stage stage = yard.coming.pollFirstEntry().getValue();
            yard.waiting.add(new Waiting(stage, canWaitUntil(stage, scope.until + STEP_SECONDS)));
        }
        yard.waiting.removeIf(each -> each.until < step * STEP_SECONDS);
        yard.waiting.sort((one, other) -> Double.compare(other.stage.value, one.stage.value));
        if (yard.waiting.size() > MOST_WAITING) {
            yard.waiting.subList(MOST_WAITING, yard.waiting.size()).clear();
        }
    }

    private boolean hasWorked(Stage last, Run run) {
        int earliest = plan.planned(departure(run.firstVisit())) - day.rules().maxShiftSeconds();
        for (Stage stage = last;
                stage != null && stage.head == NONE && stage.arrives >= earliest;
                stage = stage.before) {
            if (plan.run(stage.first).index() == run.index()) {
                return true;
            }
        }
        return false;
    }

    private Route route(Stage last) {
        Deque<Piece> pieces = new ArrayDeque<>();
        int head = NONE;
        for (Stage stage = last; stage != null; stage = stage.before) {
            head = stage.head;
            if (head == NONE) {
                pieces.addFirst(Piece.leaving(day, stage.first, stage.last, stage.leaves));
            }
        }
        return new Route(head, List.copyOf(pieces), bestValue);
    }
}
