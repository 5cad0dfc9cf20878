package taihi.flood.engine.water;

import java.util.List;

/**
 * What the routed model gives.
 *
 * @param peaks the deepest water along the line, in order
 * @param storedM3 what is in the tunnel at the end
 */
public record Routing(List<Closure> closures, List<Peak> peaks, double inflowM3, double pumpedM3, double storedM3) {
    /** The greatest depth in a short stretch. */
    public record Peak(double fromMetres, double toMetres, double depthMetres) {}
}
