package taihi.flood.engine.water;

/**
 * Water moving along a row of cells as a diffusive wave: across each edge it follows Manning's formula with the slope
 * of its own surface. What leaves one cell enters the next, so none is lost. The surface is solved for at the end of
 * each step, since a pond would otherwise need steps of milliseconds.
 */
final class Channel {
    private static final double LONGEST_STEP_SECONDS = 4;
    private static final double SHORTEST_STEP_SECONDS = 0.25;
    private static final double COURANT = 0.8;

    /** A wave in a wide channel runs at this multiple of the water's speed. */
    private static final double WAVE_SPEED = 5.0 / 3;

    private static final double FILM_METRES = 1e-4;

    /** Manning's formula has no finite conductance on a level surface. */
    private static final double LEAST_SLOPE = 1e-7;

    /** The width of the slot above the roof, as a share of the bed's. */
    private static final double SLOT_SHARE = 0.02;

    final double[] volumes;
    private final Cells cells;
    private final double roofMetres;
    private final double[] areas;
    private final double[] levels;
    private final double[] conductances;
    private final double[] upper;
    private final double[] solved;
    private final double[] moved;

    /** @param roofMetres the height of the tunnel; infinite for an open trench */
    Channel(Cells cells, double roofMetres) {
        this.cells = cells;
        this.roofMetres = roofMetres;
        volumes = new double[cells.count];
        areas = new double[cells.count];
        levels = new double[cells.count];
        solved = new double[cells.count];
        upper = new double[cells.count];
        conductances = new double[cells.count + 1];
        moved = new double[cells.count + 1];
    }

    /** Above the roof this is the head of pressure, held in a narrow slot as in Preissmann's method. */
    double depth(int cell) {
        double open = volumes[cell] / (Hydraulics.BED_METRES * cells.lengths[cell]);
        return open <= roofMetres ? open : roofMetres + (open - roofMetres) / SLOT_SHARE;
    }

    /** Works out how freely the water crosses each edge, and returns the longest step that is stable. */
    double prepare() {
        double quickest = 0;
        for (int cell = 0; cell < cells.count; cell++) {
            double depth = volumes[cell] == 0 ? 0 : depth(cell);
            levels[cell] = cells.beds[cell] + depth;
            areas[cell] = Hydraulics.BED_METRES * cells.lengths[cell] * (depth > roofMetres ? SLOT_SHARE : 1);
        }
        for (int edge = 1; edge < cells.count; edge++) {
            double left = levels[edge - 1];
            double right = levels[edge];
            double depth = (left > right ? left : right) - cells.sills[edge];
            if (depth < FILM_METRES) {
                conductances[edge] = 0;
                continue;
            }
            depth = depth > roofMetres ? roofMetres : depth;
            double apart = (cells.lengths[edge - 1] + cells.lengths[edge]) / 2;
            double fall = Math.abs(left - right);
            conductances[edge] = Hydraulics.conveyance(depth) / Math.sqrt((fall + LEAST_SLOPE * apart) * apart);
            double cellsPerSecond = conductances[edge]
                    * fall
                    / (Hydraulics.BED_METRES * depth * cells.lengths[left > right ? edge - 1 : edge]);
            quickest = cellsPerSecond > quickest ? cellsPerSecond : quickest;
        }
        return Math.max(SHORTEST_STEP_SECONDS, Math.min(LONGEST_STEP_SECONDS, COURANT / (WAVE_SPEED * quickest)));
    }

    /** Adds water to a cell between {@link #prepare} and {@link #flow}; a negative amount takes it out. */
    void pour(int cell, double cubicMetres) {
        volumes[cell] += cubicMetres;
        levels[cell] += cubicMetres / areas[cell];
    }

    void flow(double seconds) {
        int first = 0;
        for (int last = 0; last < cells.count; last++) {
            if (conductances[last + 1] == 0) {
                if (last > first) {
                    solve(first, last, seconds);
                    move(first, last);
                }
                first = last + 1;
            }
        }
    }

    /** The tridiagonal system of one connected body of water, by Thomas's method. */
    private void solve(int first, int last, double seconds) {
        for (int cell = first; cell <= last; cell++) {
            double back = seconds * conductances[cell];
            double on = seconds * conductances[cell + 1];
            double pivot = 1 / (areas[cell] + back + on - (cell == first ? 0 : back * upper[cell - 1]));
            upper[cell] = on * pivot;
            solved[cell] = (areas[cell] * levels[cell] + (cell == first ? 0 : back * solved[cell - 1])) * pivot;
        }
        moved[first] = 0;
        moved[last + 1] = 0;
        for (int cell = last - 1; cell >= first; cell--) {
            solved[cell] += upper[cell] * solved[cell + 1];
            moved[cell + 1] = seconds * conductances[cell + 1] * (solved[cell] - solved[cell + 1]);
        }
    }

    /** No cell gives more than it has. One sweep each way suffices, as water never crosses an edge both ways. */
    private void move(int first, int last) {
        for (int cell = first; cell <= last; cell++) {
            if (moved[cell + 1] > 0) {
                ration(cell);
            }
        }
        for (int cell = last; cell >= first; cell--) {
            if (moved[cell] < 0) {
                ration(cell);
            }
        }
        for (int cell = first; cell <= last; cell++) {
            double volume = volumes[cell] + moved[cell] - moved[cell + 1];
            volumes[cell] = volume > 0 ? volume : 0;
        }
    }

    private void ration(int cell) {
        double shortfall = moved[cell + 1] - moved[cell] - volumes[cell];
        if (shortfall > 0) {
            double share = 1 - shortfall / (Math.max(0, moved[cell + 1]) + Math.max(0, -moved[cell]));
            moved[cell + 1] *= moved[cell + 1] > 0 ? share : 1;
            moved[cell] *= moved[cell] < 0 ? share : 1;
        }
    }
}
