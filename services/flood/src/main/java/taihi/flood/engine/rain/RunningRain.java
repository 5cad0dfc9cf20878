package taihi.flood.engine.rain;

import java.time.Duration;
import java.time.Instant;
import taihi.railway.geo.GridFrame;
import taihi.railway.weather.RainGrids;

/** For each cell of a grid, the rain that has fallen since its last dry spell. */
public final class RunningRain {
    private final GridFrame frame;
    private final float[] millimetres;
    private final short[] dryMinutes;
    private Instant until;

    /** No rain so far. */
    public RunningRain(GridFrame frame, Instant until) {
        this(frame, until, new float[frame.cellCount()], new short[frame.cellCount()]);
    }

    /** Keeps the arrays, and does not copy them. */
    public RunningRain(GridFrame frame, Instant until, float[] millimetres, short[] dryMinutes) {
        this.frame = frame;
        this.until = until;
        this.millimetres = millimetres;
        this.dryMinutes = dryMinutes;
    }

    public GridFrame frame() {
        return frame;
    }

    /** The time up to which rain has been counted. */
    public Instant until() {
        return until;
    }

    public float millimetres(int cell) {
        return millimetres[cell];
    }

    public short dryMinutes(int cell) {
        return dryMinutes[cell];
    }

    RunningRain copy() {
        return new RunningRain(frame, until, millimetres.clone(), dryMinutes.clone());
    }

    /** Counts only the part of the step that is new. A cell without data neither gains rain nor dries. */
    void add(RainGrids.Step step, float[] mmPerHour) {
        if (!step.end().isAfter(until)) {
            return;
        }
        int minutes = (int) Duration.between(step.start().isAfter(until) ? step.start() : until, step.end())
                .toMinutes();
        float hours = minutes / 60f;
        for (int cell = 0; cell < mmPerHour.length; cell++) {
            float rate = mmPerHour[cell];
            if (rate > 0) {
                millimetres[cell] += rate * hours;
                dryMinutes[cell] = 0;
            } else if (rate == 0 && millimetres[cell] > 0) {
                int dry = dryMinutes[cell] + minutes;
                dryMinutes[cell] = (short) dry;
                millimetres[cell] = dry >= RainLimits.DRY_SPELL_MINUTES ? 0 : millimetres[cell];
            }
        }
        until = step.end();
    }
}
