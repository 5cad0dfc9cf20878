package taihi.formats.svg;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** A plain drawing of lines, boxes and text. */
public final class Svg {
    /** Where a text lies beside its point. */
    public enum Anchor {
        START,
        MIDDLE,
        END
    }

    /** @param dashes a dash pattern such as "6 3", or "none" */
    public record Pen(String colour, double width, String dashes) {
        public static Pen thin(String colour) {
            return new Pen(colour, 1, "none");
        }
    }

    public record Spot(double x, double y) {}

    private final SvgText svg = new SvgText();

    public Svg(int width, int height, String title) {
        svg.open(
                        "svg",
                        "xmlns",
                        "http://www.w3.org/2000/svg",
                        "viewBox",
                        "0 0 " + width + " " + height,
                        "font-family",
                        "sans-serif",
                        "font-size",
                        13,
                        "role",
                        "img")
                .element("title", title);
        box(0, 0, width, height, "white");
    }

    public void text(double x, double y, Anchor anchor, String colour, String text) {
        svg.element(
                "text", text, "x", x, "y", y, "text-anchor", anchor.name().toLowerCase(Locale.ROOT), "fill", colour);
    }

    public void box(double x, double y, double width, double height, String colour) {
        svg.element("rect", "", "x", x, "y", y, "width", width, "height", height, "fill", colour);
    }

    public void line(double x1, double y1, double x2, double y2, Pen pen) {
        line(List.of(new Spot(x1, y1), new Spot(x2, y2)), pen);
    }

    public void line(List<Spot> spots, Pen pen) {
        svg.element(
                "path",
                "",
                "d",
                path(spots),
                "fill",
                "none",
                "stroke",
                pen.colour,
                "stroke-width",
                pen.width,
                "stroke-dasharray",
                pen.dashes);
    }

    public void shape(List<Spot> outline, String colour) {
        svg.element("path", "", "d", path(outline) + "Z", "fill", colour);
    }

    /** May be called once. */
    public String finish() {
        return svg.close("svg").toString();
    }

    private static String path(List<Spot> spots) {
        return spots.stream()
                .map(spot -> SvgText.number(spot.x) + " " + SvgText.number(spot.y))
                .collect(Collectors.joining("L", "M", ""));
    }
}
