package taihi.scheduling.engine.typhoon.day;

import static taihi.scheduling.engine.day.Events.NONE;
import static taihi.scheduling.engine.day.Events.departure;

import java.util.Arrays;
import java.util.stream.IntStream;
import taihi.railway.rules.Capacity;
import taihi.railway.rules.OperatingRules;
import taihi.railway.rules.Resource;
import taihi.scheduling.engine.day.ServiceDay;
import taihi.scheduling.engine.day.internal.DayTracks;

/** What {@link Capacity} says of each visit, kept at hand for the search. */
public final class Room {
    /** Stands for a section with no limit on its trains. */
    public static final int UNLIMITED = Capacity.UNLIMITED;

    private final ServiceDay day;
    private final DayTracks tracks;
    private final OperatingRules rules;
    private final int[] clearing;
    private final int[] platforms;
    private final int[] blocks;

    Room(ServiceDay day, StormRules stormRules) {
        this.day = day;
        tracks = day.tracks();
        rules = stormRules.operating();
        Capacity capacity = tracks.capacity();
        clearing = new int[day.visitCount()];
        platforms = new int[capacity.platformsCount()];
        Arrays.setAll(clearing, visit -> {
            int start = tracks.waitsInSiding(visit) ? NONE : tracks.bookedStart(visit);
            return tracks.clearing(visit, departure(start == NONE ? visit : start), rules);
        });
        IntStream.range(0, day.visitCount())
                .map(tracks::platforms)
                .distinct()
                .forEach(group -> platforms[group] = capacity.room(Resource.platforms(group)));
        blocks = IntStream.range(0, capacity.trackCount())
                .map(track -> capacity.room(Resource.blocks(track)))
                .toArray();
    }

    /** Numbers the platforms that the train can use. */
    public int group(int visit) {
        return tracks.platforms(visit);
    }

    /** How many trains they hold. */
    public int platforms(int group) {
        return platforms[group];
    }

    /** How many of those a standing or turning train takes, so that the stated tracks alone count while it is there. */
    public int takenByStanding(int visit) {
        return platforms[group(visit)] - tracks.capacity().tracks(group(visit)) + 1;
    }

    /** How long after the train leaves the next may arrive. */
    public int clearing(int visit) {
        return clearing[visit];
    }

    /** When the train's platform is free again. One that comes in takes it for a second at least. */
    public int freed(int visit, int arrives, int leaves) {
        boolean origin = visit == 0 || day.legIndex(visit - 1) == NONE;
        return Math.max(leaves + clearing[visit], origin ? arrives : arrives + 1);
    }

    /** How many trains a track holds at once. */
    public int blocks(int track) {
        return blocks[track];
    }

    /** The least time from one event to the same event of a train that follows on its track. */
    public int headway(int earlier, int later) {
        return rules.headway(day.planned(later) - day.planned(earlier));
    }

    public boolean mayOvertake(int one, int other) {
        return Capacity.mayOvertake(tracks.usualRun(one), tracks.usualRun(other));
    }

    public boolean isSingleTrack(int track) {
        return tracks.isSingle(track);
    }

    public boolean mayMeet(int one, int other) {
        return Capacity.mayMeet(tracks.usualRun(one), tracks.usualRun(other));
    }
}
