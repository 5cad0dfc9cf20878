package taihi.stopplanner.engine.plan;

import taihi.railway.rules.OperatingRules;

/**
 * The part of the {@link OperatingRules} that speaks of the train.
 *
 * @param reactionSeconds from the plan to the brakes taking hold
 */
public record RollingStock(int lengthMetres, double reactionSeconds, double brakingMetresPerSecondSquared) {
    public static final RollingStock DEFAULT = of(OperatingRules.DEFAULT);

    static RollingStock of(OperatingRules rules) {
        return new RollingStock(rules.trainMetres(), rules.reactionSeconds(), rules.brakingMetresPerSecondSquared());
    }

    /** The default rules, for such a train. */
    public OperatingRules rules() {
        return OperatingRules.DEFAULT.withTrain(lengthMetres, reactionSeconds, brakingMetresPerSecondSquared);
    }

    /** From the brakes taking hold to a stand. */
    public double brakingMetres(double metresPerSecond) {
        return rules().brakingMetres(metresPerSecond);
    }
}
