package taihi.railway.weather;

import java.time.Instant;
import java.util.List;
import java.util.function.Supplier;
import taihi.railway.geo.GridFrame;

/** One file of rain on a grid: what has fallen, what will, or both. The steps are in order of time. */
public record RainGrids(Instant issuedAt, GridFrame frame, List<Step> steps) {
    /** @param mmPerHour each cell's mean rate, NaN where there is no data; unpacked anew at each call */
    public record Step(Instant start, Instant end, Supplier<float[]> mmPerHour) {}
}
