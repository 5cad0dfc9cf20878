package taihi.scheduling.api;

import static taihi.scheduling.engine.day.Events.NONE;
import static taihi.scheduling.engine.day.Events.isDeparture;
import static taihi.scheduling.engine.day.Events.visitOf;

import java.time.Instant;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import taihi.railway.network.Station;
import taihi.scheduling.engine.day.ServiceDay;
import taihi.scheduling.engine.graph.Step;

/** Stations, times and the causes of delay in English. */
final class Wording {
    private Wording() {}

    static String station(Station station) {
        return station.name().isEmpty() ? station.id() : station.name();
    }

    /** With its date where that is not the service day's. */
    static String clock(ServiceDay day, int seconds) {
        return clock(day, day.instant(seconds));
    }

    private static String clock(ServiceDay day, Instant time) {
        ZonedDateTime local = time.atZone(day.schedule().railway().zone());
        return DateTimeFormatter.ofPattern(
                        local.toLocalDate().equals(day.date()) ? "HH:mm:ss" : "uuuu-MM-dd HH:mm:ss", Locale.ROOT)
                .format(local);
    }

    /** Continues a sentence about the train that is held up. */
    static String cause(Step step, ServiceDay day) {
        String station = station(day.station(visitOf(step.event())));
        String other =
                step.earlier() == NONE ? "" : day.run(visitOf(step.earlier())).name();
        return switch (step.cause()) {
            case DELAY -> "is delayed at " + station;
            case HOLD -> "is held at " + station;
            case HEADWAY -> "follows " + other + (isDeparture(step.event()) ? " out of " : " into ") + station;
            case PLATFORM -> "waits for " + other + " to leave the platform at " + station;
            case BLOCK -> "waits at " + station + " for " + other + " to clear a block";
            case SINGLE_TRACK -> "waits at " + station + " for " + other + " on the single track";
            case TURNAROUND -> "waits at " + station + " for its vehicle, from " + other;
            case CLOSURE -> "waits at " + station + " for the " + window(step, day);
            case SLOW_ZONE -> "runs slowly to " + station + " in the " + window(step, day);
            case NO_STOP -> "waits at " + station + ", since it may not be kept where it would have to wait further on";
            case NOW -> "was already late at " + station + " when the dispatcher acted";
            case PLAN, RUNNING, DWELL -> "carries its delay on to " + station;
        };
    }

    private static String window(Step step, ServiceDay day) {
        return step.window()
                .map(window ->
                        (window.screening() ? "possible " : "") + window.kind().word() + " of " + window.origin()
                                + (window.untilLifted() ? ", which lasts until lifted; the guess is " : ", until ")
                                + clock(day, window.end()))
                .orElse("hazard");
    }
}
