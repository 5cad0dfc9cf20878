package taihi.formats.gtfs;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import taihi.formats.file.InputFile;
import taihi.formats.table.Column;
import taihi.formats.table.Coordinates;
import taihi.formats.table.Row;
import taihi.formats.table.StopColumns;
import taihi.formats.table.Table;
import taihi.railway.feed.Infrastructure;
import taihi.railway.network.SectionTraits;
import taihi.railway.network.Structure;
import taihi.railway.problem.Findings;
import taihi.railway.problem.Origin;

/** Reads the platforms, crossings and sections tables. A bad row is an error: each one bears on safety. */
public final class InfrastructureTables {
    private static final Column STOP_ID = StopColumns.STOP;
    private static final Column PLATFORMS = new Column("platforms", "番線数", "着発線数", "ホーム数");
    private static final Column CROSSING_ID = new Column("crossing_id", "踏切ID", "踏切番号");
    private static final Column NAME = new Column("name", "踏切名", "名称");
    private static final Column NO_STOP = new Column("no_stop", "停車禁止", "停止禁止");
    private static final Column FROM_STOP = StopColumns.FROM;
    private static final Column TO_STOP = StopColumns.TO;
    private static final Column STRUCTURE = new Column("structure", "構造", "構造物", "構造種別");
    private static final Column TURNBACK = new Column("turnback", "折返し", "折り返し", "折返");
    private static final Column PREFERENCE = new Column("preference", "優先度");
    private static final Column SIDINGS = new Column("sidings", "留置線数", "留置線", "側線数");
    private static final Column BOTH_WAYS = new Column("both_ways", "上下共用");
    private static final Column CLEARANCE = new Column("clearance_m", "clearance", "地上高", "高さ");
    private static final Column BLOCKS = new Column("blocks", "閉そく数", "閉塞数");
    private static final Column TRACKS = new Column("tracks", "線路数", "単複");

    public static final List<Column> PLATFORM_COLUMNS = List.of(STOP_ID, PLATFORMS);
    public static final List<Column> CROSSING_COLUMNS = List.of(CROSSING_ID, Coordinates.LAT, Coordinates.LON);
    public static final List<Column> SECTION_COLUMNS = List.of(FROM_STOP, TO_STOP);

    private InfrastructureTables() {}

    public static List<Infrastructure.Platforms> platforms(InputFile file) {
        List<Infrastructure.Platforms> rows = new ArrayList<>();
        new Table(file)
                .read(
                        PLATFORM_COLUMNS,
                        row -> rows.add(new Infrastructure.Platforms(
                                row.required(STOP_ID),
                                row.has(PLATFORMS)
                                        ? row.integer(PLATFORMS, 1, 100)
                                        : Infrastructure.Platforms.AS_TIMETABLED,
                                row.flag(TURNBACK),
                                row.has(PREFERENCE) ? row.integer(PREFERENCE, -100, 100) : 0,
                                row.prohibition(NO_STOP),
                                row.has(SIDINGS) ? row.integer(SIDINGS, 0, 1000) : 0,
                                row.has(BOTH_WAYS) ? Optional.of(row.flag(BOTH_WAYS)) : Optional.empty(),
                                row.origin())));
        return rows;
    }

    public static List<Infrastructure.CrossingSite> crossings(InputFile file) {
        Map<String, Infrastructure.CrossingSite> rows = new LinkedHashMap<>();
        new Table(file).read(CROSSING_COLUMNS, row -> {
            String id = row.required(CROSSING_ID);
            Infrastructure.CrossingSite site = new Infrastructure.CrossingSite(
                    id,
                    row.has(NAME) ? row.text(NAME) : id,
                    row.point(Coordinates.LAT, Coordinates.LON),
                    row.prohibition(NO_STOP),
                    row.origin());
            if (rows.putIfAbsent(id, site) != null) {
                throw row.invalid(CROSSING_ID, "is listed twice");
            }
        });
        return List.copyOf(rows.values());
    }

    public static List<Infrastructure.Stretch> sections(InputFile file, Findings findings) {
        List<Infrastructure.Stretch> rows = new ArrayList<>();
        List<Origin> unmeasured = new ArrayList<>();

        new Table(file).read(SECTION_COLUMNS, row -> {
            Set<Structure> structures = row.has(STRUCTURE) ? row.choices(STRUCTURE, Structure.class) : Set.of();
            if (structures.stream().anyMatch(Structure::isElevated)
                    && !structures.contains(Structure.GROUND)
                    && !row.has(CLEARANCE)) {
                unmeasured.add(row.origin());
            }
            SectionTraits traits = new SectionTraits(
                    structures,
                    row.has(CLEARANCE) ? row.number(CLEARANCE, 0, 500) : 0,
                    row.has(BLOCKS) ? OptionalInt.of(row.integer(BLOCKS, 1, 1000)) : OptionalInt.empty(),
                    tracks(row),
                    row.prohibition(NO_STOP));
            if (traits.tracks() != tracks(row)) {
                findings.add(
                        row.origin(),
                        "tracks " + tracks(row) + " is read as " + traits.tracks() + "; a line has 1, 2 or 4");
            }
            rows.add(new Infrastructure.Stretch(row.required(FROM_STOP), row.required(TO_STOP), traits, row.origin()));
        });
        if (!unmeasured.isEmpty()) {
            findings.add(
                    unmeasured.get(0),
                    "a viaduct or bridge with no clearance_m floods like track on the ground (" + unmeasured.size()
                            + " such rows)");
        }
        return rows;
    }

    private static int tracks(Row row) {
        return switch (row.word(TRACKS)) {
            case "single", "単線" -> 1;
            case "", "double", "複線" -> 2;
            case "複々線" -> 4;
            default -> row.integer(TRACKS, 1, 20);
        };
    }
}
