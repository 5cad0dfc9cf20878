package taihi.stopplanner.engine.solve;

import org.jspecify.annotations.Nullable;
import taihi.railway.network.Course;
import taihi.railway.network.Crossing;
import taihi.railway.rules.Road;
import taihi.stopplanner.engine.plan.Action;
import taihi.stopplanner.engine.plan.Site;

/**
 * A place on a course where a train can stop.
 *
 * @param track numbers the station's berths, or the leg's track, the same way for every course
 * @param offset metres along that leg; 0 at a station
 * @param tracks how many trains it holds
 * @param preference its station's
 * @param blocks how many trains its leg holds
 * @param opposingTrack on a single line, the number of the same place in the other direction
 */
record Spot(
        Action action,
        double chainage,
        int track,
        double offset,
        int tracks,
        @Nullable Crossing crossing,
        int preference,
        int blocks,
        int opposingTrack) {

    static final int NONE = Road.NONE;
    /** Equal for the same place on any two courses. */
    long place() {
        // The multiplier is odd and large, so that the halves of the number do not cancel in its hash.
        return track * 1_000_000_007L + Math.round(offset * 100);
    }

    boolean isStation() {
        return action == Action.STOP_AT_STATION;
    }

    Site site(Course course) {
        return crossing == null
                ? Site.at(course, chainage)
                : new Site(chainage, crossing.id(), crossing.name(), crossing.point());
    }
}
