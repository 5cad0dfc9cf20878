package taihi.formats.street;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Envelope;
import taihi.railway.geo.LatLon;
import taihi.railway.street.Itinerary;

/** The map on a sheet, as SVG: the streets, their water, and the walk with its turns numbered. It holds no user's text. */
final class SheetMap {
    private static final double WIDTH = 760;
    private static final double HEIGHT = 380;
    private static final double BORDER = 30;
    private static final double LEAST_METRES = 250;

    /** Numbers nearer to one another than this would hide each other. */
    private static final double BADGE = 17;

    private final LatLon centre;
    private final double squeeze;
    private final double unitsPerDegree;
    private final StringBuilder svg = new StringBuilder();

    private SheetMap(List<LatLon> path) {
        Envelope box = new Envelope();
        path.forEach(point -> box.expandToInclude(point.lon(), point.lat()));
        centre = new LatLon(box.centre().y, box.centre().x);
        squeeze = Math.max(0.01, Math.cos(Math.toRadians(centre.lat())));
        unitsPerDegree = Math.min(
                (WIDTH - 2 * BORDER) / (box.getWidth() * squeeze),
                (HEIGHT - 2 * BORDER) / Math.max(box.getHeight(), LEAST_METRES / LatLon.METRES_PER_DEGREE));
    }

    static String of(Itinerary walk, Function<Envelope, List<Itinerary.Backdrop>> streets) {
        return walk.path().isEmpty() ? "" : new SheetMap(walk.path()).draw(walk, streets);
    }

    private String draw(Itinerary walk, Function<Envelope, List<Itinerary.Backdrop>> streets) {
        Envelope view = centre.boxWith(centre);
        view.expandBy(WIDTH / 2 / unitsPerDegree / squeeze, HEIGHT / 2 / unitsPerDegree);
        List<Itinerary.Backdrop> backdrop = streets.apply(view);
        add("<svg viewBox='0 0 %.0f %.0f' role='img' aria-label='Map'>", WIDTH, HEIGHT);
        lines("wet", backdrop.stream().filter(Itinerary.Backdrop::wet).map(line -> List.of(line.from(), line.to())));
        lines("street", backdrop.stream().filter(line -> !line.wet()).map(line -> List.of(line.from(), line.to())));
        lines("walk", Stream.of(walk.path()));
        List<LatLon> shown = new ArrayList<>();
        if (walk.steps().size() > 1) {
            badge(walk.path().get(walk.path().size() - 1), "★", "end", shown);
        }
        badge(walk.path().get(0), "1", "end", shown);
        for (int i = 1; i < walk.steps().size() - 1; i++) {
            LatLon point = walk.steps().get(i).point();
            if (shown.stream().allMatch(other -> Math.hypot(x(other) - x(point), y(other) - y(point)) >= BADGE)) {
                badge(point, String.valueOf(i + 1), "turn", shown);
            }
        }
        double unitsPerMetre = unitsPerDegree / LatLon.METRES_PER_DEGREE;
        double metres = Math.pow(10, Math.floor(Math.log10(WIDTH / 3 / unitsPerMetre)));
        add(
                "<path class='scale' d='M12 %.0fv6h%.1fv-6'/><text x='16' y='%.0f'>%.0f m</text>",
                HEIGHT - 16, metres * unitsPerMetre, HEIGHT - 20, metres);
        add("<text x='%.0f' y='20'>↑ N 北</text></svg>", WIDTH - 56);
        return svg.toString();
    }

    private void lines(String style, Stream<List<LatLon>> lines) {
        add("<path class='%s' d='", style);
        lines.forEach(line -> {
            for (int i = 0; i < line.size(); i++) {
                svg.append(i == 0 ? 'M' : 'L')
                        .append(Math.round(x(line.get(i))))
                        .append(' ')
                        .append(Math.round(y(line.get(i))));
            }
        });
        add("'/>");
    }

    private void badge(LatLon point, String label, String style, List<LatLon> shown) {
        add(
                "<g class='%s' transform='translate(%.0f %.0f)'><circle r='9'/><text y='4'>%s</text></g>",
                style, x(point), y(point), label);
        shown.add(point);
    }

    private double x(LatLon point) {
        return WIDTH / 2 + (point.lon() - centre.lon()) * squeeze * unitsPerDegree;
    }

    private double y(LatLon point) {
        return HEIGHT / 2 - (point.lat() - centre.lat()) * unitsPerDegree;
    }

    @SuppressWarnings("AnnotateFormatMethod")
    private void add(String format, Object... values) {
        svg.append(String.format(Locale.ROOT, format, values));
    }
}
