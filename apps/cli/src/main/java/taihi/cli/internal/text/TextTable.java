package taihi.cli.internal.text;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import taihi.common.v1.Notice;

/** A table for a terminal. A column that is empty throughout is left out. */
public final class TextTable {
    private final List<String> header;
    private final List<List<String>> rows = new ArrayList<>();

    public TextTable(String... header) {
        this.header = List.of(header);
    }

    /** Names come from users' files, and must not be able to move the cursor or turn the line round. */
    public static String printable(String text) {
        return text.replaceAll("[\\p{Cc}\\u202a-\\u202e\\u2066-\\u2069]", " ");
    }

    /** ACTION_STOP_AT_STATION as "stop at station". */
    public static String words(Enum<?> value) {
        String name = value.name();
        return name.substring(name.indexOf('_') + 1).replace('_', ' ').toLowerCase(Locale.ROOT);
    }

    public static void printNotices(Collection<Notice> notices, PrintWriter out) {
        notices.forEach(notice -> out.println("Note: " + printable(notice.getMessage())));
    }

    public TextTable row(String... cells) {
        rows.add(Stream.of(cells).map(TextTable::printable).toList());
        return this;
    }

    public void print(PrintWriter out) {
        if (rows.isEmpty()) {
            return;
        }
        int[] widths = new int[header.size()];
        for (int column = 0; column < widths.length; column++) {
            for (List<String> row : rows) {
                widths[column] = Math.max(widths[column], width(row.get(column)));
            }
            widths[column] = widths[column] == 0
                    ? 0
                    : Math.max(widths[column], header.get(column).length()) + 2;
        }
        Stream.concat(Stream.of(header), rows.stream()).forEach(row -> {
            StringBuilder line = new StringBuilder();
            for (int column = 0; column < widths.length; column++) {
                if (widths[column] > 0) {
                    line.append(row.get(column)).append(" ".repeat(widths[column] - width(row.get(column))));
                }
            }
            out.println(line.toString().stripTrailing());
        });
    }

    /** Japanese characters take two cells, but for the half-width kana. */
    private static int width(String text) {
        return text.codePoints()
                .map(c -> c >= 0x2e80 && (c < 0xff61 || c > 0xff9f) ? 2 : 1)
                .sum();
    }
}
