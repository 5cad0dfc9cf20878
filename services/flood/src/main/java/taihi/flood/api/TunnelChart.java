package taihi.flood.api;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import taihi.flood.engine.retreat.Escapes;
import taihi.flood.engine.water.Flooding;
import taihi.flood.engine.water.Routing;
import taihi.flood.v1.PlanTunnelResponse;
import taihi.flood.v1.SweepStretch;
import taihi.flood.v1.TrainRetreat;
import taihi.flood.v1.TunnelClosure;
import taihi.flood.v1.TunnelSweep;
import taihi.formats.svg.Svg;
import taihi.formats.svg.Svg.Anchor;
import taihi.formats.svg.Svg.Pen;
import taihi.formats.svg.Svg.Spot;
import taihi.formats.svg.SvgText;
import taihi.platform.wire.Values;
import taihi.railway.tunnel.Profile;

/** Draws a tunnel's profile with its water, closures, refuges and trains, and under it any sweep. */
final class TunnelChart {
    private static final int WIDTH = 960;
    private static final int LEFT = 80;
    private static final int RIGHT = 930;
    private static final int TOP = 110;
    private static final int BOTTOM = 300;
    private static final int TIMES_TOP = 350;
    private static final int TIMES_BOTTOM = 430;
    private static final int SWEEP_TOP = 490;
    private static final int SWEEP_HEIGHT = 176;
    private static final int FONT_SIZE = 13;
    private static final String INK = "#30363d";
    private static final String FAINT = "#d8dee4";
    private static final String WATER = "#80ccff";
    private static final String CLOSED = "#cf222e";
    private static final String SPAN = "#bc6c00";
    private static final String REFUGE = "#1a7f37";
    private static final String NEAREST = "#e6f4ea";
    private static final String FARTHER = "#f2b544";
    private static final String TRAPPED = "#8c1018";

    private final Profile profile;
    private final Flooding flooding;
    private final PlanTunnelResponse answer;
    private final Svg svg;
    private final double lowest;
    private final double highest;

    TunnelChart(Escapes escapes, PlanTunnelResponse answer) {
        profile = escapes.profile();
        flooding = escapes.flooding();
        this.answer = answer;
        svg = new Svg(
                WIDTH,
                answer.hasSweep() ? SWEEP_TOP + SWEEP_HEIGHT + 40 : TIMES_BOTTOM + 20,
                "The tunnel's profile, water and trains");
        lowest = profile.points().stream()
                .mapToDouble(Profile.Point::elevationMetres)
                .min()
                .orElseThrow();
        highest = DoubleStream.concat(
                        profile.points().stream().mapToDouble(Profile.Point::elevationMetres),
                        peaks().stream().mapToDouble(this::level))
                .reduce(lowest + 1, Math::max);
    }

    String svg() {
        key(20, List.of("deepest water", "rails under", "span closed", "refuge"), List.of(WATER, CLOSED, SPAN, REFUGE));
        axes();
        water();
        track(profile.startMetres() / 1000, profile.endMetres() / 1000, new Pen(INK, 1.5, "none"));
        answer.getRefugesList()
                .forEach(refuge -> track(refuge.getFromKm(), refuge.getToKm(), new Pen(REFUGE, 4, "none")));
        answer.getClosuresList()
                .forEach(closure -> track(closure.getFromKm(), closure.getToKm(), new Pen(CLOSED, 4, "4 2")));
        stations();
        trains();
        times();
        if (answer.hasSweep()) {
            sweep(answer.getSweep());
        }
        return svg.finish();
    }

    private void key(int y, List<String> names, List<String> colours) {
        for (int i = 0; i < names.size(); i++) {
            svg.box(LEFT + 160 * i, y - 10, 22, 10, colours.get(i));
            svg.text(LEFT + 160 * i + 28, y, Anchor.START, INK, names.get(i));
        }
    }

    private void axes() {
        ticks(lowest, highest, 5).forEach(metres -> {
            svg.line(LEFT, y(metres), RIGHT, y(metres), Pen.thin(FAINT));
            svg.text(LEFT - 8, y(metres) + 4, Anchor.END, INK, Values.plain(metres) + " m");
        });
        ticks(profile.startMetres() / 1000, profile.endMetres() / 1000, 12).forEach(km -> {
            svg.line(x(km), BOTTOM + 4, x(km), BOTTOM + 9, Pen.thin(INK));
            svg.text(x(km), BOTTOM + 23, Anchor.MIDDLE, INK, Values.plain(km));
        });
        svg.text(LEFT - 24, BOTTOM + 23, Anchor.END, INK, "km");
    }

