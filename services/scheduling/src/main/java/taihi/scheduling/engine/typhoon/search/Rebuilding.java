package taihi.scheduling.engine.typhoon.search;

import static taihi.scheduling.engine.day.Events.LATEST;
import static taihi.scheduling.engine.day.Events.NONE;
import static taihi.scheduling.engine.day.Events.departure;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import taihi.scheduling.engine.day.Run;
import taihi.scheduling.engine.day.ServiceDay;
import taihi.scheduling.engine.day.internal.DayTracks;
import taihi.scheduling.engine.typhoon.bound.LegDemand;
import taihi.scheduling.engine.typhoon.day.Piece;
import taihi.scheduling.engine.typhoon.day.Roster;
import taihi.scheduling.engine.typhoon.day.StormDay;
import taihi.scheduling.engine.typhoon.day.TimeList;

/** Moves that take some pieces off the board, and find new work for their vehicles and for any others that help. */
final class Rebuilding {
    private static final int MARGIN_SECONDS = 1200;
    private static final int MOST_SPARE_RUNS = 16;

    private final Board board;
    private final StormDay day;
    private final ServiceDay plan;
    private final LegDemand demand;
    private final Random random;

    /** Every visit where a piece can start, by planned departure. */
    private final TimeList starts = new TimeList();

    Rebuilding(Board board, LegDemand demand, Random random) {
        this.board = board;
        this.demand = demand;
        this.random = random;
        day = board.day;
        plan = day.day();
        IntStream.range(0, plan.visitCount())
                .filter(visit -> day.canStart(visit) && !day.departures(visit).isEmpty())
                .boxed()
                .sorted(Comparator.comparingInt(visit -> plan.planned(departure(visit))))
                .forEach(visit -> starts.add(plan.planned(departure(visit)), visit));
    }

    /** Puts one more vehicle to work, anywhere and at any time. */
    boolean addVehicle() {
        List<Integer> all = startsBetween(0, LATEST, run -> true);
        RosterFinder.Scope scope = new RosterFinder.Scope(all, 0, LATEST, random.nextDouble() * 0.3, random);
        return addVehicle(worth(), scope);
    }

    private boolean addVehicle(TrainWorth worth, RosterFinder.Scope scope) {
        return new RosterFinder(board, worth, scope, Optional.empty())
                .find(List.of(), true)
                .filter(route -> route.value() > 0 && board.add(new Roster(route.pieces())))
                .isPresent();
    }

    private TrainWorth worth() {
        return new TrainWorth(board, demand, 600 + random.nextInt(1800));
    }

    private List<Integer> startsBetween(int from, int until, Predicate<Run> wanted) {
        int shift = day.rules().maxShiftSeconds();
        List<Integer> found = new ArrayList<>();
        for (int i = starts.firstFrom(from - shift); i < starts.size() && starts.time(i) <= until + shift; i++) {
            int visit = starts.item(i);
            if (!board.traffic.runsOn(visit) && !board.traffic.runsInto(visit) && wanted.test(plan.run(visit))) {
                found.add(visit);
            }
        }
        return found;
    }

    /** Rebuilds the work of the trains near a visit. Returns false where it has left the board unsound. */
    boolean around(int seed) {
        boolean toTheEnd = random.nextInt(12) == 0;
        List<List<Piece>> heads = new ArrayList<>();
        List<List<Piece>> tails = new ArrayList<>();
        List<Piece> removed = new ArrayList<>();
        for (int visit : neighbours(seed, random.nextInt(toTheEnd ? 3 : 4))) {
            board.rosterAt(visit).ifPresent(roster -> cut(roster, visit, toTheEnd, heads, removed, tails));
        }
        int planned = plan.planned(departure(seed));
        int from = removed.stream()
                .mapToInt(Piece::starts)
                .reduce(planned - day.rules().maxShiftSeconds(), Math::min);
        int until = removed.stream()
                .mapToInt(Piece::ends)
                .reduce(planned + day.rules().maxShiftSeconds(), Math::max);
        from = Math.min(from, plan.planned(departure(plan.run(seed).firstVisit()))) - MARGIN_SECONDS;
        Set<Integer> runs =
                removed.stream().map(piece -> plan.run(piece.first()).index()).collect(Collectors.toSet());
        runs.add(plan.run(seed).index());
        heads.forEach(board::reserve);
        tails.forEach(board::reserve);
        RosterFinder.Scope scope = toTheEnd
                ? scope(from, LATEST, run -> true)
                : scope(from, until + MARGIN_SECONDS, withSpare(runs, from, until));
        boolean mended = mend(heads, tails, scope);
        heads.forEach(board::release);
        tails.forEach(board::release);
        return mended;
    }

