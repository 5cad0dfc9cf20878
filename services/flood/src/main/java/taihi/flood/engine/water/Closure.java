package taihi.flood.engine.water;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;

/** Track that is closed from a given time on. It may be a single point. Rails that were under do not open again. */
public record Closure(double fromMetres, double toMetres, double atSeconds) {

    public boolean touches(double from, double to) {
        return fromMetres <= to && toMetres >= from;
    }

    /** Each place with the earliest of its times, in order along the line. */
    static List<Closure> earliest(List<Closure> closures) {
        double[] edges = closures.stream()
                .flatMapToDouble(each -> DoubleStream.of(each.fromMetres, each.toMetres))
                .sorted()
                .distinct()
                .toArray();
        // Even slots are the edges themselves, and odd ones the track between them.
        double[] times = new double[2 * edges.length];
        Arrays.fill(times, Double.POSITIVE_INFINITY);
        for (Closure closure : closures) {
            int last = 2 * Arrays.binarySearch(edges, closure.toMetres);
            for (int slot = 2 * Arrays.binarySearch(edges, closure.fromMetres); slot <= last; slot++) {
                times[slot] = Math.min(times[slot], closure.atSeconds);
            }
        }
        List<Closure> result = new ArrayList<>();
        for (int edge = 0; edge < edges.length; edge++) {
            double here = times[2 * edge];
            double before = edge == 0 ? Double.POSITIVE_INFINITY : times[2 * edge - 1];
            double after = times[2 * edge + 1];
            if (here < Math.min(before, after)) {
                result.add(new Closure(edges[edge], edges[edge], here));
            }
            if (Double.isFinite(after)) {
                double from =
                        here == after && before == after ? result.remove(result.size() - 1).fromMetres : edges[edge];
                result.add(new Closure(from, edges[edge + 1], after));
            }
        }
        return result;
    }
}
