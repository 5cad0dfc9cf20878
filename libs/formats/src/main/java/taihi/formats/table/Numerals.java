package taihi.formats.table;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Tells a table's decimal mark from its mark for thousands. "1,200" alone could have either, so the rest decides. */
final class Numerals {
    private static final Pattern EITHER = Pattern.compile("[+-]?[1-9]\\d{0,2}[.,]\\d{3}");
    private static final Pattern DECIMAL = Pattern.compile("[+-]?\\d+[.,]\\d+");
    private static final Pattern GROUPED =
            Pattern.compile("[+-]?[1-9]\\d{0,2}([., '])\\d{3}(?:\\1\\d{3}){0,4}(?:(?!\\1)[.,]\\d+)?");

    private final Supplier<Stream<String>> values;
    private final boolean semicolons;
    private final Map<Character, Boolean> seenAsDecimal = new HashMap<>();

    /** @param semicolons whether they separate the table's values, as they do where decimals have commas */
    Numerals(Supplier<Stream<String>> values, boolean semicolons) {
        this.values = values;
        this.semicolons = semicolons;
    }

    /**
     * The text with a decimal point and no other mark. Empty where nothing says which its comma is.
     *
     * @param whole whether a whole number is wanted
     */
    Optional<String> plain(String text, boolean whole) {
        Matcher grouped = GROUPED.matcher(text);
        if (!grouped.matches()) {
            return Optional.of(text.replace(',', '.'));
        }
        boolean thousands = true;
        if (EITHER.matcher(text).matches()) {
            boolean comma = text.contains(",");
            if (isDecimal(comma ? ',' : '.')) {
                thousands = false;
            } else if (!isDecimal(comma ? '.' : ',')) {
                if (comma && !whole && !semicolons) {
                    return Optional.empty();
                }
                thousands = comma && whole && !(semicolons && text.endsWith("000"));
            }
        }
        return Optional.of((thousands ? text.replace(grouped.group(1), "") : text).replace(',', '.'));
    }

    /** Whether some value of the table has this mark where it can only be a decimal one. */
    private boolean isDecimal(char mark) {
        return seenAsDecimal.computeIfAbsent(
                mark,
                unused -> values.get()
                        .map(String::strip)
                        .anyMatch(value -> value.indexOf(mark) >= 0
                                && DECIMAL.matcher(value).matches()
                                && !EITHER.matcher(value).matches()));
    }
}
