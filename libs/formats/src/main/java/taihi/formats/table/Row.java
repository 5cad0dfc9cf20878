package taihi.formats.table;

import java.text.Normalizer;
import java.time.DateTimeException;
import java.time.Instant;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.regex.Pattern;
import taihi.railway.geo.LatLon;
import taihi.railway.problem.ErrorCode;
import taihi.railway.problem.Origin;
import taihi.railway.problem.TaihiException;

/** One row of a table, or the properties of one GeoJSON feature. Every error names the file, row and column. */
public final class Row {
    private static final Pattern NUMBER = Pattern.compile("[+-]?(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d{1,2})?");
    private static final Set<String> YES = Set.of("true", "yes", "y", "○", "◯", "〇", "◎", "●", "可", "有");
    private static final Set<String> NO = Set.of("", "false", "no", "n", "×", "✕", "-", "不可", "無");

    private final Header header;
    private final List<String> values;
    private final Origin origin;
    private final Numerals numerals;

    Row(Header header, List<String> values, Origin origin, Numerals numerals) {
        this.numerals = numerals;
        this.header = header;
        this.values = values;
        this.origin = origin;
    }

    public static Row of(Map<String, String> fields, Origin origin) {
        return new Row(
                new Header(List.copyOf(fields.keySet()), origin),
                List.copyOf(fields.values()),
                origin,
                new Numerals(fields.values()::stream, false));
    }

    public Origin origin() {
        return origin;
    }

    public boolean hasColumn(Column column) {
        return header.indexOf(column) >= 0;
    }

    public boolean has(Column column) {
        return !text(column).isEmpty();
    }

    /** False where the row ends before the column. */
    public boolean reaches(Column column) {
        return hasColumn(column) && header.indexOf(column) < values.size();
    }

    /** Refuses a row with values beyond the last column: an unquoted separator has shifted them. */
    public void requireShape() {
        for (int i = header.size(); i < values.size(); i++) {
            if (!values.get(i).isBlank()) {
                throw origin.error("there are " + values.size() + " values under " + header.size()
                        + " column names; a value that holds the separator needs quotes");
            }
        }
    }

    /** Without blanks at its ends; empty where the column or the value is absent. */
    public String text(Column column) {
        int index = header.indexOf(column);
        return index < 0 || index >= values.size()
                ? ""
                : values.get(index).replace('\u00a0', ' ').strip();
    }

    public String required(Column column) {
        String text = text(column);
        if (text.isEmpty()) {
            throw origin.error(column + " is missing");
        }
        return text;
    }

    /** In lower case and plain width, for comparing with keywords. */
    public String word(Column column) {
        return plain(text(column)).toLowerCase(Locale.ROOT);
    }

    /** Takes a decimal comma as well as a point, and marks between thousands. */
    public double number(Column column) {
        return number(column, false);
    }

    private double number(Column column, boolean whole) {
        String text = numerals.plain(plain(required(column)).replace('\u2212', '-'), whole)
                .orElseThrow(() -> invalid(
                        column,
                        "may have a decimal comma or one for thousands; write it with a point, or with neither"));
        if (!NUMBER.matcher(text).matches()) {
            throw invalid(column, "is not a number");
        }
        return Double.parseDouble(text);
    }

    public double number(Column column, long least, long most) {
        double value = number(column);
        if (value < least || value > most) {
            throw invalid(column, "is not from " + least + " to " + most);
        }
        return value;
    }

    /** Empty where blank. */
    public OptionalDouble optionalNumber(Column column, long least, long most) {
        return has(column) ? OptionalDouble.of(number(column, least, most)) : OptionalDouble.empty();
    }

    /** Refuses the table at this row once it has too many things. */
    public void requireWithin(int count, int most, String things) {
        if (count > most) {
            throw new TaihiException(ErrorCode.TOO_LARGE, origin + ": more " + things + " than the limit of " + most);
        }
    }

    public int integer(Column column, int least, int most) {
        String text = required(column);
        boolean digits = text.length() < 10 && text.chars().allMatch(c -> c >= '0' && c <= '9');
        double value = digits ? Integer.parseInt(text) : number(column, true);
        if (value != Math.rint(value) || value < least || value > most) {
            throw invalid(column, "is not a whole number from " + least + " to " + most);
        }
        return (int) value;
    }

    /** False where blank. */
    public boolean flag(Column column) {
        String word = word(column);
        if (NUMBER.matcher(word).matches()) {
            return integer(column, 0, 1) == 1;
        }
        if (!YES.contains(word) && !NO.contains(word)) {
            throw invalid(column, "is neither 1 nor 0");
        }
        return YES.contains(word);
    }

    public <E extends Enum<E>> E choice(Column column, Class<E> type) {
        required(column);
        Map<String, E> words = new LinkedHashMap<>();
        EnumSet.allOf(type).forEach(each -> words.put(each.name().toLowerCase(Locale.ROOT), each));
        E chosen = words.get(word(column));
        if (chosen == null) {
            throw invalid(column, "is not one of " + String.join(", ", words.keySet()));
        }
        return chosen;
    }

    public Instant time(Column column, LocalZone zone) {
        try {
            return zone.parse(required(column));
        } catch (DateTimeException e) {
            throw invalid(column, String.valueOf(e.getMessage()));
        }
    }

    public LatLon point(Column lat, Column lon) {
        return Coordinates.checked(number(lat), number(lon), origin);
    }

    public TaihiException invalid(Column column, String cause) {
        String text = text(column);
        String shown = text.length() > 60 ? text.substring(0, 60) + "..." : text;
        return origin.error(column + " \"" + shown.replaceAll("\\p{Cntrl}", " ") + "\" " + cause);
    }

    private static String plain(String text) {
        return Normalizer.normalize(text, Normalizer.Form.NFKC);
    }
}
