package taihi.scheduling.engine.solve;

import static taihi.scheduling.engine.day.Events.NONE;
import static taihi.scheduling.engine.day.Events.arrival;
import static taihi.scheduling.engine.day.Events.departure;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import taihi.scheduling.engine.day.ServiceDay;
import taihi.scheduling.engine.graph.Cause;
import taihi.scheduling.engine.graph.Edit;
import taihi.scheduling.engine.graph.EventGraph;

/** Lists the swaps and platform changes that might free a train from a late one. */
final class Reorders {
    private static final int MOST_TRAINS_PASSING = 6;

    private final EventGraph graph;
    private final ServiceDay day;

    Reorders(EventGraph graph) {
        this.graph = graph;
        day = graph.day();
    }

    /** @param visit one that the train leaves late */
    void at(int visit, IntToDoubleFunction load, List<Guess> moves) {
        int leaves = graph.time(departure(visit));
        int other = graph.behind(visit);
        for (int i = 0; i < MOST_TRAINS_PASSING && other != NONE; i++, other = graph.behind(other)) {
            int planned = day.planned(departure(other));
            if (graph.time(departure(other)) == planned || !canPass(visit, other)) {
                break;
            }
            if (planned < leaves + graph.rules().headwaySeconds() || day.legIndex(other) != day.legIndex(visit)) {
                moves.add(new Guess(new Edit.Swap(visit, other), lostAt(other) * load.applyAsDouble(other) / (i + 1)));
            }
        }
        if (graph.binding(arrival(visit)).cause() == Cause.PLATFORM) {
            for (int platform = 0; platform < Math.min(tracks(visit), 8); platform++) {
                if (platform != graph.platform(visit)) {
                    moves.add(new Guess(
                            new Edit.ChangePlatform(visit, platform), lostAt(visit) * load.applyAsDouble(visit) / 4));
                }
            }
        }
    }

    /** The time that the train loses here to others, since its last departure or its vehicle's arrival. */
    private int lostAt(int visit) {
        int late = graph.time(departure(visit)) - day.planned(departure(visit));
        if (cameBy(visit) != NONE) {
            return late - (graph.time(departure(visit - 1)) - day.planned(departure(visit - 1)));
        }
        boolean noVehicle = graph.binding(arrival(visit)).cause() == Cause.TURNAROUND;
        return late - (noVehicle ? graph.time(arrival(visit)) - day.planned(arrival(visit)) : 0);
    }

    /** Trains that come in by one track need a second platform to change places. */
    private boolean canPass(int visit, int other) {
        return tracks(visit) > 1 || cameBy(visit) == NONE || cameBy(visit) != cameBy(other);
    }

    private int tracks(int visit) {
        return day.tracks().capacity().tracks(day.tracks().platforms(visit));
    }

    private int cameBy(int visit) {
        return visit > 0 && graph.runsOn(visit - 1) ? day.tracks().track(visit - 1) : NONE;
    }
}
