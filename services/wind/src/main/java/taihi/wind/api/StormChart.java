package taihi.wind.api;

import java.time.Instant;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import taihi.formats.svg.Svg;
import taihi.railway.geo.Span;
import taihi.wind.engine.gust.Rule;
import taihi.wind.engine.gust.Watch;
import taihi.wind.engine.study.Comparison;

/** Draws one storm as SVG: the gust, the bound and the limit, and under them when each rule restricts. */
final class StormChart {
    private static final int LEFT = 110;
    private static final int RIGHT = 940;
    private static final int TOP = 64;
    private static final int BOTTOM = 344;
    private static final String GUST = "#30363d";
    private static final String BOUND = "#0969da";
    private static final String LIMIT = "#cf222e";
    private static final String OLD_RULE = "#bc6c00";

    private final Comparison.Storm storm;
    private final Watch watch;
    private final String rule;
    private final ZoneId zone;
    private final long stepMillis;
    private final long first;
    private final long last;
    private final int topMps;
    private final String title;
    private final Svg svg;

    StormChart(Comparison.Storm storm, Watch watch, Rule rule, ZoneId zone) {
        this.storm = storm;
        this.watch = watch;
        this.rule = rule.name().toLowerCase(Locale.ROOT);
        this.zone = zone;
        stepMillis = watch.stepMinutes() * 60_000L;
        first = storm.moments().get(0).endMillis();
        last = storm.moments().get(storm.moments().size() - 1).endMillis() + stepMillis;
        double highest = storm.moments().stream()
                .mapToDouble(each -> Math.max(each.gustMps(), each.boundMps()))
                .max()
                .orElse(0);
        topMps = 5 + 5 * (int) (Math.min(100, Math.max(highest, watch.stopMps())) / 5);
        title = (storm.station() + " " + time(first, "uuuu-MM-dd")).strip() + ": gust, and bound for the next "
                + watch.horizonMinutes() + " minutes";
        svg = new Svg(960, 440, title);
    }

    String svg() {
        svg.text(LEFT, 22, Svg.Anchor.START, GUST, title);
        axes();
        line(LEFT, y(watch.stopMps()), RIGHT, y(watch.stopMps()), LIMIT, "2 3");
        curve(Comparison.Moment::boundMps, BOUND, "6 3");
        curve(Comparison.Moment::gustMps, GUST, "none");
        key(0, "gust", GUST, "none");
        key(1, rule + " bound", BOUND, "6 3");
        key(2, "limit", LIMIT, "2 3");
        bars(376, rule, BOUND, Comparison.Moment::restricted);
        bars(402, "30-minute", OLD_RULE, Comparison.Moment::oldRuleRestricted);
        return svg.finish();
    }

    private void axes() {
        for (int mps = 0; mps <= topMps; mps += topMps > 50 ? 10 : 5) {
            line(LEFT, y(mps), RIGHT, y(mps), "#e3e6ea", "none");
            svg.text(LEFT - 8, y(mps) + 4, Svg.Anchor.END, GUST, mps + " m/s");
        }
        ZonedDateTime hour = Instant.ofEpochMilli(first)
                .atZone(zone)
                .truncatedTo(ChronoUnit.HOURS)
                .plusHours(1);
        for (long millis = hour.toInstant().toEpochMilli(); millis <= last; millis += 3_600_000) {
            line(x(millis), BOTTOM, x(millis), BOTTOM + 4, GUST, "none");
            svg.text(x(millis), BOTTOM + 18, Svg.Anchor.MIDDLE, GUST, time(millis, "HH:mm"));
        }
        svg.text(RIGHT, 434, Svg.Anchor.END, GUST, "Bars show restrictions. Times are " + zone + ".");
    }

    /** The line breaks where steps are missing. */
    private void curve(ToDoubleFunction<Comparison.Moment> value, String colour, String dashes) {
        List<Svg.Spot> spots = new ArrayList<>();
        Svg.Pen pen = new Svg.Pen(colour, 1.5, dashes);
        long before = first;
        for (Comparison.Moment moment : storm.moments()) {
            if (moment.endMillis() > before + stepMillis) {
                svg.line(spots, pen);
                spots.clear();
            }
            spots.add(new Svg.Spot(x(moment.endMillis()), y(value.applyAsDouble(moment))));
            before = moment.endMillis();
        }
        svg.line(spots, pen);
    }

    private void bars(int top, String name, String colour, Predicate<Comparison.Moment> restricted) {
        svg.text(LEFT - 8, top + 12, Svg.Anchor.END, GUST, name);
        List<Span> spans = storm.moments().stream()
                .filter(restricted)
                .map(moment -> new Span(x(moment.endMillis()), x(moment.endMillis() + stepMillis)))
                .toList();
        for (Span span : Span.merged(spans, 0)) {
            svg.box(span.from(), top, span.to() - span.from(), 16, colour);
        }
    }

    private void key(int place, String name, String colour, String dashes) {
        int left = LEFT + 170 * place;
        line(left, 42, left + 28, 42, colour, dashes);
        svg.text(left + 34, 46, Svg.Anchor.START, GUST, name);
    }

    private void line(double x1, double y1, double x2, double y2, String colour, String dashes) {
        svg.line(x1, y1, x2, y2, new Svg.Pen(colour, 1, dashes));
    }

    private double x(long millis) {
        return Math.round(10 * (LEFT + (RIGHT - LEFT) * (double) (millis - first) / (last - first))) / 10.0;
    }

    private double y(double mps) {
        return Math.round(10 * (BOTTOM - (BOTTOM - TOP) * Math.max(0, Math.min(1, mps / topMps)))) / 10.0;
    }

    private String time(long millis, String pattern) {
        return DateTimeFormatter.ofPattern(pattern, Locale.ROOT)
                .format(Instant.ofEpochMilli(millis).atZone(zone));
    }
}
