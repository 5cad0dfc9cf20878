package taihi.flood.engine.place;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.LongStream;
import taihi.railway.hazard.AreaWindows;
import taihi.railway.hazard.Depth;
import taihi.railway.hazard.Kind;
import taihi.railway.tunnel.DepthCurve;
import taihi.railway.tunnel.Entrance;

/** Water on one street for a while, as a forecast has it. Its field names are a stored format. */
public record StreetWater(long fromEpochSecond, long untilEpochSecond, double depthMetres) {
    /** Where a forecast gives no depth, this much above the entrance's board is taken. */
    public static final double UNKNOWN_HEAD_METRES = 1;

    /** Screening windows are left out, as they forecast no water. */
    public static List<StreetWater> at(Entrance entrance, AreaWindows windows) {
        return entrance.place().stream()
                .flatMap(point -> windows.along(point, point).stream())
                .filter(window -> window.kind() == Kind.FLOOD && !window.screening())
                .map(window -> new StreetWater(
                        window.start().getEpochSecond(),
                        window.end().getEpochSecond(),
                        window.depth().map(Depth::mostMetres).orElse(entrance.boardMetres() + UNKNOWN_HEAD_METRES)))
                .toList();
    }

    /** The part within the span, if there is one. */
    public Optional<StreetWater> within(long from, long until) {
        StreetWater part =
                new StreetWater(Math.max(from, fromEpochSecond), Math.min(until, untilEpochSecond), depthMetres);
        return Optional.of(part).filter(each -> each.fromEpochSecond < each.untilEpochSecond);
    }

    /** The deepest at each time, with neighbours of one depth joined. */
    public static List<StreetWater> deepest(List<StreetWater> waters) {
        long[] times = waters.stream()
                .flatMapToLong(each -> LongStream.of(each.fromEpochSecond, each.untilEpochSecond))
                .sorted()
                .distinct()
                .toArray();
        double[] depths = new double[times.length];
        for (StreetWater water : waters) {
            for (int i = Arrays.binarySearch(times, water.fromEpochSecond); times[i] < water.untilEpochSecond; i++) {
                depths[i] = Math.max(depths[i], water.depthMetres);
            }
        }
        List<StreetWater> steps = new ArrayList<>();
        for (int first = 0, i = 1; i < times.length; i++) {
            if (depths[i] != depths[first]) {
                if (depths[first] > 0) {
                    steps.add(new StreetWater(times[first], times[i], depths[first]));
                }
                first = i;
            }
        }
        return steps;
    }

    /** In seconds from {@code zero}. */
    public static DepthCurve curve(List<StreetWater> waters, Instant zero) {
        List<DepthCurve.Sample> samples = new ArrayList<>();
        for (StreetWater water : deepest(waters)) {
            double from = (double) (water.fromEpochSecond - zero.getEpochSecond());
            double until = (double) (water.untilEpochSecond - zero.getEpochSecond());
            Collections.addAll(
                    samples,
                    new DepthCurve.Sample(from, 0),
                    new DepthCurve.Sample(from, water.depthMetres),
                    new DepthCurve.Sample(until, water.depthMetres),
                    new DepthCurve.Sample(until, 0));
        }
        return new DepthCurve(samples);
    }
}
