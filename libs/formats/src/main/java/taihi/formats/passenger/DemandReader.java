package taihi.formats.passenger;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import taihi.formats.file.InputFile;
import taihi.formats.table.Column;
import taihi.formats.table.Row;
import taihi.formats.table.Table;
import taihi.railway.passenger.DayClock;
import taihi.railway.passenger.Group;

/** Reads a demand table. A bad row is an error, since to leave it out would make its passengers vanish. */
public final class DemandReader {
    private static final Column GROUP_ID = new Column("group_id");
    private static final Column ORIGIN = new Column("origin");
    private static final Column DESTINATION = new Column("destination");
    private static final Column START = new Column("start");
    private static final Column END = new Column("end");
    private static final Column PASSENGERS = new Column("passengers");
    private static final Column ALTERNATIVES = new Column("alternatives");

    public static final List<Column> COLUMNS = List.of(GROUP_ID, ORIGIN, DESTINATION, START, PASSENGERS);

    private static final int MOST_GROUPS = 2_000_000;
    private static final int MOST_IN_GROUP = 10_000_000;
    private static final Pattern COST = Pattern.compile("\\d{1,9}(\\.\\d{1,9})?");
    private static final Pattern MAYBE_THOUSANDS = Pattern.compile("[1-9]\\d{0,2}\\.\\d{3}");

    private DemandReader() {}

    public static List<Group> read(InputFile file) {
        Map<String, Group> groups = new LinkedHashMap<>();
        Map<Boolean, Row> fractions = new HashMap<>();
        new Table(file).read(COLUMNS, row -> {
            Group group = group(row);
            if (groups.putIfAbsent(group.id(), group) != null) {
                throw row.invalid(GROUP_ID, "is listed twice");
            }
            row.requireWithin(groups.size(), MOST_GROUPS, "groups");
            if (group.passengers() < 1000 && row.word(PASSENGERS).contains(".")) {
                fractions.putIfAbsent(
                        MAYBE_THOUSANDS.matcher(row.word(PASSENGERS)).matches(), row);
            }
        });
        // "2.400" among whole numbers is more likely two thousand people than two.
        Row doubtful = fractions.get(true);
        if (doubtful != null && !fractions.containsKey(false)) {
            throw doubtful.invalid(
                    PASSENGERS, "may have a point for thousands; write it without, or with fewer decimals");
        }
        if (groups.isEmpty()) {
            throw file.origin().error("the table has no groups");
        }
        return List.copyOf(groups.values());
    }

    private static Group group(Row row) {
        int start = clock(row, START);
        int end = row.has(END) ? clock(row, END) : start;
        if (end < start) {
            throw row.invalid(END, "is before start (after midnight, write 24:30)");
        }
        return new Group(
                row.required(GROUP_ID),
                row.required(ORIGIN),
                row.required(DESTINATION),
                start,
                end,
                row.number(PASSENGERS, 0, MOST_IN_GROUP),
                alternatives(row),
                row.origin());
    }

    private static int clock(Row row, Column column) {
        row.required(column);
        return DayClock.parse(row.word(column))
                .orElseThrow(() -> row.invalid(column, "is not a clock time such as 08:05 or 25:10:00"));
    }

    /** A stop's id may hold colons, so the cost is what follows the last. */
    private static List<Group.Alternative> alternatives(Row row) {
        List<Group.Alternative> alternatives = new ArrayList<>();
        for (String part : row.text(ALTERNATIVES).split("\\|", -1)) {
            if (part.isBlank()) {
                continue;
            }
            int colon = part.lastIndexOf(':');
            String cost = part.substring(colon + 1).strip();
            if (colon < 1 || !COST.matcher(cost).matches()) {
                throw row.invalid(ALTERNATIVES, "is not written as stop:cost|stop:cost, with costs such as 10000");
            }
            alternatives.add(new Group.Alternative(part.substring(0, colon).strip(), Double.parseDouble(cost)));
        }
        return alternatives;
    }
}
