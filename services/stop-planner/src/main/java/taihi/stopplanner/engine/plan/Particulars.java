package taihi.stopplanner.engine.plan;

import java.util.Optional;
import java.util.OptionalDouble;
import taihi.railway.timetable.Train;

/**
 * What is known of one train besides its course and times.
 *
 * @param doubtSeconds how much later than its timeline it may be running
 * @param given the stop that the last plan gave it
 * @param pin the chainage at which a dispatcher wants it to stand
 * @param next the trip that its vehicle works next, from where this one ends
 * @param staySeconds how long it is known to stand at its last station
 * @param runsThrough true where it goes on into the next trip without reversing
 */
public record Particulars(
        double doubtSeconds,
        Optional<Given> given,
        OptionalDouble pin,
        Optional<Train> next,
        double staySeconds,
        boolean runsThrough) {
    public static final Particulars NONE =
            new Particulars(0, Optional.empty(), OptionalDouble.empty(), Optional.empty(), 0);

    /**
     * An earlier order to stop.
     *
     * @param underWay true where the driver has it, and so needs no time or distance to begin to stop there
     * @param changeMetres how much of the policy's cost another stop must save to be worth a new order
     */
    public record Given(double chainage, boolean underWay, int changeMetres, boolean exposed) {}

    public Particulars(
            double doubtSeconds, Optional<Given> given, OptionalDouble pin, Optional<Train> next, double staySeconds) {
        this(doubtSeconds, given, pin, next, staySeconds, false);
    }

    public Particulars doubting(double seconds) {
        return new Particulars(seconds, given, pin, next, staySeconds, runsThrough);
    }

    public Particulars with(Given order) {
        return new Particulars(doubtSeconds, Optional.of(order), pin, next, staySeconds, runsThrough);
    }

    public Particulars pinned(OptionalDouble chainage) {
        return new Particulars(doubtSeconds, given, chainage, next, staySeconds, runsThrough);
    }

    public Particulars followedBy(Train train) {
        return followedBy(train, false);
    }

    public Particulars followedBy(Train train, boolean through) {
        return new Particulars(doubtSeconds, given, pin, Optional.of(train), staySeconds, through);
    }

    public Particulars staying(double seconds) {
        return new Particulars(doubtSeconds, given, pin, next, seconds, runsThrough);
    }

    public boolean isPinnedAt(double chainage) {
        return pin.isPresent() && pin.getAsDouble() == chainage;
    }

    public boolean isStoppingAt(double chainage) {
        return given.isPresent() && given.get().underWay && given.get().chainage == chainage;
    }
}
