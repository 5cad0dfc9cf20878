package taihi.formats.hazard;

import java.util.List;
import java.util.Optional;
import taihi.railway.hazard.Depth;

/** What the numbers of a flood map mean. */
public enum Scale {
    METRES,
    /** The depth ranks of Japan's flood maps (MLIT, National Land Numerical Information A31). */
    MLIT_RANK;

    /** Each rank's greatest depth. Rank 6 has none. */
    private static final List<Double> RANK_METRES = List.of(0.0, 0.5, 3.0, 5.0, 10.0, 20.0, Double.POSITIVE_INFINITY);

    boolean allows(double value) {
        return value >= 0
                && Double.isFinite(value)
                && (this == METRES || (value == Math.rint(value) && value < RANK_METRES.size()));
    }

    /** The depth that a value means, given as its greatest. Empty for the deepest rank, which has no bound. */
    Optional<Depth> depth(double mostMetres) {
        if (Double.isInfinite(mostMetres)) {
            return Optional.empty();
        }
        int rank = this == METRES ? 0 : RANK_METRES.indexOf(mostMetres);
        return Optional.of(new Depth(rank == 0 ? mostMetres : RANK_METRES.get(rank - 1), mostMetres));
    }

    /** The greatest depth that an allowed value can mean. */
    double metres(double value) {
        return this == METRES ? value : RANK_METRES.get((int) value);
    }
}
