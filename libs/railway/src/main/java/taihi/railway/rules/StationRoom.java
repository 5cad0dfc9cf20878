package taihi.railway.rules;

import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** The room at one station's platforms: what the tables give, and as much more as the timetable itself needs. */
final class StationRoom {
    /** A train of the timetable: when it comes and leaves, and when its track is free. */
    record Stay(int from, int until, int free) {}

    final int tracks;
    final int sidings;

    private final double[] arrivals;

    // When the trains that halt leave, and when the others pass.
    private final double[] departures;
    private final double[] passes;

    /**
     * @param others every train that does not turn back here
     * @param turning those that do, each from its arrival until it is gone
     * @param turningCalls the same trains, if they only called at the platforms and waited in a siding
     */
    StationRoom(int statedTracks, int statedSidings, List<Stay> others, List<Stay> turning, List<Stay> turningCalls) {
        List<Stay> onPlatforms = both(others, turning);
        List<Stay> withSidings = both(others, turningCalls);
        int least = Math.max(statedTracks, most(withSidings));
        boolean fit = turning.isEmpty() || (statedSidings == 0 && most(onPlatforms) <= least);
        tracks = least;
        sidings = fit ? 0 : Math.max(statedSidings, most(turning));
        List<Stay> all = fit ? onPlatforms : withSidings;
        arrivals = all.stream().mapToDouble(Stay::from).sorted().toArray();
        departures = ends(all, train -> train.from() < train.until());
        passes = ends(all, train -> train.from() == train.until());
    }

    private static double[] ends(List<Stay> all, Predicate<Stay> which) {
        return all.stream().filter(which).mapToDouble(Stay::until).sorted().toArray();
    }

    private static List<Stay> both(List<Stay> some, List<Stay> more) {
        return Stream.concat(some.stream(), more.stream()).toList();
    }

    private static int most(List<Stay> trains) {
        return Occupation.mostAtOnce(trains.stream()
                .map(train -> new Occupation(train.from, train.free))
                .toList());
    }

    /** How soon after that time the timetable has a train arrive, other than one that itself leaves then. */
    double slackAfter(double leaves) {
        if (Arrays.binarySearch(departures, leaves) >= 0) {
            return arrival(firstFrom(leaves)) - leaves;
        }
        return arrival(Arrays.binarySearch(passes, leaves) >= 0 ? firstFrom(leaves) + 1 : firstFrom(leaves + 1))
                - leaves;
    }

    /** Times are whole seconds. */
    private int firstFrom(double time) {
        return -Arrays.binarySearch(arrivals, time - 0.5) - 1;
    }

    private double arrival(int index) {
        return index < arrivals.length ? arrivals[index] : Double.POSITIVE_INFINITY;
    }
}
