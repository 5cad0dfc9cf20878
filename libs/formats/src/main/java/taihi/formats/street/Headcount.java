package taihi.formats.street;

import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import taihi.formats.table.Column;
import taihi.formats.table.Row;

/** Reads a number of people. It is whole, so a comma or a point before three digits can only mark thousands. */
final class Headcount {
    private static final Pattern COUNT =
            Pattern.compile("約?(?:(\\d{1,3}(?:[,.' ]\\d{3}){1,2})|(\\d{1,9})(?:[.,]0{1,2})?) ?(?:人|名|people|persons)?");

    private Headcount() {}

    static int read(Row row, Column column, int most) {
        row.required(column);
        Matcher count = COUNT.matcher(row.word(column));
        if (count.matches()) {
            int people = Integer.parseInt(
                    Objects.requireNonNullElse(count.group(1), count.group(2)).replaceAll("\\D", ""));
            if (people <= most) {
                return people;
            }
        }
        throw row.invalid(column, "is not a whole number from 0 to " + most);
    }
}
