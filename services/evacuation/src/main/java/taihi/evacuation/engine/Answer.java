package taihi.evacuation.engine;

import java.util.BitSet;
import taihi.railway.street.Shelter;

/** A walk to shelter, or why there is none. */
public sealed interface Answer {
    /** How far a route can be trusted, from best to worst. */
    enum Safety {
        /** It keeps the margin ahead of all forecast water. */
        SAFE,
        /** The same, but it crosses cells for which a forecast has no data, or an area under a warning of rain. */
        UNCHECKED,
        /** It may meet water that people can wade through. */
        THROUGH_WATER
    }

    /** Why there is no route. */
    enum Obstacle {
        OFF_MAP,
        NO_FIT_SHELTER,
        NO_DRY_SHELTER,
        CUT_OFF,
        OUT_OF_RANGE
    }

    /**
     * What a walk may meet.
     *
     * @param blind whether it crosses cells without data
     * @param screened whether it, or its shelter, comes under a warning of rain
     * @param spareSeconds how much later it could start and meet no more than it does; infinite where nothing comes
     */
    record Exposure(double deepestMetres, double wetMetres, boolean blind, boolean screened, double spareSeconds) {
        public Safety safety() {
            return deepestMetres > 0 ? Safety.THROUGH_WATER : blind || screened ? Safety.UNCHECKED : Safety.SAFE;
        }
    }

    /**
     * A walk from the starting point itself to the shelter. Its first and last stretches lead to and from the streets.
     *
     * @param wet the numbers of the stretches that may meet water
     */
    record Route(Shelter shelter, Trail trail, double seconds, Exposure exposure, BitSet wet, boolean uncovered)
            implements Answer {
        public Safety safety() {
            return exposure.safety();
        }

        public double metres() {
            return trail.metres();
        }
    }

    record NoRoute(Obstacle obstacle) implements Answer {}
}
