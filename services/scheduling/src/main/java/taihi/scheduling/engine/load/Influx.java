package taihi.scheduling.engine.load;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import taihi.railway.passenger.Group;

/**
 * How the passengers from one station to another turn up over the day. They are counted in whole millionths, so that
 * however they are split up, none is lost to rounding.
 */
final class Influx {
    static final double UNITS = 1_000_000;

    /** Takes some passengers, with the time at which they come. */
    interface Pieces {
        void add(long units, int time);
    }

    private final int[] times;
    private final long[] cameBefore;
    private final long[] cameBy;

    /** At each time, the sum of the times at which everyone so far has come. */
    private final double[] clockBy;

    Influx(List<Group> groups) {
        times = groups.stream()
                .flatMapToInt(group -> IntStream.of(group.startSeconds(), group.endSeconds()))
                .sorted()
                .distinct()
                .toArray();
        long[] atOnce = new long[times.length];
        long[] inSpan = new long[times.length];
        for (Group group : groups) {
            int first = Arrays.binarySearch(times, group.startSeconds());
            long all = units(group);
            long given = 0;
            for (int i = first + 1; i < times.length && times[i] <= group.endSeconds(); i++) {
                long by = Math.round(all * ((double) (times[i] - times[first]) / (group.endSeconds() - times[first])));
                inSpan[i] += by - given;
                given = by;
            }
            atOnce[first] += all - given;
        }
        cameBefore = new long[times.length];
        cameBy = new long[times.length];
        clockBy = new double[times.length];
        for (int i = 0; i < times.length; i++) {
            cameBefore[i] = i == 0 ? 0 : cameBy[i - 1] + inSpan[i];
            cameBy[i] = cameBefore[i] + atOnce[i];
            clockBy[i] = (i == 0 ? 0 : clockBy[i - 1] + inSpan[i] * ((times[i - 1] + times[i]) / 2.0))
                    + (double) atOnce[i] * times[i];
        }
    }

    static long units(Group group) {
        return Math.round(group.passengers() * UNITS);
    }

    long total() {
        return cameBy[times.length - 1];
    }

    private int lastAtOrBefore(int time) {
        int found = Arrays.binarySearch(times, time);
        return found >= 0 ? found : -found - 2;
    }

    /** How many have come by the time, those at that very second included. */
    long came(int time) {
        int i = lastAtOrBefore(time);
        if (i < 0 || i == times.length - 1) {
            return i < 0 ? 0 : total();
        }
        return cameBy[i]
                + Math.round(
                        (cameBefore[i + 1] - cameBy[i]) * ((double) (time - times[i]) / (times[i + 1] - times[i])));
    }

    /** The sum of the times at which those have come. */
    double clock(int time) {
        int i = lastAtOrBefore(time);
        return i < 0 ? 0 : clockBy[i] + (came(time) - cameBy[i]) * ((times[i] + time) / 2.0);
    }

    /** Those who come after one time and by another, in slices. Those who come all at once are a piece of their own. */
    void slice(int after, int until, int sliceSeconds, Pieces pieces) {
        for (int from = Math.max(after, times[0] - 1); from < Math.min(until, times[times.length - 1]); ) {
            int i = lastAtOrBefore(from) + 1;
            boolean steady = i > 0 && cameBefore[i] > cameBy[i - 1];
            int to = Math.min(Math.min(until, times[i]), steady ? (from / sliceSeconds + 1) * sliceSeconds : times[i]);
            long atOnce = to == times[i] ? cameBy[i] - cameBefore[i] : 0;
            pieces.add(came(to) - atOnce - came(from), (from + to) / 2);
            pieces.add(atOnce, to);
            from = to;
        }
    }
}