    private RosterFinder.Scope scope(int from, int until, Predicate<Run> wanted) {
        double noise = random.nextBoolean() ? 0.05 : random.nextDouble();
        return new RosterFinder.Scope(startsBetween(from, until, wanted), from, until, noise, random);
    }

    /** Those runs, and some others with legs to spare that share track with them. */
    private Predicate<Run> withSpare(Set<Integer> runs, int from, int until) {
        BitSet sections = new BitSet();
        runs.stream().map(plan.runs()::get).forEach(run -> legs(run).forEach(leg -> sections.set(leg >> 1)));
        List<Integer> spare = startsBetween(from, until, run -> !runs.contains(run.index())).stream()
                .map(visit -> plan.run(visit).index())
                .distinct()
                .filter(run -> legs(plan.runs().get(run)).anyMatch(leg -> sections.get(leg >> 1)))
                .collect(Collectors.toCollection(ArrayList::new));
        Collections.shuffle(spare, random);
        Set<Integer> all = new HashSet<>(runs);
        all.addAll(spare.subList(0, Math.min(spare.size(), random.nextInt(MOST_SPARE_RUNS))));
        return run -> all.contains(run.index());
    }

    private IntStream legs(Run run) {
        return IntStream.range(run.firstVisit(), run.lastVisit()).map(plan::legIndex);
    }

    /** The seed, and so many visits from which other trains run over its section at about its time. */
    private List<Integer> neighbours(int seed, int count) {
        List<Integer> found = new ArrayList<>(List.of(seed));
        int time = board.traffic.runsOn(seed) ? board.traffic.time(departure(seed)) : plan.planned(departure(seed));
        for (int i = 0; i < count; i++) {
            int track = plan.tracks().track(seed);
            TimeList trains = board.traffic.on(random.nextInt(4) == 0 ? DayTracks.otherWay(track) : track);
            int place = trains.firstFrom(time) + random.nextInt(5) - 2;
            if (place >= 0 && place < trains.size()) {
                found.add(trains.item(place));
            }
        }
        return found;
    }

    private void cut(
            Roster roster,
            int visit,
            boolean toTheEnd,
            List<List<Piece>> heads,
            List<Piece> removed,
            List<List<Piece>> tails) {
        board.remove(roster);
        List<Piece> pieces = roster.pieces();
        int index = roster.indexAt(visit);
        int first = Math.max(0, index - random.nextInt(2));
        int end = toTheEnd ? pieces.size() : Math.min(pieces.size(), index + 1 + random.nextInt(3));
        removed.addAll(pieces.subList(first, end));
        if (first > 0) {
            heads.add(pieces.subList(0, first));
        }
        if (end < pieces.size()) {
            tails.add(pieces.subList(end, pieces.size()));
        }
    }

    /** Gives each tail a vehicle and each head an end. Takes those that it has dealt with off their lists. */
    private boolean mend(List<List<Piece>> heads, List<List<Piece>> tails, RosterFinder.Scope scope) {
        TrainWorth worth = worth();
        Collections.shuffle(tails, random);
        Collections.shuffle(heads, random);
        while (!tails.isEmpty()) {
            List<Piece> tail = tails.get(0);
            boolean newVehicle = heads.size() < tails.size() || random.nextInt(4) == 0;
            Optional<RosterFinder.Route> route = new RosterFinder(board, worth, scope, Optional.of(tail.get(0)))
                    .find(heads.stream().map(head -> head.get(head.size() - 1)).toList(), newVehicle);
            board.release(tails.remove(0));
            boolean needsNone = day.isOrigin(tail.get(0).first()) && (route.isEmpty() || random.nextBoolean());
            if (needsNone ? !board.add(new Roster(tail)) : route.isEmpty() || !join(heads, route.get(), tail)) {
                return false;
            }
        }
        while (!heads.isEmpty()) {
            List<Piece> head = heads.get(0);
            Optional<RosterFinder.Route> route = new RosterFinder(board, worth, scope, Optional.empty())
                    .find(List.of(head.get(head.size() - 1)), false);
            if (route.isEmpty() || !join(heads, route.get(), List.of())) {
                return false;
            }
        }
        for (int more = random.nextInt(8) == 0 ? 0 : 5; more > 0 && addVehicle(worth, scope); ) {
            more--;
        }
        return true;
    }

    private boolean join(List<List<Piece>> heads, RosterFinder.Route route, List<Piece> tail) {
        List<Piece> pieces = new ArrayList<>();
        if (route.head() != NONE) {
            pieces.addAll(heads.get(route.head()));
            board.release(heads.remove(route.head()));
        }
        pieces.addAll(route.pieces());
        pieces.addAll(tail);
        return board.add(new Roster(pieces));
    }
}
