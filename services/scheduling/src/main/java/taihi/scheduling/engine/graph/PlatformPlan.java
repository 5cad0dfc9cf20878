package taihi.scheduling.engine.graph;

import static taihi.scheduling.engine.day.Events.NONE;
import static taihi.scheduling.engine.day.Events.arrival;
import static taihi.scheduling.engine.day.Events.departure;
import static taihi.scheduling.engine.day.Events.isDeparture;
import static taihi.scheduling.engine.day.Events.visitOf;

/** GTFS rarely says which track a train uses. Each gets the one that has been free the longest. */
final class PlatformPlan {
    private final Layout layout;
    private final int[] rank;

    /** @param rank each event's place in the order of the plan */
    PlatformPlan(Layout layout, int[] rank) {
        this.layout = layout;
        this.rank = rank;
    }

    void assign(int[] byPlan) {
        for (int event : byPlan) {
            int visit = visitOf(event);
            int track = isDeparture(event) ? NONE : longestFree(visit);
            if (track != NONE) {
                layout.platforms.append(visit, track);
            }
        }
    }

    /** A train for which the plan leaves no platform free is taken to use a track that the data does not show. */
    private int longestFree(int visit) {
        int best = NONE;
        int bestSince = rank[arrival(visit)];
        int first = layout.firstTrack(visit);
        for (int track = first; track < first + layout.trackCount(visit); track++) {
            int last = layout.platforms.last(track);
            int since = last == NONE ? -1 : rank[departure(last)];
            if (since < bestSince) {
                best = track;
                bestSince = since;
            }
        }
        return best;
    }
}
