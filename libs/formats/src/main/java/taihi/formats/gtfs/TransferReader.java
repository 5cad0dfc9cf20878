package taihi.formats.gtfs;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import taihi.formats.file.FileSet;
import taihi.formats.file.InputFile;
import taihi.formats.table.Column;
import taihi.formats.table.Row;
import taihi.formats.table.Table;
import taihi.railway.passenger.TransferRule;
import taihi.railway.problem.Findings;
import taihi.railway.problem.Origin;

/** Reads transfers.txt. A bad row is left out with a finding. */
public final class TransferReader {
    private static final Column FROM_STOP = new Column("from_stop_id");
    private static final Column TO_STOP = new Column("to_stop_id");
    private static final Column TYPE = new Column("transfer_type");
    private static final Column LEAST_TIME = new Column("min_transfer_time");
    private static final List<Column> NARROWING = Stream.of(
                    "from_route_id", "to_route_id", "from_trip_id", "to_trip_id")
            .map(Column::new)
            .toList();

    private TransferReader() {}

    /** @param gtfs a zip or a folder, which need not have the file */
    public static List<TransferRule> read(Path gtfs, Findings findings) {
        return read(new FileSet(gtfs), findings);
    }

    static List<TransferRule> read(FileSet files, Findings findings) {
        return files.find("transfers.txt").map(file -> read(file, findings)).orElse(List.of());
    }

    static List<TransferRule> read(InputFile file, Findings findings) {
        List<TransferRule> rules = new ArrayList<>();
        List<Origin> narrow = new ArrayList<>();
        Table table = new Table(file);
        if (table.hasText()) {
            table.read(
                    List.of(TYPE),
                    row -> {
                        if (NARROWING.stream().anyMatch(row::has)) {
                            narrow.add(row.origin());
                        } else {
                            rules.add(rule(row));
                        }
                    },
                    Table.leaveOut(findings, "transfer"));
        }
        if (!narrow.isEmpty()) {
            findings.add(
                    narrow.get(0),
                    "rules for particular routes or trips are not applied (" + narrow.size() + " such rows)");
        }
        return rules;
    }

    private static TransferRule rule(Row row) {
        TransferRule.Type type = switch (row.has(TYPE) ? row.integer(TYPE, 0, 3) : 0) {
            case 1 -> TransferRule.Type.TIMED;
            case 3 -> TransferRule.Type.FORBIDDEN;
            default -> row.has(LEAST_TIME) ? TransferRule.Type.LEAST_TIME : TransferRule.Type.RECOMMENDED;
        };
        int seconds = type == TransferRule.Type.LEAST_TIME ? row.integer(LEAST_TIME, 0, 86_400) : 0;
        return new TransferRule(row.required(FROM_STOP), row.required(TO_STOP), type, seconds);
    }
}
