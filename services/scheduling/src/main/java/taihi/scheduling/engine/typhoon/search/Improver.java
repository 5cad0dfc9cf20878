package taihi.scheduling.engine.typhoon.search;

import static taihi.scheduling.engine.day.Events.departure;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import taihi.scheduling.engine.day.Run;
import taihi.scheduling.engine.day.ServiceDay;
import taihi.scheduling.engine.typhoon.bound.LowerBound;
import taihi.scheduling.engine.typhoon.cost.Footpaths;
import taihi.scheduling.engine.typhoon.cost.JourneyCosts;
import taihi.scheduling.engine.typhoon.day.Periods;
import taihi.scheduling.engine.typhoon.day.Roster;
import taihi.scheduling.engine.typhoon.day.StormDay;
import taihi.scheduling.engine.typhoon.day.StormPlan;

/**
 * A search over whole timetables. It makes a move, prices every journey exactly, and keeps the move if that is better.
 * When nothing has helped for a while, it takes worse moves too, ever fewer, and then goes on from its best. Each step
 * depends only on the seed and the steps before it.
 */
public final class Improver {
    /** Of two plans that are otherwise equal, the one nearer the usual timetable is better. */
    private static final double UPHEAVAL_WEIGHT = 1e-6;

    /** A shift or a hold is trouble for the railway, and must save this share of what an average trip's riders pay. */
    private static final double ORDER_SHARE = 0.005;

    private static final int NEAR_SECONDS = 3600;
    private static final int FAILURES_TO_END_BUILDING = 8;
    private static final int PATIENCE_PER_TRIP = 10;
    private static final int SHIFT_PERCENT = 70;

    private final Board board;
    private final JourneyCosts costs;
    private final Random random;
    private final Rebuilding rebuilding;
    private final Shifting shifting;
    private final double orderPrice;

    /** The visits that moves start from. */
    private final int[] seeds;

    private final int patience;
    private int failures;
    private int coolingLeft;
    private double heat;
    private boolean building = true;
    private double score;
    private List<Roster> best;
    private double bestScore;
    private double bestCost;

    /** @param costs is brought to the start, and then follows the search */
    public Improver(
            StormDay day, StormPlan start, JourneyCosts costs, Footpaths footpaths, LowerBound bound, long seed) {
        this.costs = costs;
        board = new Board(day);
        random = new Random(new SplittableRandom(seed).nextLong());
        rebuilding = new Rebuilding(board, bound.demand(), random);
        shifting = new Shifting(board, footpaths, random);
        orderPrice = ORDER_SHARE * bound.total() / Math.max(1, day.day().runs().size());
        seeds = nearStorm(day);
        patience = Math.max(
                200,
                PATIENCE_PER_TRIP
                        * (int) Arrays.stream(seeds)
                                .map(visit -> day.day().run(visit).index())
                                .distinct()
                                .count());
        best = start.rosters();
        returnToBest();
        bestScore = score;
        bestCost = costs.total();
    }

    /** Where no train is near a storm, all of them. */
    private static int[] nearStorm(StormDay day) {
        ServiceDay plan = day.day();
        Periods near = IntStream.range(0, plan.visitCount())
                .filter(day::isThreatened)
                .map(visit -> plan.planned(departure(visit)) / 60)
                .distinct()
                .mapToObj(minute -> Periods.of(60 * minute - NEAR_SECONDS, 60 * minute + NEAR_SECONDS))
                .reduce(Periods.NEVER, Periods::or);
        int[] free = IntStream.range(0, plan.visitCount())
                .filter(visit -> !day.departures(visit).isEmpty() && !day.hasLeft(visit))
                .toArray();
        return near.isEmpty()
                ? free
                : Arrays.stream(free)
                        .filter(visit -> near.contains(plan.planned(departure(visit))))
                        .toArray();
    }

    private void returnToBest() {
        board.restore(best);
        costs.replace(board.traffic);
        score = score();
    }

    private double score() {
        return costs.total() + orderPrice * board.orders() + UPHEAVAL_WEIGHT * board.upheaval();
    }

    /** Whether any train can change at all. */
    public boolean hasMoves() {
        return seeds.length > 0;
    }

    /** Tries one move. */
    public void step() {
        double before = score;
        if (building) {
            judge(rebuilding.addVehicle(), 0);
        } else {
            int seed = seeds[random.nextInt(seeds.length)];
            boolean shifts = board.traffic.runsOn(seed) && random.nextInt(100) < SHIFT_PERCENT;
            double allowance = coolingLeft > 0 ? -Math.log(1 - random.nextDouble()) * heat * coolingLeft-- : 0;
            judge(shifts ? shifting.at(seed) : rebuilding.around(seed), allowance);
        }
        failures = score < before - orderPrice || coolingLeft > 0 ? 0 : failures + 1;
        if (building && failures >= FAILURES_TO_END_BUILDING) {
            building = false;
        } else if (failures >= patience / 4) {
            if (score > bestScore) {
                returnToBest();
            }
            coolingLeft = patience * (1 + random.nextInt(4));
            heat = orderPrice * Math.pow(30, random.nextDouble()) / coolingLeft;
        }
    }

    private void judge(boolean sound, double allowance) {
        if (keep(sound, () -> score() < score + allowance) && score < bestScore) {
            takeAsBest();
        }
    }

    /** Prices the move that is on the board, and takes it back unless it is sound and good. */
    private boolean keep(boolean sound, BooleanSupplier good) {
        if (!sound || !board.isSound()) {
            board.rollBack();
            return false;
        }
        Set<Run> touched = board.touched();
        costs.update(board.traffic, touched);
        if (!good.getAsBoolean()) {
            board.rollBack();
            costs.update(board.traffic, touched);
            return false;
        }
        board.commit();
        score = score();
        return true;
    }

    private void takeAsBest() {
        best = board.rosters();
        bestScore = score;
        bestCost = costs.total();
    }

    /** Gives the best plan's trains the names that are nearest their times, wherever that costs no passenger. */
    public void rename() {
        returnToBest();
        Renaming renaming = new Renaming(board);
        List<Renaming.Pair> pairs = renaming.pairs();
        boolean changed = true;
        while (changed) {
            changed = false;
            for (Renaming.Pair pair : pairs) {
                double cost = costs.total();
                changed |= keep(renaming.exchange(pair), () -> costs.total() <= cost * (1 + 1e-12));
            }
        }
        takeAsBest();
    }

    /** That of the best plan so far. */
    public double cost() {
        return bestCost;
    }

    public StormPlan plan() {
        return new StormPlan(board.day.day(), best);
    }
}
