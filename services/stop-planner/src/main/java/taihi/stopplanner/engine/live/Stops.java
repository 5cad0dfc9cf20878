package taihi.stopplanner.engine.live;

import java.util.Comparator;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import taihi.railway.feed.TrainReport;
import taihi.railway.network.Course;
import taihi.railway.network.Network;
import taihi.railway.network.Station;

/** Finds the stops that a report names on a train's course. */
record Stops(Network network, Tracked train) {
    /**
     * The stop's index on the course. Its id is believed before its number, which feeds often count anew.
     *
     * @param from where to look first; a loop may come to a station twice
     * @param time when the train is there, if that is known
     */
    OptionalInt find(TrainReport.StopName stop, int from, OptionalLong time) {
        Course course = train.train().course();
        OptionalInt numbered = stop.sequence().isPresent() && train.run().isPresent()
                ? train.run().get().trip().calls().station(stop.sequence().getAsInt())
                : OptionalInt.empty();
        Optional<Station> station = network.station(stop.stopId());
        if (station.isEmpty()
                || (numbered.isPresent() && course.station(numbered.getAsInt()).equals(station.get()))) {
            return numbered;
        }
        return IntStream.range(0, course.stationCount())
                .filter(i -> course.station(i).equals(station.get()))
                .boxed()
                .min(Comparator.comparing((Integer i) -> i < from)
                        .thenComparingDouble(i -> time.isEmpty()
                                ? i
                                : Math.abs(train.planned().reaches(course.chainage(i)) - (double) time.getAsLong())))
                .map(OptionalInt::of)
                .orElse(OptionalInt.empty());
    }

    static String describe(TrainReport.StopName stop) {
        return stop.stopId().isEmpty() ? "number " + stop.sequence().orElse(0) : "\"" + stop.stopId() + "\"";
    }
}
