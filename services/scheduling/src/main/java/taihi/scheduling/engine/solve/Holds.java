package taihi.scheduling.engine.solve;

import static taihi.scheduling.engine.day.Events.NONE;
import static taihi.scheduling.engine.day.Events.arrival;
import static taihi.scheduling.engine.day.Events.departure;

import java.util.ArrayList;
import java.util.List;
import taihi.scheduling.engine.day.ServiceDay;
import taihi.scheduling.engine.graph.Edit;
import taihi.scheduling.engine.graph.EventGraph;
import taihi.scheduling.engine.load.Loading;

/** Lists the holds that might help: for a connection that a delay breaks, and to fill the gap before a late train. */
final class Holds {
    private static final int LONGEST_SECONDS = 900;
    private static final int TRAINS_AHEAD = 6;
    private static final int STEP_SECONDS = 30;

    private final EventGraph graph;
    private final ServiceDay day;
    private final Past past;
    private final Loading planned;
    private final List<Loading.Change> connections;

    Holds(EventGraph graph, Past past, Loading planned) {
        this.graph = graph;
        this.past = past;
        this.planned = planned;
        day = graph.day();
        connections = planned.changes();
    }

    List<Guess> list(int[] lateVisits, Loading loading) {
        List<Guess> guesses = new ArrayList<>();
        for (Loading.Change change : connections) {
            int arrives = graph.time(arrival(change.fromVisit()));
            if (arrives > day.planned(arrival(change.fromVisit())) && canHold(change.toVisit())) {
                int wait = arrives + change.seconds() - graph.time(departure(change.toVisit()));
                add(guesses, change.toVisit(), wait, change.passengers() * (LONGEST_SECONDS - wait), loading);
            }
        }
        for (int visit : lateVisits) {
            if (day.halts(visit)) {
                fillGap(visit, loading, guesses);
            }
        }
        return guesses;
    }

    /** Those who come just after the train ahead has gone must wait for the late one. Held a while, it takes them. */
    private void fillGap(int visit, Loading loading, List<Guess> guesses) {
        double boarding = 0;
        for (int each = visit; each < day.run(visit).lastVisit(); each++) {
            boarding +=
                    Math.max(0, planned.load(each) - (each == day.run(each).firstVisit() ? 0 : planned.load(each - 1)));
        }
        int ahead = graph.ahead(visit);
        for (int i = 0; i < TRAINS_AHEAD && ahead != NONE && canHold(ahead); i++, ahead = graph.ahead(ahead)) {
            boolean sameService = day.station(day.run(ahead).lastVisit())
                    .equals(day.station(day.run(visit).lastVisit()));
            int lost = late(visit) - late(ahead);
            int usual = Math.max(120, day.planned(departure(visit)) - day.planned(departure(ahead)));
            if ((i == 0 || sameService) && day.halts(ahead) && day.legIndex(ahead) == day.legIndex(visit)) {
                for (int parts : new int[] {2, 4, 8}) {
                    int wait = lost / parts / STEP_SECONDS * STEP_SECONDS;
                    add(
                            guesses,
                            ahead,
                            wait,
                            boarding / usual * wait * (lost - wait) * (sameService ? 1 : 0.3),
                            loading);
                }
            }
            if (sameService) {
                break;
            }
        }
    }

    private void add(List<Guess> guesses, int visit, int wait, double gain, Loading loading) {
        if (wait > 0 && wait <= LONGEST_SECONDS) {
            double onBoard = visit > 0 && graph.runsOn(visit - 1) ? loading.load(visit - 1) : 0;
            guesses.add(new Guess(new Edit.Hold(visit, graph.time(departure(visit)) + wait), gain - onBoard * wait));
        }
    }

    private boolean canHold(int visit) {
        return graph.runsOn(visit) && !past.has(departure(visit));
    }

    private int late(int visit) {
        return graph.time(departure(visit)) - day.planned(departure(visit));
    }
}
