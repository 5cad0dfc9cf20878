package taihi.railway.rules;

import java.util.BitSet;
import taihi.railway.network.Course;
import taihi.railway.network.Leg;

/** The tracks and platforms that the trains of one course use. Indexes are those of its legs and stations. */
public final class Road {
    /** Stands for a track or platform that there is not. */
    public static final int NONE = -1;

    private final TrackPlan plan;
    private final Course course;
    private final BitSet fastLegs;

    Road(TrackPlan plan, Course course) {
        this.plan = plan;
        this.course = course;
        fastLegs = plan.fastLegs(course);
    }

    /** Numbers one direction of one pair of tracks, below {@link Capacity#trackCount()}. */
    public int track(int leg) {
        return plan.track(course.legs().get(leg), fastLegs.get(leg));
    }

    /** On single track, the number of the other direction; else {@link #NONE}. */
    public int opposingTrack(int leg) {
        Leg along = course.legs().get(leg);
        return plan.isSingle(along) ? plan.track(along.reversed(), false) : NONE;
    }

    /** Numbers the station's tracks for this direction and pair, below {@link Capacity#platformsCount()}. */
    public int side(int station) {
        return plan.side(course.platformGroup(station), isFast(station));
    }

    /** As {@link #side}, but one number for both directions where they share: at a terminus, or on a single line. */
    public int platforms(int station) {
        return plan.platforms(side(station));
    }

    /**
     * Numbers the tracks at which a train can be told to stop. Each direction has its own, unless several serve both;
     * where one does, see {@link #opposingSide}.
     */
    public int berths(int station) {
        int side = side(station);
        return plan.isShared(side) && !plan.hasOneTrack(side) ? plan.platforms(side) : side;
    }

    /** At a station with one track for both directions, the side of the other; else {@link #NONE}. */
    public int opposingSide(int station) {
        return plan.hasOneTrack(side(station)) ? plan.opposite(side(station)) : NONE;
    }

    /** False where the train passes on the fast pair of a four-track line. */
    public boolean hasPlatform(int station) {
        return course.callsAt(station) || !isFast(station);
    }

    private boolean isFast(int station) {
        return !fastLegs.isEmpty() && (fastLegs.get(station) || (station > 0 && fastLegs.get(station - 1)));
    }

    /** The last station, up to the start of the leg, at which a train coming the other way can get by. */
    public int loopBefore(int leg) {
        int station = leg;
        while (station > 0 && opposingTrack(station) != NONE && plan.hasOneTrack(side(station))) {
            station--;
        }
        return station;
    }

    /** The first such station from the end of the leg on. */
    public int loopAfter(int leg) {
        int station = leg + 1;
        while (station < course.legs().size()
                && opposingTrack(station - 1) != NONE
                && plan.hasOneTrack(side(station))) {
            station++;
        }
        return station;
    }
}
