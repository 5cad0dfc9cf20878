package taihi.formats.table;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import taihi.formats.file.InputFile;
import taihi.railway.problem.Findings;
import taihi.railway.problem.Origin;
import taihi.railway.problem.TaihiException;

/** The one reader of tables. It finds the separator and the header, under any title rows, and skips empty rows. */
public final class Table {
    private static final String SEPARATORS = ",;\t|";
    private static final int MOST_TITLE_ROWS = 20;
    private static final int OPENING_ROWS = 100;
    private static final int VALUES_OF_NO_TITLE = 4;

    private record Layout(char separator, long headerLine, Header header, List<Column> missing) {}

    private final InputFile file;
    private final String text;

    public Table(InputFile file) {
        this.file = file;
        text = file.text();
    }

    /** Empty for a file that is plainly something else, for telling formats apart. */
    public static Optional<Table> ifText(InputFile file) {
        if (file.opening().matches("(?s)([<{\\[]|ncols|nrows|[xy]ll|ii[*+]|mm[*+]).*")) {
            return Optional.empty();
        }
        try {
            return Optional.of(new Table(file));
        } catch (TaihiException notText) {
            return Optional.empty();
        }
    }

    /** For {@link #read(List, Consumer, BiConsumer)}: notes each bad row as a {@code thing} left out. */
    public static BiConsumer<Row, TaihiException> leaveOut(Findings findings, String thing) {
        return (row, error) -> findings.add(error, thing + " left out");
    }

    public boolean hasText() {
        return !text.isBlank();
    }

    public boolean hasColumns(List<Column> columns) {
        return layout(columns).filter(layout -> layout.missing.isEmpty()).isPresent();
    }

    /** Reads every row, and stops at the first that is bad. */
    public void read(List<Column> required, Consumer<Row> action) {
        read(required, action, (row, error) -> {
            throw error;
        });
    }

    /** Reads every row, and hands those that are bad to {@code onBadRow}. A bad table is still an error. */
    public void read(List<Column> required, Consumer<Row> action, BiConsumer<Row, TaihiException> onBadRow) {
        Layout layout = layout(required).orElseThrow(() -> file.origin().error("the file is empty"));
        if (!layout.missing.isEmpty()) {
            throw file.origin()
                    .error("no header row has the columns " + names(required) + "; missing: " + names(layout.missing));
        }
        read(layout, record -> isTitleOrHeader(record, layout), layout.headerLine, action, onBadRow);
    }

    /** The first rows as each separator would split them, for a reader that must work out the header itself. */
    public List<List<Line>> openings() {
        List<List<Line>> openings = new ArrayList<>();
        for (int i = 0; i < SEPARATORS.length(); i++) {
            openings.add(opening(SEPARATORS.charAt(i), OPENING_ROWS));
        }
        return openings;
    }

    /** Reads every row but those numbered in {@code heading}, with a header chosen from {@link #openings()}. */
    public void read(Line header, Set<Long> heading, Consumer<Row> action, BiConsumer<Row, TaihiException> onBadRow) {
        Layout layout =
                new Layout(header.separator(), header.number(), new Header(header.values(), file.origin()), List.of());
        read(layout, record -> heading.contains(record.getStartingLineNumber()), 0, action, onBadRow);
    }

    private void read(
            Layout layout,
            Predicate<CsvRecord> skipped,
            long firstDataLine,
            Consumer<Row> action,
            BiConsumer<Row, TaihiException> onBadRow) {
        Numerals numerals = new Numerals(
                () -> records(layout.separator).stream().flatMap(record -> record.getFields().stream()),
                layout.separator == ';');
        boolean quoted = text.indexOf('"') >= 0;
        long line = 0;
        try {
            for (CsvRecord record : records(layout.separator)) {
                line = record.getStartingLineNumber();
                if (quoted && line >= layout.headerLine) {
                    refuseRunawayQuote(record, layout);
                }
                if (values(record) == 0 || skipped.test(record)) {
                    continue;
                }
                Row row = new Row(layout.header, record.getFields(), Origin.row(file.name(), line), numerals);
                try {
                    if (line < firstDataLine) {
                        throw row.origin()
                                .error("this stands above the header but looks like data; was the table sorted?");
                    }
                    row.requireShape();
                    action.accept(row);
                } catch (TaihiException e) {
                    onBadRow.accept(row, e);
                }
            }
        } catch (CsvParseException e) {
            throw Origin.row(file.name(), line + 1).error("a quote is misplaced, or the row is too long");
        }
    }

    private static boolean isTitleOrHeader(CsvRecord record, Layout layout) {
        long line = record.getStartingLineNumber();
        return line == layout.headerLine || (line < layout.headerLine && values(record) < VALUES_OF_NO_TITLE);
    }

    private static int values(CsvRecord record) {
        int values = 0;
        for (int i = 0; i < record.getFieldCount(); i++) {
            values += record.getField(i).isBlank() ? 0 : 1;
        }
        return values;
    }

    /** A quote that is never closed would swallow the rows after it without a word. */
    private void refuseRunawayQuote(CsvRecord record, Layout layout) {
        for (String field : record.getFields()) {
            boolean broken = field.indexOf('\n') >= 0 || field.indexOf('\r') >= 0;
            if (broken
                    && field.lines()
                            .skip(1)
                            .anyMatch(rest -> rest.chars()
                                            .filter(c -> c == layout.separator)
                                            .count()
                                    >= Math.max(1, layout.header.size() / 2))) {
                throw Origin.row(file.name(), record.getStartingLineNumber())
                        .error("a quote is not closed, so the value runs on into the next rows");
            }
        }
    }

    /** The separator and row that give the most of the wanted columns. */
    private Optional<Layout> layout(List<Column> wanted) {
        List<Layout> candidates = new ArrayList<>();
        for (int i = 0; i < SEPARATORS.length(); i++) {
            for (Line line : opening(SEPARATORS.charAt(i), MOST_TITLE_ROWS)) {
                Header header = new Header(line.values(), file.origin());
                List<Column> missing =
                        wanted.stream().filter(column -> !header.has(column)).toList();
                candidates.add(new Layout(line.separator(), line.number(), header, missing));
            }
        }
        return candidates.stream().min(Comparator.comparingInt(layout -> layout.missing.size()));
    }

    private List<Line> opening(char separator, int mostRows) {
        List<Line> lines = new ArrayList<>();
        Iterator<CsvRecord> records = records(separator).iterator();
        try {
            while (lines.size() < mostRows && records.hasNext()) {
                CsvRecord record = records.next();
                lines.add(new Line(record.getStartingLineNumber(), separator, record.getFields()));
            }
        } catch (CsvParseException e) {
            // Not this separator, or a damaged row, which the reading proper reports.
        }
        return lines;
    }

    private CsvReader<CsvRecord> records(char separator) {
        return CsvReader.builder()
                .fieldSeparator(separator)
                .allowExtraFields(true)
                .allowMissingFields(true)
                .trimWhitespacesAroundQuotes(true)
                .ofCsvRecord(new StringReader(text));
    }

    private static String names(List<Column> columns) {
        return columns.stream().map(Column::toString).collect(Collectors.joining(", "));
    }
}
