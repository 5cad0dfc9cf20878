package taihi.formats.table;

import java.math.BigDecimal;
import java.text.Normalizer;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import taihi.railway.geo.LatLon;
import taihi.railway.passenger.DayClock;
import taihi.railway.problem.ErrorCode;
import taihi.railway.problem.Origin;
import taihi.railway.problem.TaihiException;

/** One row of a table, or the properties of one GeoJSON feature. Every error names the file, row and column. */
public final class Row {
    private static final Pattern NUMBER = Pattern.compile("[+-]?(\\d++\\.?\\d*+|\\.\\d+)([eE][+-]?\\d{1,2})?");
    private static final Pattern PEOPLE = Pattern.compile("^約| ?(?:人|名|people|persons)$");
    private static final Pattern SPREADSHEET_ERROR = Pattern.compile("#(N/A|#{2,}|[A-Z/0]{3,7}[!?])");
    private static final Pattern PLAIN_CLOCK = Pattern.compile("\\d{1,2}:\\d\\d(:\\d\\d)?( [AP]M)?");
    private static final Pattern FIRST_DAY = Pattern.compile("(?:1900[-/]0?1[-/]0?1|0?1[/.]0?1[/.]1900)[ t](.*)");
    private static final Pattern CIRCLE = Pattern.compile("[○◯〇◎●]");
    private static final Set<String> MAY_OR_MAY_NOT = Set.of("可", "可能", "不可");
    private static final Set<String> CROSSES = Set.of("×", "✕", "✖");
    private static final int DAY_SECONDS = 86_400;

    private final Header header;
    private final List<String> values;
    private final Origin origin;
    private final Conventions table;
    private final boolean open;

    /** @param open whether the file ends in this row, without a line break */
    Row(Header header, List<String> values, Origin origin, Conventions table, boolean open) {
        this.header = header;
        this.values = values;
        this.origin = origin;
        this.table = table;
        this.open = open;
    }

    public static Row of(Map<String, String> fields, Origin origin) {
        List<String> values = List.copyOf(fields.values());
        return new Row(
                new Header(List.copyOf(fields.keySet()), origin),
                values,
                origin,
                new Conventions(() -> Stream.of(new Line(0, origin.number(), values)), Numerals.Source.TEXT),
                false);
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
        return hasColumn(column)
                && (header.indexOf(column) < values.size() || table.source() == Numerals.Source.WORKBOOK);
    }

    /** Refuses a row with values beyond the last column: an unquoted separator has shifted them. */
    void requireShape() {
        for (int i = header.size(); i < values.size(); i++) {
            if (!values.get(i).isBlank()) {
                throw origin.error("there are " + values.size() + " values under " + header.size()
                        + " column names; a value that holds the separator needs quotes");
            }
        }
    }

    void requireAllValuesIfOpen() {
        if (open && values.size() < header.size()) {
            throw origin.error("the file seems cut off: it ends after " + values.size() + " of this row's "
                    + header.size() + " values; if the row is whole, add a line break after it");
        }
    }

    /** For a value that says all is calm: refuses it where the file ends in it, since it may have lost digits. */
    public void requireEnded(Column column) {
        if (open && header.indexOf(column) == values.size() - 1) {
            throw invalid(column, "ends the file and may be cut off; if it is whole, add a line break after it");
        }
    }

    /** Without blanks at its ends; empty where the column or the value is absent. */
    public String text(Column column) {
        int index = header.indexOf(column);
        if (index < 0 || index >= values.size()) {
            return "";
        }
        String value = values.get(index);
        if (value.length() > Line.LONGEST_VALUE) {
            throw origin.error(column + " is longer than the limit of " + Line.LONGEST_VALUE + " characters");
        }
        return Formulas.unescaped(value.replace('\u00a0', ' ')
                .replace('\u200b', ' ')
                .replace('\ufeff', ' ')
                .strip());
    }

    public String required(Column column) {
        String text = text(column);
        if (text.isEmpty()) {
            throw origin.error(column + " is missing");
        }
        if (text.charAt(0) == '#' && SPREADSHEET_ERROR.matcher(text).matches()) {
            throw invalid(column, "is a spreadsheet's error, not a value");
        }
        return text;
    }

    /** In lower case and plain width, for comparing with keywords. */
    public String word(Column column) {
        return plain(text(column)).toLowerCase(Locale.ROOT);
    }

    /** Takes a decimal comma as well as a point, and marks between thousands. */
    public double number(Column column) {
        return number(column, plain(required(column)), Numerals.Quantity.MEASURE);
    }

    private double number(Column column, String written, Numerals.Quantity quantity) {
        String text = Numerals.plain(column.withoutUnit(written).replace('\u2212', '-'), quantity, table)
                .orElseThrow(() -> invalid(
                        column,
                        written.contains(",")
                                ? "may have a decimal comma or one for thousands; write it with a point, or with neither"
                                : "may have a point for thousands; write it without, or with fewer decimals"));
        if (!NUMBER.matcher(text).matches()) {
            throw invalid(
                    column, text.endsWith("%") ? "is a percentage; write it as a plain number" : "is not a number");
        }
        return Double.parseDouble(text);
    }

    public double number(Column column, long least, long most) {
        return within(column, number(column), least, most);
    }

