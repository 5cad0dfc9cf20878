package taihi.flood.engine.retreat;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import taihi.railway.problem.ErrorCode;
import taihi.railway.problem.TaihiException;
import taihi.railway.tunnel.Profile;

/** The fate of a lone train for every start position and decision delay, as in section 4 of the paper. */
public final class Sweep {
    /** What becomes of a train. */
    public enum Fate {
        NEAREST,
        /** It reaches a refuge, but not the nearest. */
        FARTHER,
        /** It reaches no refuge. */
        TRAPPED
    }

    /** Neighbouring start positions with one fate. The crest is NaN for a trapped train. */
    public record Stretch(double delaySeconds, double fromMetres, double toMetres, Fate fate, double crestMetres) {}

    /** Start positions that are not safe for the nearest refuge at some delay, and the least such delays. */
    public record Danger(
            double fromMetres, double toMetres, double fromDelaySeconds, OptionalDouble trappedFromDelaySeconds) {}

    /** A place for one more signal, and how many of the trapped cases it would save. */
    public record Signal(double metres, int savedCases) {}

    private static final int MOST_POSITIONS = 20_000;
    private static final int MOST_SIGNAL_PLACES = 400;

    private final LoneTrain train;
    private final double[] delays;
    private final double[] positions;
    private final List<List<Move>> choices;

    /** @param delays in rising order */
    public Sweep(LoneTrain train, double stepMetres, double[] delays) {
        this.train = train;
        this.delays = delays.clone();
        Profile profile = train.escapes().profile();
        double first = profile.startMetres();
        double count = Math.floor((profile.endMetres() - first) / stepMetres + 1e-9) + 1;
        if (count > MOST_POSITIONS) {
            throw new TaihiException(
                    ErrorCode.TOO_LARGE,
                    "a sweep has at most " + MOST_POSITIONS + " start positions; take a longer step");
        }
        positions = IntStream.range(0, (int) count)
                .mapToDouble(i -> first + i * stepMetres)
                .toArray();
        choices = DoubleStream.of(positions)
                .mapToObj(metres -> choices(train, metres))
                .toList();
    }

    /** No train hangs over an end of the line. */
    private static List<Move> choices(LoneTrain train, double metres) {
        Profile profile = train.escapes().profile();
        double half = train.lengthMetres() / 2;
        return train.choices(Math.max(profile.startMetres() + half, Math.min(profile.endMetres() - half, metres)));
    }

    public int caseCount() {
        return positions.length * delays.length;
    }

    public int trappedCases() {
        return choices.stream().mapToInt(this::trappedDelays).sum();
    }

    private int trappedDelays(List<Move> moves) {
        double last = moves.stream().mapToDouble(Move::leaveBySeconds).max().orElse(Double.NEGATIVE_INFINITY);
        return (int) DoubleStream.of(delays).filter(delay -> delay > last).count();
    }

    private Stretch at(int position, double delay) {
        List<Move> moves = choices.get(position);
        for (int rank = 0; rank < moves.size(); rank++) {
            Move move = moves.get(rank);
            if (move.leaveBySeconds() >= delay) {
                boolean nearest = move.travelSeconds() == moves.get(0).travelSeconds();
                return new Stretch(
                        delay,
                        positions[position],
                        positions[position],
                        nearest ? Fate.NEAREST : Fate.FARTHER,
                        move.crestMetres());
            }
        }
        return new Stretch(delay, positions[position], positions[position], Fate.TRAPPED, Double.NaN);
    }

    /** By delay, then along the line. */
    public List<Stretch> stretches() {
        List<Stretch> stretches = new ArrayList<>();
        for (double delay : delays) {
            Stretch open = at(0, delay);
            for (int position = 1; position < positions.length; position++) {
                Stretch here = at(position, delay);
                if (here.fate == open.fate && Double.compare(here.crestMetres, open.crestMetres) == 0) {
                    open = new Stretch(delay, open.fromMetres, here.toMetres, open.fate, open.crestMetres);
                } else {
                    stretches.add(open);
                    open = here;
                }
            }
            stretches.add(open);
        }
        return stretches;
    }

    public List<Danger> dangers() {
        List<Danger> dangers = new ArrayList<>();
        for (int position = 0; position < positions.length; position++) {
            OptionalDouble from = firstDelay(position, fate -> fate != Fate.NEAREST);
            if (from.isEmpty()) {
                continue;
            }
            OptionalDouble trapped = firstDelay(position, fate -> fate == Fate.TRAPPED);
            double start = positions[position];
            if (!dangers.isEmpty()) {
                Danger last = dangers.get(dangers.size() - 1);
                if (last.toMetres == positions[position - 1]
                        && last.fromDelaySeconds == from.getAsDouble()
                        && last.trappedFromDelaySeconds.equals(trapped)) {
                    start = dangers.remove(dangers.size() - 1).fromMetres;
                }
            }
            dangers.add(new Danger(start, positions[position], from.getAsDouble(), trapped));
        }
        return dangers;
    }

    private OptionalDouble firstDelay(int position, Predicate<Fate> test) {
        return DoubleStream.of(delays)
                .filter(delay -> test.test(at(position, delay).fate))
                .findFirst();
    }

    /** Tries the start positions inside closed spans. Empty where no signal saves anything, as always at level 1. */
    public Optional<Signal> bestSignal() {
        int[] trapped = IntStream.range(0, positions.length)
                .filter(i -> trappedDelays(choices.get(i)) > 0)
                .toArray();
        double[] places = DoubleStream.of(positions)
                .filter(metres -> train.escapes().closedSpans().stream()
                        .anyMatch(span -> span.fromMetres() < metres && metres < span.toMetres()))
                .toArray();
        Signal best = new Signal(Double.NaN, 0);
        for (int i = 0; i < places.length && trapped.length > 0; i += 1 + places.length / MOST_SIGNAL_PLACES) {
            int saved = savedBy(places[i], trapped);
            best = saved > best.savedCases ? new Signal(places[i], saved) : best;
        }
        return Optional.of(best).filter(signal -> signal.savedCases > 0);
    }

    /** A train with a refuge between it and the signal gains nothing by it. */
    private int savedBy(double signal, int[] trapped) {
        double[] stands =
                train.choices(signal).stream().mapToDouble(Move::standMetres).toArray();
        double from = DoubleStream.of(stands)
                .filter(stand -> stand < signal)
                .findAny()
                .orElse(Double.NEGATIVE_INFINITY);
        double to = DoubleStream.of(stands)
                .filter(stand -> stand > signal)
                .findAny()
                .orElse(Double.POSITIVE_INFINITY);
        LoneTrain signalled = new LoneTrain(train.escapes().withSignalAt(signal), train.motion(), train.lengthMetres());
        return IntStream.of(trapped)
                .filter(at -> positions[at] >= from && positions[at] <= to)
                .map(at -> trappedDelays(choices.get(at)) - trappedDelays(choices(signalled, positions[at])))
                .sum();
    }
}
