package taihi.railway.timetable;

import java.time.LocalDate;

/**
 * A trip on one service day.
 *
 * @param midnight the start of that day, in seconds since the epoch
 */
public record Run(Trip trip, LocalDate day, double midnight) {
    /** Another trip on the same day. */
    public Run of(Trip other) {
        return new Run(other, day, midnight);
    }

    /** The trip, the service date and the first departure. */
    public String id() {
        int departs = (int) trip.timeline().leaves(0);
        return trip.id() + "@" + day + "T" + twoDigits(departs / 3600) + ":" + twoDigits(departs / 60 % 60) + ":"
                + twoDigits(departs % 60);
    }

    private static String twoDigits(int value) {
        return value < 10 ? "0" + value : Integer.toString(value);
    }

    public Timeline timeline() {
        return trip.timeline().shifted(midnight);
    }

    public Train train() {
        return new Train(id(), trip.id(), trip.routeName(), trip.course(), timeline());
    }
}
