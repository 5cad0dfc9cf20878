package taihi.formats.gtfs;

import java.nio.file.Path;
import java.time.DateTimeException;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import taihi.formats.file.FileSet;
import taihi.formats.file.InputFile;
import taihi.formats.table.Column;
import taihi.formats.table.Table;
import taihi.railway.feed.Feed;
import taihi.railway.feed.FeedTrip;
import taihi.railway.feed.ServiceCalendar;
import taihi.railway.feed.Stop;
import taihi.railway.geo.LatLon;
import taihi.railway.geo.Polyline;
import taihi.railway.passenger.TransferRule;
import taihi.railway.problem.Findings;
import taihi.railway.problem.Origin;
import taihi.railway.problem.TaihiException;

/** Reads the rail part of a GTFS feed. A bad trip is left out with a finding; only a bad feed is an error. */
public final class GtfsReader {
    private static final Column AGENCY_TIMEZONE = new Column("agency_timezone");
    private static final Column STOP_ID = new Column("stop_id");
    private static final Column STOP_NAME = new Column("stop_name");
    private static final Column STOP_LAT = new Column("stop_lat");
    private static final Column STOP_LON = new Column("stop_lon");
    private static final Column PARENT_STATION = new Column("parent_station");
    private static final Column LOCATION_TYPE = new Column("location_type");
    private static final Column SHAPE_ID = new Column("shape_id");
    private static final Column SHAPE_LAT = new Column("shape_pt_lat");
    private static final Column SHAPE_LON = new Column("shape_pt_lon");
    private static final Column SHAPE_SEQUENCE = new Column("shape_pt_sequence");

    private GtfsReader() {}

    /** @param path a zip or a folder */
    public static Feed read(Path path, Findings findings) {
        return read(path, findings, files -> transfersIfReadable(files, findings));
    }

    /** Here they only tell a connection from a through train, so what is wrong with them stops nothing. */
    private static List<TransferRule> transfersIfReadable(FileSet files, Findings findings) {
        try {
            return TransferReader.read(files, new Findings());
        } catch (TaihiException e) {
            findings.add(
                    Origin.of("transfers.txt"), "not used to tell connections from through trains: " + e.getMessage());
            return List.of();
        }
    }

    static Feed read(Path path, Findings findings, Function<FileSet, List<TransferRule>> transfers) {
        FileSet files = new FileSet(path);
        ZoneId zone = zone(files);
        Map<String, Stop> stops = stops(files, findings);
        ServiceCalendar calendar = CalendarReader.read(files, findings);
        TripReader reader = new TripReader(files, findings);
        List<FeedTrip> trips = reader.read(stops, calendar);
        if (trips.isEmpty()) {
            throw findings.nothingLeft(files.origin(), "the feed has no usable rail trip");
        }
        return new Feed(
                zone,
                stops,
                trips,
                shapes(files, trips, findings),
                calendar,
                reader.badTrips(),
                transfers.apply(files));
    }

    /** Reads the time zone alone. */
    public static ZoneId zone(Path path) {
        return zone(new FileSet(path));
    }

    private static ZoneId zone(FileSet files) {
        List<ZoneId> zones = new ArrayList<>();
        InputFile file = files.require("agency.txt");
        new Table(file).read(List.of(AGENCY_TIMEZONE), row -> {
            try {
                zones.add(ZoneId.of(row.required(AGENCY_TIMEZONE)));
            } catch (DateTimeException e) {
                throw row.invalid(AGENCY_TIMEZONE, "is not a time zone such as Asia/Tokyo");
            }
            if (!zones.get(0).getRules().equals(zones.get(zones.size() - 1).getRules())) {
                throw row.invalid(AGENCY_TIMEZONE, "differs from the first agency's; a feed has one time zone");
            }
        });
        return zones.stream().findFirst().orElseThrow(() -> file.origin().error("there is no agency"));
    }

    private static Map<String, Stop> stops(FileSet files, Findings findings) {
        Map<String, Stop> stops = new LinkedHashMap<>();
        new Table(files.require("stops.txt"))
                .read(
                        List.of(STOP_ID, STOP_LAT, STOP_LON),
                        row -> {
                            // Entrances, nodes and boarding areas need no position and no train calls at them.
                            if (Set.of("2", "3", "4").contains(row.text(LOCATION_TYPE))) {
                                return;
                            }
                            Stop stop = new Stop(
                                    row.required(STOP_ID),
                                    row.text(STOP_NAME),
                                    row.point(STOP_LAT, STOP_LON),
                                    row.text(PARENT_STATION));
                            if (stop.point().equals(new LatLon(0, 0))) {
                                throw row.origin().error("the position is 0,0");
                            }
                            if (stops.putIfAbsent(stop.id(), stop) != null) {
                                throw row.invalid(STOP_ID, "is listed twice");
                            }
                        },
                        Table.leaveOut(findings, "stop"));
        return stops;
    }

    private static Map<String, Polyline> shapes(FileSet files, List<FeedTrip> trips, Findings findings) {
        Set<String> used = trips.stream().map(FeedTrip::shapeId).collect(Collectors.toSet());
        Map<String, NavigableMap<Integer, LatLon>> points = new HashMap<>();
        files.find("shapes.txt")
                .map(Table::new)
                .filter(Table::hasText)
                .ifPresent(table -> table.read(
                        List.of(SHAPE_ID, SHAPE_LAT, SHAPE_LON, SHAPE_SEQUENCE),
                        row -> {
                            if (used.contains(row.required(SHAPE_ID))) {
                                points.computeIfAbsent(row.text(SHAPE_ID), unused -> new TreeMap<>())
                                        .put(
                                                row.integer(SHAPE_SEQUENCE, 0, Integer.MAX_VALUE),
                                                row.point(SHAPE_LAT, SHAPE_LON));
                            }
                        },
                        Table.leaveOut(findings, "point")));
        Map<String, Polyline> shapes = new HashMap<>();
        points.forEach((id, line) -> {
            if (line.size() > 1) {
                shapes.put(id, new Polyline(List.copyOf(line.values())));
            }
        });
        return shapes;
    }
}
