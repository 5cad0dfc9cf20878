package taihi.evacuation.engine;

import taihi.railway.hazard.Depth;

/**
 * How deep people may be sent through water.
 *
 * @param strict whether a depth that is only known to lie within a range must be under the limit at its worst
 */
public record Wading(double limitMetres, boolean strict) {
    public static final Wading USUAL = new Wading(0.3, false);
    public static final Wading NONE = new Wading(0, true);

    /**
     * A flood map's lowest rank, "under 0.5 m", lies in puddles across most streets, and to close it would cut off
     * nearly every start. So a range that begins at nothing is judged by its middle, and any other by its worst.
     */
    boolean allows(Depth depth) {
        return depth.mostMetres() <= (strict || depth.leastMetres() > 0 ? limitMetres : 2 * limitMetres);
    }
}
