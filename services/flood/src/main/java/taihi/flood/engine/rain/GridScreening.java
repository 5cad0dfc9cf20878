package taihi.flood.engine.rain;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.locationtech.jts.geom.Envelope;
import taihi.railway.geo.Area;
import taihi.railway.geo.GridArea;
import taihi.railway.geo.GridFrame;
import taihi.railway.hazard.Forecast;
import taihi.railway.hazard.HazardMap;
import taihi.railway.hazard.HazardWindow;
import taihi.railway.hazard.Place;
import taihi.railway.problem.Findings;
import taihi.railway.problem.Origin;
import taihi.railway.weather.RainGrids;

/** Turns grids of rain into screening windows. */
public record GridScreening(RainLimits limits, Optional<HazardMap> map) {
    /** Totals that have had no news for this long are of another storm. */
    private static final Duration FORGET_AFTER = Duration.ofDays(2);

    /** @param fallen the running totals with the rain that this file says has already fallen; empty if it has none */
    public record Result(Forecast forecast, Optional<RunningRain> fallen) {}

    /** @param before the running totals so far, which this may change */
    public Result screen(
            RainGrids grids,
            Optional<RunningRain> before,
            String source,
            Instant receivedAt,
            Origin origin,
            Findings findings) {
        Instant first = grids.steps().get(0).start();
        RunningRain totals = before.filter(old -> old.frame().equals(grids.frame())
                        && Duration.between(old.until(), first).abs().compareTo(FORGET_AFTER) < 0)
                .orElseGet(() -> {
                    findings.add(origin, "no rain before " + first + " is known, so running totals start there");
                    return new RunningRain(grids.frame(), first);
                });
        Optional<RunningRain> fallen = Optional.empty();
        List<HazardWindow> windows = new ArrayList<>();
        Set<BitSet> known = new LinkedHashSet<>();
        for (RainGrids.Step step : grids.steps()) {
            if (step.start().isAfter(totals.until())) {
                findings.add(
                        origin,
                        "the rain from " + totals.until() + " to " + step.start()
                                + " is not known, so running totals may be too low");
            }
            if (!step.end().isAfter(grids.issuedAt())) {
                fallen = Optional.of(totals);
            } else if (fallen.equals(Optional.of(totals)) || before.equals(Optional.of(totals))) {
                // Rain that is only forecast is not remembered.
                totals = totals.copy();
            }
            float[] rates = step.mmPerHour().get();
            totals.add(step, rates);
            known.add(screen(step, rates, totals, origin, windows));
        }
        Instant last = grids.steps().get(grids.steps().size() - 1).end();
        if (receivedAt.isAfter(last.plus(Forecast.FRESH_FOR)) || receivedAt.isBefore(first.minus(Forecast.FRESH_FOR))) {
            findings.add(origin, "the rain is for " + first + " to " + last + ", and says nothing of " + receivedAt);
        }
        List<GridArea> coverage =
                known.stream().map(cells -> new GridArea(grids.frame(), cells)).toList();
        return new Result(new Forecast(source, Optional.of(grids.issuedAt()), receivedAt, windows, coverage), fallen);
    }

    /** Whether a window of an earlier file is for rain that has fallen by now, and whose hold is not over. */
    public boolean stillHolds(HazardWindow window, Instant now) {
        return window.screening()
                && window.end().isAfter(now)
                && !window.end().minus(limits.hold()).isAfter(now);
    }

    /** Returns the cells that have data. */
    private BitSet screen(
            RainGrids.Step step, float[] rates, RunningRain totals, Origin origin, List<HazardWindow> windows) {
        long[] known = new long[rates.length / Long.SIZE + 1];
        BitSet heavy = new BitSet();
        BitSet lasting = new BitSet();
        float hourly = (float) limits.hourlyMm();
        float running = (float) limits.runningMm();
        for (int cell = 0; cell < rates.length; cell++) {
            float rate = rates[cell];
            if (rate >= 0) {
                known[cell >> 6] |= 1L << cell;
                if (rate >= hourly) {
                    heavy.set(cell);
                } else if (rate > 0 && totals.millimetres(cell) >= running) {
                    lasting.set(cell);
                }
            }
        }
        add(heavy, totals.frame(), step, origin + ": " + limits.hourlyText(), windows);
        add(lasting, totals.frame(), step, origin + ": " + limits.runningText(), windows);
        return BitSet.valueOf(known);
    }

    private void add(BitSet cells, GridFrame frame, RainGrids.Step step, String origin, List<HazardWindow> windows) {
        List<Area> areas = new ArrayList<>();
        map.ifPresent(narrowing -> {
            // A cell that reaches past the map's edge stays whole, as the map says nothing of that part.
            Envelope bounds = narrowing.bounds();
            List<Envelope> mapped = new ArrayList<>();
            frame.cellsTouching(bounds)
                    .filter(cell -> cells.get(cell) && bounds.covers(frame.cellBounds(cell)))
                    .forEach(cell -> {
                        mapped.add(frame.cellBounds(cell));
                        cells.clear(cell);
                    });
            narrowing.within(mapped).ifPresent(areas::add);
        });
        if (!cells.isEmpty()) {
            areas.add(new GridArea(frame, cells));
        }
        areas.forEach(area -> windows.add(HazardWindow.screening(
                new Place.InArea(area), step.start(), step.end().plus(limits.hold()), origin, false)));
    }
}
