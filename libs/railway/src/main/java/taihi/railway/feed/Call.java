package taihi.railway.feed;

/** A trip at a stop, in seconds of its service day. {@code halts} is false where the train only passes. */
public record Call(Stop stop, int arriveSeconds, int departSeconds, boolean halts, int sequence) {
    /** Stands for both times where the feed leaves them blank. */
    public static final int UNTIMED = -1;

    /** A call whose stop_sequence does not matter. */
    public Call(Stop stop, int arriveSeconds, int departSeconds, boolean halts) {
        this(stop, arriveSeconds, departSeconds, halts, 0);
    }

    public boolean isTimed() {
        return arriveSeconds != UNTIMED;
    }
}
