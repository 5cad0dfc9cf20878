package taihi.formats.svg;

/** Builds SVG text. Every value is escaped, so a name from a user's file stays text. */
public final class SvgText {
    private final StringBuilder text = new StringBuilder();

    /** @param attributes names and values in turn; numbers are written to one decimal */
    public SvgText open(String element, Object... attributes) {
        text.append('<').append(element);
        for (int i = 0; i < attributes.length; i += 2) {
            Object value = attributes[i + 1];
            text.append(' ').append(attributes[i]).append("=\"");
            text.append(value instanceof Number number ? number(number.doubleValue()) : escaped(value.toString()))
                    .append('"');
        }
        text.append('>');
        return this;
    }

    public SvgText close(String element) {
        text.append("</").append(element).append(">\n");
        return this;
    }

    public SvgText element(String element, String content, Object... attributes) {
        open(element, attributes);
        text.append(escaped(content));
        return close(element);
    }

    public static String number(double value) {
        return String.valueOf(Math.round(value * 10) / 10.0).replaceFirst("\\.0$", "");
    }

    /** XML cannot hold most control characters at all. */
    private static String escaped(String plain) {
        return plain.replaceAll("[\\p{Cc}\\p{Cs}\\ufffe\\uffff\\u202a-\\u202e\\u2066-\\u2069]", " ")
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;");
    }

    /** A guess at how wide a text is, since no font is at hand. */
    public static double width(String plain, double fontSize) {
        return plain.codePoints().mapToDouble(c -> c >= 0x2e80 ? 1 : 0.62).sum() * fontSize;
    }

    @Override
    public String toString() {
        return text.toString();
    }
}
