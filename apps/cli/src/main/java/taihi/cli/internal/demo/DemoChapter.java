package taihi.cli.internal.demo;

import java.time.LocalTime;
import java.util.Locale;
import java.util.stream.Stream;

/** The parts of the demo's day, in order. The replay cuts from the end of one to the start of the next. */
enum DemoChapter {
    WIND("05:48", "06:18", "A gale rises on the river bridge."),
    TORNADO("06:40", "07:00", "A tornado is forecast to cross the western lines."),
    FLOOD("08:00", "08:10", "The river overflows."),
    SUBWAY("08:10", "09:02", "Drains back up at the subway's Market entrance."),
    TYPHOON("13:10", "13:35", "The flood has gone down, and a typhoon is coming.");

    final LocalTime start;
    final LocalTime end;
    final String opening;

    DemoChapter(String start, String end, String opening) {
        this.start = LocalTime.parse(start);
        this.end = LocalTime.parse(end);
        this.opening = opening;
    }

    String word() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** The last that has started by then. */
    static DemoChapter at(LocalTime time) {
        return Stream.of(values())
                .filter(chapter -> !chapter.start.isAfter(time))
                .reduce(WIND, (earlier, later) -> later);
    }

    /** The first time from this one on that is replayed, or else the end of the day's story. */
    static LocalTime replayedFrom(LocalTime time) {
        return Stream.of(values())
                .filter(chapter -> time.isBefore(chapter.end))
                .findFirst()
                .map(chapter -> time.isBefore(chapter.start) ? chapter.start : time)
                .orElse(TYPHOON.end);
    }
}
