package taihi.scheduling.engine.typhoon;

import static taihi.scheduling.engine.day.Events.departure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import taihi.scheduling.engine.check.Breach;
import taihi.scheduling.engine.day.Run;
import taihi.scheduling.engine.day.ServiceDay;
import taihi.scheduling.engine.typhoon.day.Piece;
import taihi.scheduling.engine.typhoon.day.Roster;
import taihi.scheduling.engine.typhoon.day.Storm;
import taihi.scheduling.engine.typhoon.day.StormPlan;

/** The twin of the planner: every way to run every leg, at every second, with every choice of turns. The audit judges. */
final class EveryPlan {
    private final Typhoon typhoon;
    private final ServiceDay day;
    private final Storm storm;
    private final PlainPrices prices;
    private final List<List<List<Piece>>> options = new ArrayList<>();
    private double best = Double.POSITIVE_INFINITY;

    EveryPlan(Typhoon typhoon) {
        this.typhoon = typhoon;
        day = typhoon.day();
        storm = new Storm(day, typhoon.hazards(), typhoon.rules().operating(), 0);
        prices = new PlainPrices(typhoon);
        for (Run run : day.runs()) {
            options.add(ways(run.firstVisit(), run.lastVisit()).stream()
                    .filter(this::isSoundAlone)
                    .toList());
        }
    }

    long count() {
        return options.stream().mapToLong(List::size).reduce(1, (one, other) -> one * other);
    }

    double leastCost() {
        choose(0, List.of());
        return best;
    }

    /** Every set of pieces from the visit on. */
    private List<List<Piece>> ways(int from, int last) {
        List<List<Piece>> ways = new ArrayList<>(List.of(List.of()));
        for (int first = from; first < last; first++) {
            for (int end = first + 1; end <= last; end++) {
                for (int[] departures : timings(first, end)) {
                    Piece piece = new Piece(storm, first, departures);
                    ways(end + 1, last)
                            .forEach(rest -> ways.add(Stream.concat(Stream.of(piece), rest.stream())
                                    .toList()));
                }
            }
        }
        return ways;
    }

    private List<int[]> timings(int first, int end) {
        List<int[]> timings = List.of(new int[0]);
        int most = typhoon.rules().maxShiftSeconds();
        for (int visit = first; visit < end; visit++) {
            int planned = day.planned(departure(visit));
            timings = timings.stream()
                    .flatMap(before -> IntStream.rangeClosed(planned - most, planned + most)
                            .mapToObj(time -> IntStream.concat(Arrays.stream(before), IntStream.of(time))
                                    .toArray()))
                    .toList();
        }
        return timings;
    }

    private List<Breach> breachesUnlinked(List<Piece> pieces) {
        return typhoon.breaches(
                new StormPlan(day, pieces.stream().map(Roster::of).toList()));
    }

    /** No turn can mend a fault on the line, or a start where no train turns. */
    private boolean isSoundAlone(List<Piece> pieces) {
        Set<Breach.Rule> mendable = Set.of(Breach.Rule.VEHICLE, Breach.Rule.PLATFORM);
        return pieces.stream()
                        .allMatch(
                                piece -> piece.first() == day.run(piece.first()).firstVisit()
                                        || day.network().isTurnback(day.station(piece.first())))
                && breachesUnlinked(pieces).stream()
                        .allMatch(breach -> mendable.contains(breach.rule())
                                || breach.detail().matches("(stands in|is left in|leaves empty).*"));
    }

    private void choose(int run, List<Piece> chosen) {
        if (run < options.size()) {
            options.get(run)
                    .forEach(way -> choose(
                            run + 1,
                            Stream.concat(chosen.stream(), way.stream()).toList()));
            return;
        }
        double cost =
                prices.total(new StormPlan(day, chosen.stream().map(Roster::of).toList()));
        if (cost < best
                && canLink(
                        chosen.stream()
                                .sorted(Comparator.comparingInt(Piece::starts))
                                .toList(),
                        List.of())) {
            best = cost;
        }
    }

    /** Each piece in turn takes a new vehicle, or any that has ended at its station. */
    private boolean canLink(List<Piece> left, List<Roster> rosters) {
        if (left.isEmpty()) {
            return typhoon.breaches(new StormPlan(day, rosters)).isEmpty();
        }
        Piece piece = left.get(0);
        List<Piece> rest = left.subList(1, left.size());
        return canLink(
                        rest,
                        Stream.concat(rosters.stream(), Stream.of(Roster.of(piece)))
                                .toList())
                || rosters.stream()
                        .filter(roster -> day.station(roster.last().last()).equals(day.station(piece.first())))
                        .anyMatch(roster -> canLink(
                                rest,
                                rosters.stream()
                                        .map(each -> each.equals(roster)
                                                ? new Roster(Stream.concat(roster.pieces().stream(), Stream.of(piece))
                                                        .toList())
                                                : each)
                                        .toList()));
    }
}
