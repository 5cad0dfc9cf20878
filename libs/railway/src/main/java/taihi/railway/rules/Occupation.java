package taihi.railway.rules;

import java.util.List;

/** A train's hold on a resource during {@code [from, until)}. */
public record Occupation(double from, double until) {
    /** The most that overlap at any moment. */
    public static int mostAtOnce(List<Occupation> all) {
        double[] starts = all.stream().mapToDouble(Occupation::from).sorted().toArray();
        double[] ends = all.stream().mapToDouble(Occupation::until).sorted().toArray();
        int most = 0;
        for (int begun = 0, over = 0; begun < starts.length; begun++) {
            while (over < ends.length && ends[over] <= starts[begun]) {
                over++;
            }
            most = Math.max(most, begun + 1 - over);
        }
        return most;
    }

    public boolean overlaps(Occupation other) {
        return from < other.until && other.from < until;
    }
}
