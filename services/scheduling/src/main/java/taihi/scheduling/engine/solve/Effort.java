package taihi.scheduling.engine.solve;

import java.util.function.BooleanSupplier;
import taihi.scheduling.engine.day.Limits;

/**
 * How hard to search. The same seed and work limit give the same plan, unless time runs out first.
 *
 * @param mostPlans the work limit: how many plans may be priced
 */
public record Effort(long seed, int mostPlans, int mostActions, BooleanSupplier outOfTime) {
    public static final int DEFAULT_PLANS = 100_000;
    public static final int DEFAULT_ACTIONS = 40;

    public Effort {
        Limits.require("the work limit", mostPlans, 0, 10_000_000);
        Limits.require("the limit on actions", mostActions, 0, 1000);
    }
}
