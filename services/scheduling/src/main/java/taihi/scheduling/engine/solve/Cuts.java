package taihi.scheduling.engine.solve;

import static taihi.scheduling.engine.day.Events.NONE;
import static taihi.scheduling.engine.day.Events.arrival;
import static taihi.scheduling.engine.day.Events.departure;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import taihi.scheduling.engine.day.Lateness;
import taihi.scheduling.engine.day.Run;
import taihi.scheduling.engine.day.ServiceDay;
import taihi.scheduling.engine.graph.Edit;
import taihi.scheduling.engine.graph.EventGraph;

/** Lists the short turns and cancellations that might help. Each leaves every later trip a vehicle. */
final class Cuts {
    private static final int LEAST_LATE_SECONDS = 180;
    private static final int RETURN_TRIPS_TRIED = 3;

    private final EventGraph graph;
    private final ServiceDay day;
    private final Past past;

    /** By leg, the calls at turnback stations that leave by it. */
    private final Map<Integer, List<Integer>> leaving;

    Cuts(EventGraph graph, Past past) {
        this.graph = graph;
        this.past = past;
        day = graph.day();
        leaving = IntStream.range(0, day.visitCount())
                .filter(this::isTurnback)
                .boxed()
                .collect(Collectors.groupingBy(day::legIndex));
    }

    private boolean isTurnback(int visit) {
        return day.tracks().mayTurnAt(visit);
    }

    private boolean canTurn(int visit) {
        return isTurnback(visit) && graph.runsOn(visit) && visit > 0 && graph.runsOn(visit - 1);
    }

    void of(Run run, List<Guess> guesses) {
        int worst = Lateness.worstEvent(day, graph, run);
        if (worst == NONE || graph.time(worst) - day.planned(worst) < LEAST_LATE_SECONDS) {
            return;
        }
        List<List<Edit>> moves = new ArrayList<>();
        for (int visit = run.firstVisit(); visit < run.lastVisit(); visit++) {
            if (!graph.runsOn(visit) || past.has(departure(visit))) {
                continue;
            }
            if (visit == 0 || !graph.runsOn(visit - 1)) {
                cancel(visit, moves);
            } else if (canTurn(visit)) {
                turn(visit, moves);
            }
        }
        moves.forEach(move -> guesses.add(new Guess(move, graph.time(worst) - day.planned(worst))));
    }

    /** With the trip back, so that the vehicle is where its work goes on. */
    private void cancel(int start, List<List<Edit>> moves) {
        int back = graph.nextStart(start);
        moves.add(
                back == NONE
                        ? List.of(new Edit.Cancel(start))
                        : List.of(new Edit.Cancel(start), new Edit.Cancel(back)));
    }

    private void turn(int visit, List<List<Edit>> moves) {
        int next = graph.nextStart(visit);
        if (next == NONE) {
            moves.add(List.of(new Edit.Cancel(visit)));
        }
        List<Integer> returns = returns(visit);
        for (int i = 0; i < returns.size(); i++) {
            int back = returns.get(i);
            if (i < RETURN_TRIPS_TRIED || (next != NONE && day.run(next).equals(day.run(back)))) {
                moves.add(List.of(new Edit.TurnShort(visit, back)));
            }
            if (i < RETURN_TRIPS_TRIED) {
                onBothSides(visit, back).ifPresent(turn -> moves.add(List.of(turn)));
            }
        }
    }

    /** The trips that the train could work back from here, first those that are due when it is ready. */
    private List<Integer> returns(int visit) {
        int ready = graph.time(arrival(visit)) + graph.rules().turnaroundSeconds();
        return leaving.getOrDefault(day.legIndex(visit - 1) ^ 1, List.of()).stream()
                .filter(back -> canTurn(back) && !past.has(departure(back)))
                .sorted(Comparator.comparingInt(back -> Math.abs(day.planned(departure(back)) - ready)))
                .toList();
    }

    /** With the return trip's own train turned at the first turnback beyond the next closure. */
    private Optional<Edit> onBothSides(int visit, int back) {
        boolean closed = false;
        for (int far = visit, backFar = back;
                graph.runsOn(far) && day.station(backFar).equals(day.station(far));
                far++, backFar--) {
            if (closed && !isShut(far) && canTurn(far) && canTurn(backFar)) {
                return Optional.of(new Edit.TurnShort(visit, back, far, backFar));
            }
            if (backFar == 0 || !graph.runsOn(backFar - 1)) {
                break;
            }
            closed |= isShut(far);
        }
        return Optional.empty();
    }

    /** Whether a closure keeps the train from running on from the visit when it should. */
    private boolean isShut(int visit) {
        return graph.runsOn(visit)
                && graph.closures()
                        .filter(all ->
                                all.shutsAfter(visit, day.planned(departure(visit)), day.planned(arrival(visit + 1))))
                        .isPresent();
    }

    /** Where the train can last reverse before it meets a closure, or {@code NONE}. */
    int lastTurnBeforeClosure(Run run) {
        int last = NONE;
        for (int visit = run.firstVisit(); visit < run.lastVisit(); visit++) {
            last = canTurn(visit) && !past.has(departure(visit)) ? visit : last;
            if (isShut(visit)) {
                return last;
            }
        }
        return NONE;
    }

    /** The turns into trips that a closure keeps from getting here, best first. */
    List<Edit> turnsAtClosure(int visit) {
        return !canTurn(visit)
                ? List.of()
                : returns(visit).stream()
                        .filter(back -> IntStream.range(day.run(back).firstVisit(), back)
                                .anyMatch(this::isShut))
                        .limit(RETURN_TRIPS_TRIED)
                        .map(back -> onBothSides(visit, back).orElseGet(() -> new Edit.TurnShort(visit, back)))
                        .toList();
    }
}
