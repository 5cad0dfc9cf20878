package taihi.scheduling.engine.typhoon.exact;

import static taihi.scheduling.engine.day.Events.NONE;
import static taihi.scheduling.engine.day.Events.departure;

import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import com.google.ortools.sat.Literal;
import com.google.ortools.util.Domain;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import taihi.scheduling.engine.typhoon.day.Periods;
import taihi.scheduling.engine.typhoon.day.Piece;
import taihi.scheduling.engine.typhoon.day.Roster;
import taihi.scheduling.engine.typhoon.day.StormDay;
import taihi.scheduling.engine.typhoon.day.StormPlan;

/** What each train does, as variables: which legs it runs and when, and whether it then turns back or stands. */
final class TrainModel {
    /** A vehicle that ends at one visit and goes on from another. */
    record Turn(int end, int start, BoolVar made) {}

    final CpModel model;
    final StormDay day;

    /** The visits from which a train may run. */
    final int[] legs;

    final List<Turn> turns = new ArrayList<>();
    private final Literal[] runs;
    private final Literal[] stands;
    private final IntVar[] leaves;
    private final IntVar[] arrives;

    TrainModel(CpModel model, StormDay day) {
        this.model = model;
        this.day = day;
        int visits = day.day().visitCount();
        legs = IntStream.range(0, visits)
                .filter(visit -> !day.departures(visit).isEmpty())
                .toArray();
        runs = new Literal[visits];
        stands = new Literal[visits];
        leaves = new IntVar[visits];
        arrives = new IntVar[visits];
        Arrays.fill(runs, model.falseLiteral());
        Arrays.fill(stands, model.falseLiteral());
        Arrays.fill(leaves, model.newConstant(0));
        Arrays.fill(arrives, model.newConstant(0));
        Arrays.stream(legs).forEach(this::addLeg);
        Arrays.stream(legs).forEach(visit -> addTurns(visit + 1));
        IntStream.range(0, visits).forEach(this::addVisit);
    }

    private static Domain domain(Periods periods) {
        return Domain.fromFlatIntervals(IntStream.range(0, periods.count())
                .mapToLong(i -> i)
                .flatMap(i -> LongStream.of(periods.start((int) i), periods.end((int) i) - 1))
                .toArray());
    }

    private void addLeg(int visit) {
        Periods allowed = day.departures(visit);
        runs[visit] = day.hasLeft(visit) ? model.trueLiteral() : model.newBoolVar("");
        leaves[visit] = model.newIntVarFromDomain(domain(allowed), "");
        int quick = day.storm().plannedRunning(visit);
        int slow = day.storm().slowRunning(visit);
        arrives[visit + 1] = model.newIntVar(allowed.first() + (long) quick, allowed.last() + (long) slow, "");
        RunningTimes.constrain(model, day.storm(), visit, allowed, leaves[visit], arrives[visit + 1]);
    }

    private void addTurns(int end) {
        for (int start : legs) {
            int least = day.departures(end - 1).first() + day.storm().plannedRunning(end - 1) + day.turnaround(start);
            if (day.canTurn(end, start) && least <= day.departures(start).last()) {
                Turn turn = new Turn(end, start, model.newBoolVar(""));
                turns.add(turn);
                atLeast(arrives[end], leaves[start], day.turnaround(start), turn.made);
            }
        }
    }

    private void addVisit(int visit) {
        Literal into = runsInto(visit);
        LinearExprBuilder starts = LinearExpr.newBuilder();
        LinearExprBuilder ends = LinearExpr.newBuilder();
        turns.stream().filter(turn -> turn.start == visit).forEach(turn -> starts.add(turn.made));
        turns.stream().filter(turn -> turn.end == visit).forEach(turn -> ends.add(turn.made));
        if (day.isOrigin(visit)) {
            model.addLessOrEqual(starts, runs[visit]);
        } else if (day.isTerminus(visit)) {
            model.addLessOrEqual(ends, into);
            int next = day.workedAfter(visit);
            if (next != NONE) {
                atLeast(arrives[visit], leaves[next], day.layover(visit), into, runs[next]);
            }
        } else {
            if (day.canStand(visit)) {
                stands[visit] = model.newBoolVar("");
                ends.add(stands[visit]);
            }
            BoolVar through = model.newBoolVar("");
            model.addEquality(ends.add(through), into);
            model.addEquality(starts.add(through), runs[visit]);
            model.addBoolOr(new Literal[] {into.not(), runs[visit].not(), through});
            atLeast(arrives[visit], leaves[visit], day.dwell(visit), through);
            if (!day.canHold(visit)) {
                atLeast(leaves[visit], arrives[visit], -day.dwell(visit), through);
            }
        }
    }

    /** The one time is at least so long before the other, if all the conditions hold. */
    void atLeast(IntVar earlier, IntVar later, long seconds, Literal... conditions) {
        model.addLessOrEqual(LinearExpr.affine(earlier, 1, seconds), later).onlyEnforceIf(conditions);
    }

    Literal runs(int visit) {
        return runs[visit];
    }

    Literal runsInto(int visit) {
        return visit == 0 ? model.falseLiteral() : runs[visit - 1];
    }

    Literal stands(int visit) {
        return stands[visit];
    }

    IntVar leaves(int visit) {
        return leaves[visit];
    }

    IntVar arrives(int visit) {
        return arrives[visit];
    }

    void hint(StormPlan plan) {
        for (int visit : legs) {
            if (!day.hasLeft(visit)) {
                model.addHint(runs[visit], plan.runsOn(visit));
            }
            if (plan.runsOn(visit)) {
                model.addHint(leaves[visit], plan.time(departure(visit)));
            }
        }
    }

    /** How far the timetable is from the usual one, as the search counts it. */
    LinearExpr upheaval() {
        LinearExprBuilder sum = LinearExpr.newBuilder();
        for (int visit : legs) {
            IntVar shift = model.newIntVar(0, day.rules().maxShiftSeconds(), "");
            int planned = day.day().planned(departure(visit));
            atLeast(leaves[visit], shift, -planned, runs[visit]);
            model.addGreaterOrEqual(LinearExpr.sum(new IntVar[] {shift, leaves[visit]}), planned)
                    .onlyEnforceIf(runs[visit]);
            sum.add(shift).addTerm(runs[visit].not(), day.rules().cancellationSeconds());
            sum.addTerm(stands[visit + 1], day.standingSeconds(visit + 1));
        }
        return sum.build();
    }

    StormPlan plan(CpSolver solver) {
        Map<Integer, Piece> pieces = new TreeMap<>();
        for (int first : legs) {
            if (solver.booleanValue(runs[first]) && !solver.booleanValue(runsInto(first))) {
                int[] times = IntStream.iterate(first, visit -> solver.booleanValue(runs[visit]), visit -> visit + 1)
                        .map(visit -> (int) solver.value(leaves[visit]))
                        .toArray();
                pieces.put(first, new Piece(day.storm(), first, times));
            }
        }
        Map<Integer, Integer> next = turns.stream()
                .filter(turn -> solver.booleanValue(turn.made))
                .collect(Collectors.toMap(Turn::end, Turn::start));
        List<Roster> rosters = pieces.values().stream()
                .filter(piece -> !next.containsValue(piece.first()))
                .map(first -> new Roster(Stream.iterate(
                                first, Objects::nonNull, piece -> pieces.get(next.getOrDefault(piece.last(), NONE)))
                        .toList()))
                .toList();
        return new StormPlan(day.day(), rosters);
    }
}
