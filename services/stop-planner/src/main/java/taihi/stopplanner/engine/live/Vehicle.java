package taihi.stopplanner.engine.live;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import taihi.railway.timetable.Timeline;
import taihi.railway.timetable.Train;
import taihi.railway.timetable.Workings;

/**
 * One train, and the trips that it works without reversing: the one that it is on, and any that it runs through into.
 *
 * @param train all of them as one
 * @param next what it does after the last of them
 * @param mayBeAt for a silent train that is planned from where it was last heard, how far it may have run since
 */
public record Vehicle(Train train, List<Part> parts, Optional<Onward> next, OptionalDouble mayBeAt) {
    /**
     * A trip, from this chainage of the whole.
     *
     * @param inferred true where only the timetable's times say that the train before runs into it
     */
    public record Part(Tracked trip, int from, boolean inferred) {
        public int to() {
            return from + trip.train().course().lengthMetres();
        }
    }

    public record Onward(Train train, Workings.Kind kind, boolean inferred) {}

    public Tracked first() {
        return parts.get(0).trip;
    }

    /** The index of the trip that the chainage is on. A border belongs to the trip that leaves it. */
    public int partAt(double chainage) {
        int index = parts.size() - 1;
        while (index > 0 && parts.get(index).from > chainage) {
            index--;
        }
        return index;
    }

    /** When the timetable has the front leave the chainage. */
    public double due(double chainage) {
        Part part = parts.get(partAt(chainage));
        return part.trip.planned().leaves(chainage - part.from);
    }

    Vehicle with(Timeline timeline) {
        return new Vehicle(train.with(timeline), parts, next, mayBeAt);
    }
}
