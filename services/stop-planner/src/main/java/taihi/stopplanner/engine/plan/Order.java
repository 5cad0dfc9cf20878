package taihi.stopplanner.engine.plan;

import java.util.Optional;
import taihi.railway.timetable.Train;

/**
 * What one train should do. Times are seconds since the epoch.
 *
 * @param stand empty for a train that runs on
 * @param meeting the first window that the train would meet if it ran on
 * @param exposure the first window that it meets under this order
 * @param waitsFor a stopped train that would be in its way
 * @param left the first window to reach it where it is held, or where its trip ends, before it is known to leave
 * @param noRoomAt a station ahead that is full of trains which wait for their next trips
 */
public record Order(
        Train train,
        Action action,
        Optional<Stand> stand,
        boolean exposed,
        boolean tooClose,
        Optional<Meeting> meeting,
        Optional<Meeting> exposure,
        Optional<Train> waitsFor,
        Optional<Meeting> left,
        Optional<Site> noRoomAt) {

    public Order(
            Train train,
            Action action,
            Optional<Stand> stand,
            boolean exposed,
            boolean tooClose,
            Optional<Meeting> meeting,
            Optional<Meeting> exposure,
            Optional<Train> waitsFor,
            Optional<Meeting> left) {
        this(train, action, stand, exposed, tooClose, meeting, exposure, waitsFor, left, Optional.empty());
    }

    public record Stand(Site site, double arrive, double resume) {}

    public Order leftIn(Optional<Meeting> hazard) {
        return new Order(train, action, stand, exposed, tooClose, meeting, exposure, waitsFor, hazard, noRoomAt);
    }
}
