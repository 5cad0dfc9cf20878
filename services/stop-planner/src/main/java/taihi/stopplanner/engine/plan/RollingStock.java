package taihi.stopplanner.engine.plan;

/**
 * What is assumed of every train.
 *
 * @param reactionSeconds from the plan to the brakes taking hold
 */
public record RollingStock(int lengthMetres, double reactionSeconds, double brakingMetresPerSecondSquared) {
    public static final RollingStock DEFAULT = new RollingStock(200, 20, 0.7);

    /** From the brakes taking hold to a stand. */
    public double brakingMetres(double metresPerSecond) {
        return metresPerSecond * metresPerSecond / (2 * brakingMetresPerSecondSquared);
    }
}
