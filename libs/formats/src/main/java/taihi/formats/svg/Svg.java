package taihi.formats.svg;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** A drawing in SVG. Whatever is given as text stays text. */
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

    private final StringBuilder svg = new StringBuilder();

    public Svg(int width, int height, String title) {
        svg.append("<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 " + width + " " + height
                + "' font-family='sans-serif' font-size='13' role='img'>\n<title>" + escape(title) + "</title>\n");
        box(0, 0, width, height, "white");
    }

    public void text(double x, double y, Anchor anchor, String colour, String text) {
        svg.append("<text x='" + round(x) + "' y='" + round(y) + "' text-anchor='"
                + anchor.name().toLowerCase(Locale.ROOT) + "' fill='" + colour + "'>" + escape(text) + "</text>\n");
    }

    public void box(double x, double y, double width, double height, String colour) {
        svg.append("<rect x='" + round(x) + "' y='" + round(y) + "' width='" + round(width) + "' height='"
                + round(height) + "' fill='" + colour + "'/>\n");
    }

    public void line(double x1, double y1, double x2, double y2, Pen pen) {
        line(List.of(new Spot(x1, y1), new Spot(x2, y2)), pen);
    }

    public void line(List<Spot> spots, Pen pen) {
        svg.append("<path d='" + path(spots) + "' fill='none' stroke='" + pen.colour + "' stroke-width='"
                + round(pen.width) + "' stroke-dasharray='" + pen.dashes + "'/>\n");
    }

    public void shape(List<Spot> outline, String colour) {
        svg.append("<path d='" + path(outline) + "Z' fill='" + colour + "'/>\n");
    }

    public String finish() {
        return svg + "</svg>\n";
    }

    private static String path(List<Spot> spots) {
        return spots.stream()
                .map(spot -> round(spot.x) + " " + round(spot.y))
                .collect(Collectors.joining("L", "M", ""));
    }

    private static String round(double value) {
        long tenths = Math.round(10 * value);
        return tenths % 10 == 0 ? String.valueOf(tenths / 10) : String.valueOf(tenths / 10.0);
    }

    private static String escape(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replaceAll("[\\p{Cc}\\ufffe\\uffff]", " ");
    }
}
