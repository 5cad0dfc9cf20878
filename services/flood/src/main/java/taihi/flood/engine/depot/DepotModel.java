package taihi.flood.engine.depot;

import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.CumulativeConstraint;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.IntervalVar;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToIntBiFunction;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import taihi.railway.tunnel.Depot;

/** A depot's retreat as a constraint program: for each train, whether it goes, by which route, and when. */
final class DepotModel {
    final CpModel model = new CpModel();
    final IntVar lastClear;
    private final List<Depot.Train> trains;
    private final List<Depot.Route> routes;
    private final DepotRules rules;
    private final IntVar[] starts;
    private final BoolVar[] goes;
    private final BoolVar[][] takes;

    DepotModel(Depot depot, DepotRules rules) {
        trains = depot.trains();
        routes = depot.routes();
        this.rules = rules;
        lastClear = model.newIntVar(0, rules.availableSeconds(), "");
        starts = new IntVar[trains.size()];
        goes = new BoolVar[trains.size()];
        takes = new BoolVar[trains.size()][routes.size()];
        for (int train = 0; train < trains.size(); train++) {
            addTrain(train);
        }
        model.addNoOverlap(IntStream.range(0, trains.size())
                .mapToObj(train ->
                        model.newOptionalFixedSizeIntervalVar(starts[train], rules.headwaySeconds(), goes[train], ""))
                .toList());
        boundByQueue(route -> true, route -> rules.headwaySeconds(), 1);
        routes.stream().map(Depot.Route::path).distinct().forEach(this::addPath);
        for (Depot.Berth berth : depot.berths()) {
            Predicate<Depot.Route> there = route -> route.berth().equals(berth);
            model.addLessOrEqual(sum(there, (train, route) -> 1), berth.capacity());
            model.addLessOrEqual(sum(there, (train, route) -> train.lengthMetres()), berth.lengthMetres());
        }
        if (rules.drivers() < trains.size()) {
            addDrivers();
        }
    }

    private void addTrain(int index) {
        Depot.Train train = trains.get(index);
        starts[index] =
                model.newIntVar(train.readySeconds(), Math.max(train.readySeconds(), rules.availableSeconds()), "");
        goes[index] = model.newBoolVar("");
        Arrays.setAll(takes[index], route -> model.newBoolVar(""));
        model.addEquality(LinearExpr.sum(takes[index]), goes[index]);
        long[] clears = routes.stream().mapToLong(Depot.Route::clearSeconds).toArray();
        model.addLessOrEqual(LinearExpr.newBuilder().add(starts[index]).addWeightedSum(takes[index], clears), lastClear)
                .onlyEnforceIf(goes[index]);
        for (int before = index - 1; before >= 0; before--) {
            if (leavesFirst(trains.get(before), train)) {
                model.addImplication(goes[index], goes[before]);
                model.addGreaterOrEqual(starts[index], LinearExpr.affine(starts[before], 1, rules.headwaySeconds()))
                        .onlyEnforceIf(goes[index]);
                break;
            }
        }
    }

    /** On one road it must. Of two trains that are alike it may as well, which spares the search their permutations. */
    private static boolean leavesFirst(Depot.Train one, Depot.Train other) {
        return one.road().equals(other.road())
                && (!one.road().isEmpty()
                        || (one.lengthMetres() == other.lengthMetres() && one.readySeconds() == other.readySeconds()));
    }

    private void addPath(String path) {
        Predicate<Depot.Route> onPath = route -> route.path().equals(path);
        model.addNoOverlap(intervals(onPath, route -> Math.max(rules.headwaySeconds(), route.headwaySeconds())));
        boundByQueue(onPath, route -> Math.max(rules.headwaySeconds(), route.headwaySeconds()), 1);
    }

    private void addDrivers() {
        ToIntFunction<Depot.Route> away = route -> route.travelSeconds() + route.returnSeconds();
        CumulativeConstraint drivers = model.addCumulative(rules.drivers());
        intervals(route -> true, away).forEach(interval -> drivers.addDemand(interval, 1));
        boundByQueue(route -> true, away, rules.drivers());
    }

    /**
     * Implied by the rest, and stated so that the solver sees how long a queue takes: all that the trains hold, less
     * what the last on each server holds after it is clear, fits between the first being ready and the last being clear.
     */
    private void boundByQueue(Predicate<Depot.Route> among, ToIntFunction<Depot.Route> holds, int servers) {
        long ready = trains.stream().mapToLong(Depot.Train::readySeconds).min().orElse(0);
        long overhang = routes.stream()
                .filter(among)
                .mapToLong(route -> holds.applyAsInt(route) - route.clearSeconds())
                .max()
                .orElse(0);
        BoolVar used = model.newBoolVar("");
        model.addEquality(sum(among, (train, route) -> 1), 0).onlyEnforceIf(used.not());
        // With several servers some may be idle, and those have no overhang to their credit or their debit.
        long spare = (servers == 1 ? overhang : Math.max(0, overhang)) - ready;
        model.addLessOrEqual(
                sum(among, (train, route) -> holds.applyAsInt(route)).addTerm(used, -servers * spare),
                LinearExpr.term(lastClear, servers));
    }

    private List<IntervalVar> intervals(Predicate<Depot.Route> among, ToIntFunction<Depot.Route> seconds) {
        List<IntervalVar> intervals = new ArrayList<>();
        for (int train = 0; train < trains.size(); train++) {
            for (int route = 0; route < routes.size(); route++) {
                if (among.test(routes.get(route))) {
                    intervals.add(model.newOptionalFixedSizeIntervalVar(
                            starts[train], seconds.applyAsInt(routes.get(route)), takes[train][route], ""));
                }
            }
        }
        return intervals;
    }

    /** The weights of the trains that go by these routes. */
    LinearExprBuilder sum(Predicate<Depot.Route> among, ToIntBiFunction<Depot.Train, Depot.Route> weight) {
        LinearExprBuilder sum = LinearExpr.newBuilder();
        for (int train = 0; train < trains.size(); train++) {
            for (int route = 0; route < routes.size(); route++) {
                if (among.test(routes.get(route))) {
                    sum.addTerm(takes[train][route], weight.applyAsInt(trains.get(train), routes.get(route)));
                }
            }
        }
        return sum;
    }

    void startFrom(List<Departure> plan) {
        model.clearHints();
        model.addHint(lastClear, Departure.lastClearSeconds(plan));
        for (int index = 0; index < trains.size(); index++) {
            Depot.Train train = trains.get(index);
            Optional<Departure> own =
                    plan.stream().filter(each -> each.train().equals(train)).findFirst();
            model.addHint(starts[index], own.map(Departure::atSeconds).orElse(train.readySeconds()));
            model.addHint(goes[index], own.isPresent());
            int taken = own.map(each -> routes.indexOf(each.route())).orElse(-1);
            for (int route = 0; route < routes.size(); route++) {
                model.addHint(takes[index][route], route == taken);
            }
        }
    }

    List<Departure> plan(CpSolver solver) {
        List<Departure> plan = new ArrayList<>();
        for (int train = 0; train < trains.size(); train++) {
            for (int route = 0; route < routes.size(); route++) {
                if (solver.booleanValue(takes[train][route])) {
                    plan.add(new Departure(trains.get(train), routes.get(route), (int) solver.value(starts[train])));
                }
            }
        }
        return plan;
    }
}