    /** Round numbers, at most about so many. */
    private static DoubleStream ticks(double from, double to, int most) {
        double power = Math.pow(10, Math.floor(Math.log10((to - from) / most)));
        double step = DoubleStream.of(1, 2, 5, 10)
                .map(each -> each * power)
                .filter(each -> (to - from) / each <= most)
                .findFirst()
                .orElse(10 * power);
        return LongStream.rangeClosed((long) Math.ceil(from / step), (long) Math.floor(to / step + 1e-9))
                .mapToDouble(count -> Math.round((double) count * step * 1e6) / 1e6);
    }

    private List<Routing.Peak> peaks() {
        return flooding.routing().map(Routing::peaks).orElse(List.of());
    }

    private static double middle(Routing.Peak peak) {
        return (peak.fromMetres() + peak.toMetres()) / 2;
    }

    private double level(Routing.Peak peak) {
        return profile.elevationAt(middle(peak)) + peak.depthMetres();
    }

    private void water() {
        List<Spot> outline = new ArrayList<>();
        for (Routing.Peak peak : peaks()) {
            outline.add(new Spot(x(middle(peak) / 1000), y(level(peak))));
            outline.add(0, onTrack(middle(peak) / 1000));
        }
        if (!outline.isEmpty()) {
            svg.shape(outline, WATER);
        }
    }

    private void track(double fromKm, double toKm, Pen pen) {
        double least = km(2);
        DoubleStream inner = profile.points().stream()
                .mapToDouble(point -> point.metres() / 1000)
                .filter(km -> km > fromKm && km < toKm);
        svg.line(
                DoubleStream.concat(DoubleStream.of(fromKm, Math.max(toKm, fromKm + least)), inner)
                        .sorted()
                        .mapToObj(this::onTrack)
                        .toList(),
                pen);
    }

    /** Names take turns over three rows, and one that would still cover another is left out. */
    private void stations() {
        double[] taken = {0, 0, 0};
        for (Profile.Point station : profile.stations()) {
            Spot spot = onTrack(station.metres() / 1000);
            double half = SvgText.width(station.station(), FONT_SIZE) / 2;
            double middle = Math.max(half, Math.min(WIDTH - half, spot.x()));
            int row = IntStream.range(0, taken.length)
                    .filter(each -> taken[each] <= middle - half)
                    .findFirst()
                    .orElse(-1);
            svg.line(spot.x(), 80 - 16 * Math.max(0, row), spot.x(), spot.y(), new Pen("#8c959f", 1, "2 3"));
            if (row >= 0) {
                svg.text(middle, 76 - 16 * row, Anchor.MIDDLE, INK, station.station());
                taken[row] = middle + half + 4;
            }
        }
    }

    /** A dot with a line to where the train goes, or a cross where it is trapped. */
    private void trains() {
        double labelled = 0;
        for (TrainRetreat train : answer.getTrainsList().stream()
                .sorted(Comparator.comparingDouble(TrainRetreat::getKm))
                .toList()) {
            Spot spot = above(train.getKm(), 10);
            if (train.hasStandKm()) {
                Spot stand = above(train.getStandKm(), 10);
                svg.line(
                        IntStream.rangeClosed(0, 20)
                                .mapToObj(part ->
                                        above(train.getKm() + (train.getStandKm() - train.getKm()) * part / 20, 10))
                                .toList(),
                        Pen.thin(INK));
                double back = train.getStandKm() > train.getKm() ? -7 : 7;
                svg.shape(
                        List.of(
                                stand,
                                new Spot(stand.x() + back, stand.y() - 4),
                                new Spot(stand.x() + back, stand.y() + 4)),
                        INK);
                svg.box(spot.x() - 4, spot.y() - 4, 8, 8, INK);
            } else {
                svg.line(spot.x() - 5, spot.y() - 5, spot.x() + 5, spot.y() + 5, new Pen(TRAPPED, 2.5, "none"));
                svg.line(spot.x() - 5, spot.y() + 5, spot.x() + 5, spot.y() - 5, new Pen(TRAPPED, 2.5, "none"));
            }
            double half = SvgText.width(train.getTrainId(), FONT_SIZE) / 2;
            if (spot.x() - half > labelled) {
                svg.text(
                        spot.x(), spot.y() - 10, Anchor.MIDDLE, train.hasStandKm() ? INK : TRAPPED, train.getTrainId());
                labelled = spot.x() + half + 2;
            }
        }
    }

