package taihi.scheduling.engine.graph;

import static taihi.scheduling.engine.day.Events.NONE;
import static taihi.scheduling.engine.day.Events.arrival;
import static taihi.scheduling.engine.day.Events.departure;
import static taihi.scheduling.engine.day.Events.isDeparture;
import static taihi.scheduling.engine.day.Events.visitOf;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import taihi.railway.rules.Resource;
import taihi.scheduling.engine.day.ServiceDay;
import taihi.scheduling.engine.day.internal.DayTracks;

/**
 * GTFS rarely says which track a train uses. Each gets the one that has been free the longest, and keeps it while it
 * waits for its next trip. One for which the plan leaves none free gets a track that the tables do not show.
 */
final class PlatformPlan {
    /** The tracks of one place, each with the time and the event at which its last train leaves. */
    private final class Place {
        final int stated;
        int[] freeAt;
        int[] leftBy;

        Place(int stated) {
            this.stated = stated;
            freeAt = Queues.empty(stated);
            leftBy = Queues.empty(stated);
        }

        int take(int comes, int leaves) {
            int best = NONE;
            for (int track = 0; track < freeAt.length && (track < stated || best == NONE); track++) {
                if (freeAt[track] <= day.planned(comes) && (best == NONE || rank(track) < rank(best))) {
                    best = track;
                }
            }
            if (best == NONE) {
                best = freeAt.length;
                freeAt = Arrays.copyOf(freeAt, best + 1);
                leftBy = Arrays.copyOf(leftBy, best + 1);
            } else if (rank(best) > ranks[comes]) {
                ties.add(comes);
            }
            freeAt[best] = day.tracks().usuallyFree(visitOf(comes), visitOf(leaves));
            leftBy[best] = leaves;
            return best;
        }

        private int rank(int track) {
            return leftBy[track] == NONE ? -1 : ranks[leftBy[track]];
        }
    }

    /** By visit, its track among those of its platforms, and its siding or {@code NONE}. */
    final int[] platforms;

    final int[] sidings;

    /** The visits in the order in which they take their tracks. */
    final int[] turns;

    /** The events that take a track in the second that it is left, and are ahead of that in the plan's order. */
    final List<Integer> ties = new ArrayList<>();

    private final ServiceDay day;
    private final int[] ranks;
    private final Place[] atPlatforms;
    private final Place[] inSidings;
    private int taken;

    /** @param ranks each event's place in the order of the plan */
    PlatformPlan(ServiceDay day, int[] byPlan, int[] ranks) {
        this.day = day;
        this.ranks = ranks;
        DayTracks tracks = day.tracks();
        platforms = Queues.empty(day.visitCount());
        sidings = Queues.empty(day.visitCount());
        turns = new int[day.visitCount()];
        atPlatforms = new Place[tracks.capacity().platformsCount()];
        inSidings = new Place[atPlatforms.length];
        Arrays.setAll(atPlatforms, place -> new Place(0));
        Arrays.setAll(inSidings, place -> new Place(0));
        boolean[] follows = new boolean[day.visitCount()];
        day.runs().stream()
                .mapToInt(run -> sameTrack(run.lastVisit()))
                .filter(start -> start != NONE)
                .forEach(start -> follows[start] = true);
        for (int event : byPlan) {
            if (!isDeparture(event) && !follows[visitOf(event)]) {
                assign(visitOf(event));
            }
        }
    }

    /** The start of the trip that takes over the track of one that ends, or {@code NONE}. */
    private int sameTrack(int end) {
        DayTracks tracks = day.tracks();
        int start = tracks.bookedStart(end);
        return start != NONE && !tracks.waitsInSiding(end) && tracks.platforms(start) == tracks.platforms(end)
                ? start
                : NONE;
    }

    private void assign(int visit) {
        DayTracks tracks = day.tracks();
        int place = tracks.platforms(visit);
        int start = tracks.bookedStart(visit);
        boolean shunts = tracks.waitsInSiding(visit);
        if (atPlatforms[place].stated == 0) {
            atPlatforms[place] = new Place(tracks.capacity().tracks(place));
        }
        platforms[visit] = atPlatforms[place].take(arrival(visit), departure(start == NONE || shunts ? visit : start));
        turns[taken++] = visit;
        if (shunts) {
            if (inSidings[place].stated == 0) {
                inSidings[place] = new Place(tracks.capacity().room(Resource.sidings(place)));
            }
            sidings[visit] = inSidings[place].take(departure(visit), departure(start));
        } else if (sameTrack(visit) != NONE) {
            platforms[start] = platforms[visit];
            turns[taken++] = start;
        }
    }

    /** For each place, the number of its first platform track; and after the last, how many there are. */
    int[] firstTracks() {
        return firstOf(atPlatforms);
    }

    int[] firstSidings() {
        return firstOf(inSidings);
    }

    private static int[] firstOf(Place[] places) {
        int[] first = new int[places.length + 1];
        for (int place = 0; place < places.length; place++) {
            first[place + 1] = first[place] + places[place].freeAt.length;
        }
        return first;
    }
}