    private double within(Column column, double value, long least, long most) {
        if (value < least || value > most) {
            throw invalid(column, "is not from " + least + " to " + most);
        }
        return value;
    }

    /** A number of people, which lists often write with its unit. It may be a mean, and so have decimals. */
    public double people(Column column, int most) {
        return within(column, number(column, withoutPeople(column), Numerals.Quantity.PEOPLE), 0, most);
    }

    public int wholePeople(Column column, int most) {
        return whole(column, withoutPeople(column), 0, most);
    }

    private String withoutPeople(Column column) {
        return PEOPLE.matcher(plain(required(column))).replaceAll("");
    }

    /** The digits of a code, which a spreadsheet or a program may have taken for a number. Other text is left as it is. */
    public String code(Column column) {
        String text = word(column).matches("\\d{1,3}(,\\d{3})+") ? word(column).replace(",", "") : word(column);
        if (!text.matches("\\d+[.,]0{1,2}|\\d[.,]\\d{1,15}e\\+?\\d{1,2}")) {
            return text;
        }
        BigDecimal number = new BigDecimal(text.replace(',', '.'));
        if (number.scale() < 0) {
            throw invalid(column, "has lost its last digits in a spreadsheet; format the column as text");
        }
        return number.stripTrailingZeros().toPlainString();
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
        return whole(column, required(column), least, most);
    }

    private int whole(Column column, String text, int least, int most) {
        boolean digits = !text.isEmpty() && text.length() < 10 && text.chars().allMatch(c -> c >= '0' && c <= '9');
        double value = digits ? Integer.parseInt(text) : number(column, plain(text), Numerals.Quantity.WHOLE);
        if (value != Math.rint(value) || value < least || value > most) {
            throw invalid(column, "is not a whole number from " + least + " to " + most);
        }
        return (int) value;
    }

    /** False where blank. */
    public boolean flag(Column column) {
        String word = word(column);
        if (NUMBER.matcher(word.replace(',', '.')).matches()) {
            return integer(column, 0, 1) == 1;
        }
        return Keywords.yesOrNo(word).orElseThrow(() -> invalid(column, "is neither 1 nor 0"));
    }

    /** A flag that forbids something. "Not allowed" or a lone cross under it could mean either, and is refused. */
    public boolean prohibition(Column column) {
        if (MAY_OR_MAY_NOT.contains(word(column)) || (CROSSES.contains(word(column)) && !table.has(CIRCLE))) {
            throw invalid(column, "could mean either; write 1 where it is forbidden, and 0 where it is not");
        }
        return flag(column);
    }

    public <E extends Enum<E>> E choice(Column column, Class<E> type) {
        return choice(column, required(column), type);
    }

    /** One or more, with a bar between them. */
    public <E extends Enum<E>> Set<E> choices(Column column, Class<E> type) {
        Set<E> chosen = EnumSet.noneOf(type);
        for (String text : plain(required(column)).split("\\|", -1)) {
            chosen.add(choice(column, text.strip(), type));
        }
        return chosen;
    }

    private <E extends Enum<E>> E choice(Column column, String text, Class<E> type) {
        List<E> choices = List.copyOf(EnumSet.allOf(type));
        List<String> keywords = choices.stream()
                .map(each -> each.name().toLowerCase(Locale.ROOT))
                .toList();
        return choices.get(keywords.indexOf(keyword(column, text, keywords)));
    }

    public String keyword(Column column, List<String> keywords) {
        return keyword(column, required(column), keywords);
    }

    private String keyword(Column column, String text, List<String> keywords) {
        return keywords.stream()
                .filter(keyword -> keyword.equals(text) || Keywords.means(text, keyword))
                .findFirst()
                .orElseThrow(() -> invalid(column, "is not one of " + String.join(", ", keywords)));
    }

    public Instant time(Column column, LocalZone zone) {
        return dated(column, text -> zone.place(DateText.dateAndTime(text, this::dateOrder)));
    }

    public LocalDate date(Column column) {
        return dated(column, text -> DateText.date(text, this::dateOrder));
    }

    private DateOrder dateOrder() {
        return table.dates().decide();
    }

    private <T> T dated(Column column, Function<String, T> reader) {
        try {
            return reader.apply(required(column));
        } catch (DateTimeException e) {
            throw invalid(column, String.valueOf(e.getMessage()));
        }
    }

    /** Seconds of a service day, which goes on past 24:00. */
    public int clock(Column column) {
        String text = plain(required(column)).toLowerCase(Locale.ROOT);
        // A spreadsheet shows 25:10 as ten past one on its first day. Some programs put that date before every time.
        Matcher firstDay = FIRST_DAY.matcher(text);
        boolean nextDay = firstDay.matches();
        if (nextDay ? !table.has(PLAIN_CLOCK) : DayClock.parse(text).isEmpty() && DateText.hasDate(text)) {
            throw invalid(
                    column,
                    "has a date, perhaps from a spreadsheet; write a clock time such as 08:05 or 25:10, formatted as [h]:mm");
        }
        return DayClock.parse(nextDay ? firstDay.group(1) : text)
                        .orElseThrow(() -> invalid(column, "is not a clock time such as 08:05 or 25:10:00"))
                + (nextDay ? DAY_SECONDS : 0);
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
