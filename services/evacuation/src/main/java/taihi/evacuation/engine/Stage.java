package taihi.evacuation.engine;

import java.util.Comparator;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import taihi.evacuation.engine.water.Flood;

/** How much risk one search allows. Stages are tried from the least to the most. */
record Stage(Answer.Safety safety, double depthMetres) {
    static final Stage SAFE = new Stage(Answer.Safety.SAFE, 0);
    static final Stage UNCHECKED = new Stage(Answer.Safety.UNCHECKED, 0);

    static final Comparator<Stage> SAFEST_FIRST =
            Comparator.comparing(Stage::safety).thenComparingDouble(Stage::depthMetres);

    /** Depths are told apart to 5 cm. No forecast is finer, and each depth takes a search. */
    private static final double BANDS_PER_METRE = 20;

    static Stage wading(double depthMetres) {
        return new Stage(
                Answer.Safety.THROUGH_WATER,
                Math.max(depthMetres, Math.ceil(depthMetres * BANDS_PER_METRE - 1e-9) / BANDS_PER_METRE));
    }

    /** The first stage that allows a walk. */
    static Stage of(Answer.Exposure exposure) {
        return exposure.deepestMetres() > 0 ? wading(exposure.deepestMetres()) : new Stage(exposure.safety(), 0);
    }

    /** Those worth trying on this ground. */
    static List<Stage> on(Ground ground, Wading wading) {
        NavigableSet<Stage> stages = new TreeSet<>(SAFEST_FIRST);
        stages.add(SAFE);
        if (ground.survey().hasGaps()) {
            stages.add(UNCHECKED);
        }
        for (Flood flood : ground.water().floods()) {
            if (flood.screening()) {
                stages.add(UNCHECKED);
            } else {
                flood.depth().filter(wading::allows).ifPresent(depth -> stages.add(wading(depth.mostMetres())));
            }
        }
        return List.copyOf(stages);
    }
}
