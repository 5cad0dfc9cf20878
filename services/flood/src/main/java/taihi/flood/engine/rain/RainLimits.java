package taihi.flood.engine.rain;

import java.time.Duration;
import taihi.railway.problem.TaihiException;

/**
 * The rain that stops trains.
 *
 * @param runningMm of the rain since the last dry spell; it restricts only while rain still falls
 * @param hold how long a window goes on after the rain has dropped below the limit
 */
public record RainLimits(double hourlyMm, double runningMm, Duration hold) {
    public static final RainLimits USUAL = new RainLimits(50, 200, Duration.ofHours(1));

    /** A running total starts again after this long without rain. */
    static final int DRY_SPELL_MINUTES = 12 * 60;

    public RainLimits {
        if (!(hourlyMm > 0 && runningMm > 0) || hold.isNegative()) {
            throw TaihiException.badArgument("the rain limits must be above 0, and the hold cannot be below 0");
        }
    }

    String hourlyText() {
        return plain(hourlyMm) + " mm of rain an hour";
    }

    String runningText() {
        return plain(runningMm) + " mm of running rain";
    }

    private static String plain(double mm) {
        return mm == Math.rint(mm) ? String.valueOf((long) mm) : String.valueOf(mm);
    }
}
