package taihi.formats.street;

import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import taihi.formats.table.Column;
import taihi.formats.table.Row;

/** Reads a number of people, which lists often write with its unit. */
final class Headcount {
    private static final Pattern UNIT = Pattern.compile("^約|\\s*(?:人|名|people|persons)$");

    private Headcount() {}

    static int read(Row row, Column column, int most) {
        Matcher unit = UNIT.matcher(row.word(column));
        Row bare = unit.find() ? Row.of(Map.of(column.toString(), unit.replaceAll("")), row.origin()) : row;
        return bare.integer(column, 0, most);
    }
}
