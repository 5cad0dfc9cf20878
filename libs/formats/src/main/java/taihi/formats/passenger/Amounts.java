package taihi.formats.passenger;

import java.util.regex.Pattern;
import taihi.formats.table.Column;
import taihi.formats.table.Row;

/** Reads amounts that can run into thousands, which spreadsheets write as "1,200". */
final class Amounts {
    private static final Pattern GROUPED = Pattern.compile("[1-9]\\d{0,2}([, ']\\d{3})+(\\.\\d+)?");

    private Amounts() {}

    static boolean isGrouped(String text) {
        return GROUPED.matcher(text).matches();
    }

    /** From 0 up. A comma before exactly three digits separates thousands; any other is a decimal comma. */
    static double read(Row row, Column column, int most) {
        if (!isGrouped(row.word(column))) {
            return row.number(column, 0, most);
        }
        double value = Double.parseDouble(row.word(column).replaceAll("[, ']", ""));
        if (value > most) {
            throw row.invalid(column, "is not from 0 to " + most);
        }
        return value;
    }
}
