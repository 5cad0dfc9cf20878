package taihi.formats.hazard;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import taihi.railway.geo.GridArea;
import taihi.railway.hazard.HazardWindow;
import taihi.railway.hazard.Place;
import taihi.railway.problem.ErrorCode;
import taihi.railway.problem.TaihiException;

/** The grids of one forecast in order of time. A cell that goes missing in mid-series must not lift its water. */
final class GridSeries {
    private static final int MOST_STEPS = 200;

    private record Step(Instant start, Instant end, GridArea known, List<HazardWindow> windows) {}

    private final List<Step> steps = new ArrayList<>();

    void add(Instant start, Instant end, GridArea known, List<HazardWindow> windows) {
        if (steps.size() == MOST_STEPS) {
            throw new TaihiException(
                    ErrorCode.TOO_LARGE, "a forecast has more rows with a grid than the limit of " + MOST_STEPS);
        }
        steps.add(new Step(start, end, known, new ArrayList<>(windows)));
    }

    /** For each step, the water of the step before it in the cells for which it has no data. */
    List<HazardWindow> heldThroughGaps() {
        steps.sort(Comparator.comparing(Step::start));
        List<HazardWindow> held = new ArrayList<>();
        for (Step step : steps) {
            for (Step before : steps) {
                if (before.end.equals(step.start) && before.known.frame().equals(step.known.frame())) {
                    List<HazardWindow> kept = kept(before, step);
                    step.windows.addAll(kept);
                    held.addAll(kept);
                }
            }
        }
        return held;
    }

    private static List<HazardWindow> kept(Step before, Step step) {
        // By kind and depth, or a cell that stays missing would add a window at every step.
        Map<List<Object>, HazardWindow> kept = new LinkedHashMap<>();
        for (HazardWindow window : before.windows) {
            GridArea lost = cells(window).without(step.known);
            if (!lost.isEmpty()) {
                kept.merge(
                        List.of(window.kind(), window.level(), window.depth()),
                        window.at(new Place.InArea(lost)).during(step.start, step.end),
                        (one, other) -> one.at(new Place.InArea(cells(one).with(cells(other)))));
            }
        }
        return List.copyOf(kept.values());
    }

    private static GridArea cells(HazardWindow window) {
        return (GridArea) window.area().orElseThrow();
    }
}
