package taihi.railway.passenger;

/** What transfers.txt says of changing trains from one stop or station to another. */
public record TransferRule(String fromStop, String toStop, Type type, int leastSeconds) {
    /** In the order of GTFS's transfer_type. */
    public enum Type {
        /** Possible, in the usual time. */
        RECOMMENDED,
        /** The timetable allows for the change, however short it looks. */
        TIMED,
        /** Takes {@code leastSeconds}. */
        LEAST_TIME,
        FORBIDDEN
    }
}
