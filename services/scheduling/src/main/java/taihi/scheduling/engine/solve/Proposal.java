package taihi.scheduling.engine.solve;

import java.util.List;

/**
 * A way to recover.
 *
 * @param nowSeconds nothing before this is changed
 * @param plansTried how many plans were priced
 */
public record Proposal(List<Action> actions, int nowSeconds, int plansTried, Ending ending) {
    /** Why the search ended. */
    public enum Ending {
        NOTHING_BETTER,
        WORK_LIMIT,
        TIME_LIMIT,
        ACTION_LIMIT
    }
}
