package taihi.railway.audit;

import java.util.Optional;
import java.util.OptionalInt;
import taihi.railway.network.Course;
import taihi.railway.timetable.Timeline;

/**
 * One train as a plan has it.
 *
 * @param usual its run if the plan left it alone
 * @param actual its run under the plan, which may cover only a part of the course
 * @param earlierSeconds how much earlier than forecast every restriction is taken to start for it
 */
public record TrainPath(
        String name,
        Course course,
        Timeline usual,
        Timeline actual,
        Optional<Stop> stop,
        Stay stay,
        double earlierSeconds) {

    /**
     * An order to wait at one place. What follows it is the soonest that the train could run.
     *
     * @param held true for a trip that has not started, and takes no track
     * @param braking true where the driver has had the order for some time, and is stopping there already
     */
    public record Stop(double chainage, double arrive, double resume, boolean held, boolean braking) {}

    /**
     * What the train does where its run ends.
     *
     * @param usuallyUntil when it would leave if no other train had a say
     * @param next the index of the path that its vehicle takes next
     */
    public record Stay(Ending ending, double until, double usuallyUntil, OptionalInt next) {}

    /** How a run ends. */
    public enum Ending {
        /** The train is taken off the line. */
        PUT_AWAY,
        /** It waits to go on the same way, as the timetable has it. */
        RUNS_THROUGH,
        /** It waits to turn back, as the timetable has it. */
        TURNS_BACK,
        /** It turns back short of its trip's end. */
        TURNS_SHORT,
        /** It is kept at a station's own platform, until it turns back or leaves empty. */
        PARKED;

        boolean isTimetabled() {
            return this == RUNS_THROUGH || this == TURNS_BACK;
        }
    }

    int firstStation() {
        return course.stationBefore(actual.point(0).chainage());
    }

    int lastStation() {
        return course.stationBefore(lastChainage());
    }

    double lastChainage() {
        return actual.point(actual.size() - 1).chainage();
    }

    /** Infinite for a train that runs on. */
    double stopsAt() {
        return stop.isPresent() ? stop.get().chainage : Double.POSITIVE_INFINITY;
    }

    boolean isHeld() {
        return stop.isPresent() && stop.get().held;
    }

    /** Whether it is told to stop somewhere on the running line. */
    boolean isKept() {
        return stop.isPresent() && !stop.get().held;
    }

    boolean standsAt(double chainage, double time) {
        return usual.start() <= time && usual.speedAt(time) == 0 && usual.chainageAt(time) == chainage;
    }

    /** In words. */
    String place(double chainage) {
        int index = course.stationBefore(chainage);
        long metres = Math.round(chainage - course.chainage(index));
        return chainage <= course.chainage(index) || index == course.legs().size()
                ? course.station(index).name()
                : metres + " m past " + course.station(index).name() + " toward "
                        + course.legs().get(index).to().name();
    }
}
