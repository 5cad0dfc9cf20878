package taihi.railway.feed;

import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import taihi.railway.geo.LatLon;

/**
 * One thing heard of one train: its predicted times, or where it is. Any part may be missing.
 *
 * @param at when it was so
 * @param delaySeconds of the whole trip, up to its first predicted stop
 */
public record TrainReport(
        TripName trip,
        String vehicleId,
        Instant at,
        OptionalInt delaySeconds,
        List<StopTime> stopTimes,
        Optional<Position> position) {

    /** How a trip stands to the timetable. */
    public enum Standing {
        PLANNED,
        ADDED,
        CANCELLED
    }

    /** @param startSeconds its first departure, in seconds of the service day */
    public record TripName(
            String tripId, String routeId, Optional<LocalDate> day, OptionalInt startSeconds, Standing standing) {
        /** Empty where it names no trip. */
        public String key() {
            if (tripId.isEmpty() && (routeId.isEmpty() || startSeconds.isEmpty())) {
                return "";
            }
            return (tripId.isEmpty() ? "route " + routeId : tripId) + "@"
                    + day.map(LocalDate::toString).orElse("") + "T"
                    + (startSeconds.isEmpty() ? "" : startSeconds.getAsInt()) + (standing == Standing.ADDED ? "+" : "");
        }
    }

    /** A stop of the trip, by either name or both. The id is empty where it is not given. */
    public record StopName(String stopId, OptionalInt sequence) {}

    /** An arrival or departure, in seconds since the epoch or against the timetable. */
    public record Event(OptionalLong time, OptionalInt delaySeconds) {
        public static final Event UNKNOWN = new Event(OptionalLong.empty(), OptionalInt.empty());

        public OptionalDouble given(double planned) {
            if (time.isPresent()) {
                return OptionalDouble.of((double) time.getAsLong());
            }
            return delaySeconds.isPresent()
                    ? OptionalDouble.of(planned + delaySeconds.getAsInt())
                    : OptionalDouble.empty();
        }
    }

    public record StopTime(StopName stop, boolean skipped, Event arrival, Event departure) {}

    /**
     * @param stop the stop that it is at, or else its next
     * @param bearing in degrees clockwise from north
     */
    public record Position(
            Optional<LatLon> point,
            StopName stop,
            boolean atStop,
            OptionalDouble metresPerSecond,
            OptionalDouble bearing) {}

    /** What to call the train. */
    public String name() {
        return !trip.tripId().isEmpty() ? trip.tripId() : vehicleId.isEmpty() ? trip.key() : "vehicle " + vehicleId;
    }

    /** The same for each report that takes this one's place. */
    public String key() {
        return (position.isPresent() ? "position " : "times ")
                + (trip.key().isEmpty() ? "of vehicle " + vehicleId : trip.key());
    }
}
