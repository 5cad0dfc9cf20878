package taihi.scheduling.engine.load;

import java.util.List;
import taihi.railway.problem.TaihiException;

/** The extra minutes felt for each minute on board, by load over capacity. Straight between points and beyond the last. */
public record CrowdingCurve(List<Knot> knots) {
    public record Knot(double load, double extra) {}

    public static final CrowdingCurve DEFAULT = new CrowdingCurve(List.of(
            new Knot(0, 0),
            new Knot(1, 0.027),
            new Knot(1.5, 0.068),
            new Knot(2, 0.16),
            new Knot(2.5, 0.505),
            new Knot(3.5, 1.655)));

    public CrowdingCurve {
        knots = List.copyOf(knots);
        boolean sound = knots.size() >= 2 && knots.size() <= 100 && knots.get(0).load == 0 && knots.get(0).extra >= 0;
        for (int i = 1; sound && i < knots.size(); i++) {
            Knot knot = knots.get(i);
            sound = knot.load >= knots.get(i - 1).load + 0.001
                    && knot.extra >= knots.get(i - 1).extra
                    && knot.load <= 1000
                    && knot.extra <= 1000;
        }
        if (!sound) {
            throw TaihiException.badArgument(
                    "the crowding curve needs 2 to 100 points that start at load 0, with rising loads and extra minutes that never fall, up to 1000");
        }
    }

    double extraAt(double load) {
        int upper = 1;
        while (upper < knots.size() - 1 && knots.get(upper).load < load) {
            upper++;
        }
        Knot low = knots.get(upper - 1);
        Knot high = knots.get(upper);
        return low.extra + (high.extra - low.extra) * (load - low.load) / (high.load - low.load);
    }
}
