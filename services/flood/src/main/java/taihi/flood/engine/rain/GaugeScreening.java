package taihi.flood.engine.rain;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import taihi.railway.hazard.Forecast;
import taihi.railway.hazard.HazardMap;
import taihi.railway.hazard.HazardWindow;
import taihi.railway.hazard.Place;
import taihi.railway.hazard.SilentSensor;
import taihi.railway.hazard.Subject;
import taihi.railway.weather.RainGauge;

/** Turns rain gauges' readings into screening windows. */
public record GaugeScreening(List<RainGauge> gauges, RainLimits limits, Optional<HazardMap> map) {
    private static final Duration HOUR = Duration.ofHours(1);

    /** Sums of tenths of a millimetre must not fall a hair short of a limit. */
    private static final double HAIR_MM = 1e-6;

    /** @param readings for each gauge, the millimetres that fell up to each time since the one before */
    public Forecast screen(Map<String, NavigableMap<Instant, Double>> readings, String source, Instant now) {
        List<HazardWindow> windows = new ArrayList<>();
        List<SilentSensor> silent = new ArrayList<>();
        for (RainGauge gauge : gauges) {
            NavigableMap<Instant, Double> own = readings.getOrDefault(gauge.id(), Collections.emptyNavigableMap());
            place(gauge).ifPresent(place -> windows.addAll(windows(gauge, place, own, now)));
            if (isSilent(own, now)) {
                silent.add(new SilentSensor(gauge.id(), gauge.track(), own.isEmpty() ? now : own.lastKey()));
            }
        }
        return new Forecast(source, Optional.empty(), now, windows, List.of(), Subject.RAIN_GAUGES, silent);
    }

    /** Half an hour, or for a gauge that is read hourly, an hour and a half. */
    private static boolean isSilent(NavigableMap<Instant, Double> readings, Instant now) {
        if (readings.isEmpty()) {
            return true;
        }
        Instant before = readings.lowerKey(readings.lastKey());
        boolean hourly =
                before != null && Duration.between(before, readings.lastKey()).equals(HOUR);
        return now.isAfter(readings.lastKey().plus(Forecast.FRESH_FOR).plus(hourly ? HOUR : Duration.ZERO));
    }

    /** Empty where the map shows that water can come nowhere in the gauge's reach. */
    private Optional<Place> place(RainGauge gauge) {
        if (map.isPresent() && gauge.reach().filter(map.get().bounds()::covers).isPresent()) {
            return map.get().within(List.of(gauge.reach().orElseThrow())).map(Place.InArea::new);
        }
        return Optional.of(gauge.track());
    }

    private List<HazardWindow> windows(
            RainGauge gauge, Place place, NavigableMap<Instant, Double> readings, Instant now) {
        RainLimits own = new RainLimits(
                gauge.hourlyMm().orElse(limits.hourlyMm()),
                gauge.runningMm().orElse(limits.runningMm()),
                limits.hold());
        List<HazardWindow> windows = new ArrayList<>();
        Deque<Map.Entry<Instant, Double>> lastHour = new ArrayDeque<>();
        double hourly = 0;
        double running = 0;
        long dryMinutes = 0;
        boolean restricted = false;
        Instant before = readings.isEmpty() ? now : readings.firstKey();
        for (Map.Entry<Instant, Double> reading : readings.entrySet()) {
            Instant time = reading.getKey();
            lastHour.add(reading);
            hourly += reading.getValue();
            while (!lastHour.getFirst().getKey().isAfter(time.minus(HOUR))) {
                hourly -= lastHour.removeFirst().getValue();
            }
            // A gap in the readings is not a dry spell: a reading vouches for an hour at most.
            dryMinutes = reading.getValue() > 0
                    ? 0
                    : dryMinutes + Math.min(60, Duration.between(before, time).toMinutes());
            running = dryMinutes >= RainLimits.DRY_SPELL_MINUTES ? 0 : running + reading.getValue();
            before = time;
            boolean heavy = hourly + HAIR_MM >= own.hourlyMm();
            boolean over = heavy || (hourly > HAIR_MM && running + HAIR_MM >= own.runningMm());
            if (over || restricted) {
                extend(
                        windows,
                        restricted,
                        HazardWindow.screening(
                                place,
                                over ? time : time.minusSeconds(1),
                                time.plus(over ? own.hold().plus(HazardWindow.EXPECTED_WAIT) : own.hold()),
                                "gauge " + gauge.id() + ": " + (heavy ? own.hourlyText() : own.runningText()),
                                over));
            }
            restricted = over;
        }
        return windows;
    }

    /** Joins the window to the last one if that is still in force, keeping its start and its cause. */
    private static void extend(List<HazardWindow> windows, boolean restricted, HazardWindow next) {
        HazardWindow first = next;
        if (restricted
                || (!windows.isEmpty() && !windows.get(windows.size() - 1).end().isBefore(next.start()))) {
            first = windows.remove(windows.size() - 1);
        }
        windows.add(
                HazardWindow.screening(next.place(), first.start(), next.end(), first.origin(), next.untilLifted()));
    }
}