    /** When each place closes: the sooner, the higher. */
    private void times() {
        double first = answer.getClosuresList().stream()
                .mapToDouble(each -> each.getAtSeconds() / 60)
                .reduce(0, Math::min);
        double last = answer.getClosuresList().stream()
                .mapToDouble(each -> each.getAtSeconds() / 60)
                .reduce(10, Math::max);
        DoubleUnaryOperator y = minutes -> TIMES_TOP + (TIMES_BOTTOM - TIMES_TOP) * (minutes - first) / (last - first);
        svg.text(
                LEFT,
                TIMES_TOP - 7,
                Anchor.START,
                INK,
                answer.getClosuresCount() == 0 ? "Nothing closes" : "Closes at");
        ticks(first, last, 4).forEach(minutes -> {
            svg.line(LEFT, y.applyAsDouble(minutes), RIGHT, y.applyAsDouble(minutes), Pen.thin(FAINT));
            svg.text(LEFT - 8, y.applyAsDouble(minutes) + 4, Anchor.END, INK, Values.plain(minutes) + " min");
        });
        BiConsumer<TunnelClosure, Pen> draw = (closure, pen) -> {
            double at = y.applyAsDouble(closure.getAtSeconds() / 60);
            svg.line(x(closure.getFromKm()), at, Math.max(x(closure.getFromKm()) + 2, x(closure.getToKm())), at, pen);
        };
        answer.getClosedSpansList().forEach(span -> draw.accept(span, new Pen(SPAN, 1.5, "6 3")));
        answer.getClosuresList().forEach(closure -> draw.accept(closure, new Pen(CLOSED, 3, "none")));
    }

    private void sweep(TunnelSweep sweep) {
        svg.text(
                LEFT,
                SWEEP_TOP - 30,
                Anchor.START,
                INK,
                "A lone train's fate, by where it starts and how late the order comes");
        key(SWEEP_TOP - 10, List.of("nearest refuge", "farther refuge", "trapped"), List.of(NEAREST, FARTHER, TRAPPED));
        List<Double> delays = sweep.getStretchesList().stream()
                .map(SweepStretch::getDelaySeconds)
                .distinct()
                .toList();
        double height = (double) SWEEP_HEIGHT / delays.size();
        double half = (RIGHT - LEFT) / 2.0 / Math.max(1, sweep.getCases() / delays.size() - 1);
        for (SweepStretch stretch : sweep.getStretchesList()) {
            double from = Math.max(LEFT, x(stretch.getFromKm()) - half);
            svg.box(
                    from,
                    SWEEP_TOP + height * delays.indexOf(stretch.getDelaySeconds()),
                    Math.min(RIGHT, x(stretch.getToKm()) + half) - from,
                    height * 0.92,
                    !stretch.hasRefugeKm() ? TRAPPED : stretch.getFarther() ? FARTHER : NEAREST);
        }
        for (int row = 0; row < delays.size(); row += (int) Math.ceil(14 / height)) {
            svg.text(
                    LEFT - 8,
                    SWEEP_TOP + height * (row + 0.5) + 4,
                    Anchor.END,
                    INK,
                    Values.plain(delays.get(row)) + " s");
        }
        if (sweep.hasSignalKm()) {
            double x = x(sweep.getSignalKm());
            svg.line(x, SWEEP_TOP, x, SWEEP_TOP + SWEEP_HEIGHT + 8, new Pen("#0969da", 2, "none"));
            svg.text(
                    x,
                    SWEEP_TOP + SWEEP_HEIGHT + 22,
                    x < WIDTH / 2.0 ? Anchor.START : Anchor.END,
                    "#0969da",
                    "One more signal at km " + Values.plain(sweep.getSignalKm()) + " saves " + sweep.getSavedCases()
                            + " of " + sweep.getTrappedCases() + " trapped cases");
        }
    }

    private Spot onTrack(double km) {
        return above(km, 0);
    }

    private Spot above(double km, int pixels) {
        return new Spot(x(km), y(profile.elevationAt(1000 * km)) - pixels);
    }

    private double x(double km) {
        return LEFT + (km - profile.startMetres() / 1000) / km(1);
    }

    private double km(int pixels) {
        return pixels * (profile.endMetres() - profile.startMetres()) / 1000 / (RIGHT - LEFT);
    }

    private double y(double elevation) {
        return BOTTOM - (BOTTOM - TOP) * (elevation - lowest) / (highest - lowest);
    }
}
