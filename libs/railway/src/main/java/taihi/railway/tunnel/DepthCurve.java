package taihi.railway.tunnel;

import java.util.List;

/** The depth of water on a street over time: none before the first sample, straight between, and level after the last. */
public final class DepthCurve {
    /** Two samples at one time make a step. */
    public record Sample(double seconds, double metres) {}

    public static final DepthCurve DRY = new DepthCurve(List.of());

    private final List<Sample> samples;

    /** @param samples in order of time */
    public DepthCurve(List<Sample> samples) {
        this.samples = List.copyOf(samples);
    }

    public List<Sample> samples() {
        return samples;
    }

    /** At a step, the depth after it. */
    public double metresAt(double seconds) {
        int low = 0;
        int high = samples.size();
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (samples.get(middle).seconds <= seconds) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        if (low == 0) {
            return 0;
        }
        Sample before = samples.get(low - 1);
        if (low == samples.size()) {
            return before.metres;
        }
        Sample after = samples.get(low);
        return before.metres
                + (after.metres - before.metres) * (seconds - before.seconds) / (after.seconds - before.seconds);
    }
}
