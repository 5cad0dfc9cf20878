package taihi.formats.gtfs;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import taihi.formats.file.FileSet;
import taihi.formats.table.Column;
import taihi.formats.table.Row;
import taihi.formats.table.Table;
import taihi.railway.feed.Call;
import taihi.railway.feed.FeedTrip;
import taihi.railway.feed.ServiceCalendar;
import taihi.railway.feed.Stop;
import taihi.railway.problem.ErrorCode;
import taihi.railway.problem.Findings;
import taihi.railway.problem.Origin;
import taihi.railway.problem.TaihiException;

/** Reads routes.txt, trips.txt, stop_times.txt and frequencies.txt into checked rail trips. */
final class TripReader {
    private static final Column ROUTE_ID = new Column("route_id");
    private static final Column ROUTE_TYPE = new Column("route_type");
    private static final Column SHORT_NAME = new Column("route_short_name");
    private static final Column LONG_NAME = new Column("route_long_name");
    private static final Column SERVICE_ID = new Column("service_id");
    private static final Column SHAPE_ID = new Column("shape_id");
    private static final Column BLOCK_ID = new Column("block_id");
    private static final Column TRIP_SHORT_NAME = new Column("trip_short_name");
    private static final Column HEADSIGN = new Column("trip_headsign");
    private static final Column TRIP_ID = new Column("trip_id");
    private static final Column STOP_ID = new Column("stop_id");
    private static final Column SEQUENCE = new Column("stop_sequence");
    private static final Column ARRIVAL = new Column("arrival_time");
    private static final Column DEPARTURE = new Column("departure_time");
    private static final Column PICKUP = new Column("pickup_type");
    private static final Column DROP_OFF = new Column("drop_off_type");
    private static final Column START_TIME = new Column("start_time");
    private static final Column END_TIME = new Column("end_time");
    private static final Column HEADWAY = new Column("headway_secs");
    private static final int LEAST_HEADWAY_SECONDS = 10;
    private static final int MOST_FREQUENCY_TRAINS = 1_000_000;

    private record Route(String id, String name, int type) {}

    private record Numbered(long row, Call call) {
        int sequence() {
            return call.sequence();
        }
    }

    private record Draft(
            Route route,
            String serviceId,
            String shapeId,
            String blockId,
            String shortName,
            String headsign,
            Origin origin,
            List<Numbered> calls,
            List<Integer> departures) {}

    private final FileSet files;
    private final Findings findings;
    private final Map<String, Draft> drafts = new LinkedHashMap<>();
    /** Trips that have been accounted for, so that their other rows need no finding. */
    private final Set<String> leftOut = new HashSet<>();

    private final Map<String, Integer> clocks = new HashMap<>();
    private int frequencyTrains;
    private int badTrips;

    TripReader(FileSet files, Findings findings) {
        this.files = files;
        this.findings = findings;
    }

    List<FeedTrip> read(Map<String, Stop> stops, ServiceCalendar calendar) {
        readTrips(routes(), calendar);
        new Table(files.require("stop_times.txt"))
                .read(
                        List.of(TRIP_ID, ARRIVAL, DEPARTURE, STOP_ID, SEQUENCE),
                        row -> draft(row).ifPresent(draft -> draft.calls.add(call(row, stops))),
                        this::dropTrip);
        files.find("frequencies.txt")
                .map(Table::new)
                .filter(Table::hasText)
                .ifPresent(table -> table.read(
                        List.of(TRIP_ID, START_TIME, END_TIME, HEADWAY),
                        row -> draft(row).ifPresent(draft -> addDepartures(draft, row)),
                        this::dropTrip));
        List<FeedTrip> trips = new ArrayList<>();
        drafts.forEach((id, draft) -> {
            try {
                trips.add(new FeedTrip(
                        id,
                        draft.route.id,
                        draft.route.name,
                        draft.serviceId,
                        draft.shapeId,
                        inOrder(draft),
                        draft.departures.stream().distinct().toList(),
                        draft.blockId,
                        draft.shortName,
                        draft.route.type,
                        draft.headsign));
            } catch (TaihiException e) {
                badTrips++;
                findings.add(e, "trip " + id + " left out");
            }
        });
        return trips;
    }

    int badTrips() {
        return badTrips;
    }

    private Map<String, Route> routes() {
        Map<String, Route> routes = new HashMap<>();
        new Table(files.require("routes.txt"))
                .read(
                        List.of(ROUTE_ID, ROUTE_TYPE),
                        row -> {
                            String id = row.required(ROUTE_ID);
                            String name = Stream.of(row.text(SHORT_NAME), row.text(LONG_NAME))
                                    .filter(text -> !text.isEmpty())
                                    .findFirst()
                                    .orElse(id);
                            routes.put(id, new Route(id, name, row.integer(ROUTE_TYPE, 0, 9999)));
                        },
                        Table.leaveOut(findings, "route"));
        return routes;
    }

    /** Trams, subways, railways, cable cars, funiculars and monorails, in the basic and the extended route types. */
    private static boolean isRail(int type) {
        return type < 100
                ? Set.of(0, 1, 2, 5, 7, 12).contains(type)
                : Set.of(1, 3, 4, 5, 6, 9, 14).contains(type / 100);
    }

    private void readTrips(Map<String, Route> routes, ServiceCalendar calendar) {
        Set<String> services = calendar.serviceIds();
        new Table(files.require("trips.txt"))
                .read(
                        List.of(ROUTE_ID, SERVICE_ID, TRIP_ID),
                        row -> {
                            String id = row.required(TRIP_ID);
                            Route route = routes.get(row.required(ROUTE_ID));
                            if (route == null) {
                                throw row.invalid(ROUTE_ID, "is not in routes.txt");
                            }
                            if (!isRail(route.type)) {
                                leftOut.add(id);
                            } else if (!services.contains(row.required(SERVICE_ID))) {
                                throw row.invalid(SERVICE_ID, "is in no calendar");
                            } else if (drafts.containsKey(id)) {
                                findings.add(row.origin(), "trip " + id + " is listed twice; the first row holds");
                            } else {
                                drafts.put(
                                        id,
                                        new Draft(
                                                route,
                                                row.text(SERVICE_ID),
                                                row.text(SHAPE_ID),
                                                row.text(BLOCK_ID),
                                                row.text(TRIP_SHORT_NAME),
                                                row.text(HEADSIGN),
                                                row.origin(),
                                                new ArrayList<>(),
                                                new ArrayList<>()));
                            }
                        },
                        this::dropTrip);
    }

    private Optional<Draft> draft(Row row) {
        String id = row.required(TRIP_ID);
        Draft draft = drafts.get(id);
        if (draft == null && !leftOut.contains(id)) {
            throw row.invalid(TRIP_ID, "is not in trips.txt");
        }
        return Optional.ofNullable(draft);
    }

    private void dropTrip(Row row, TaihiException error) {
        String id = row.text(TRIP_ID);
        drafts.remove(id);
        if (leftOut.add(id)) {
            badTrips += id.isEmpty() ? 0 : 1;
            findings.add(error, id.isEmpty() ? "row left out" : "trip " + id + " left out");
        }
    }

    private Numbered call(Row row, Map<String, Stop> stops) {
        Stop stop = stops.get(row.required(STOP_ID));
        if (stop == null) {
            throw row.origin().error("stop \"" + row.text(STOP_ID) + "\" is not in stops.txt");
        }
        int arrive = secondsOr(Call.UNTIMED, row, ARRIVAL);
        int depart = secondsOr(arrive, row, DEPARTURE);
        boolean passes = row.text(PICKUP).equals("1") && row.text(DROP_OFF).equals("1");
        int sequence = row.integer(SEQUENCE, 0, Integer.MAX_VALUE);
        return new Numbered(
                row.origin().number(),
                new Call(stop, arrive == Call.UNTIMED ? depart : arrive, depart, !passes, sequence));
    }

    private void addDepartures(Draft draft, Row row) {
        int start = row.clock(START_TIME);
        int end = row.clock(END_TIME);
        int headway = row.integer(HEADWAY, LEAST_HEADWAY_SECONDS, 86_400);
        if (end <= start) {
            throw row.invalid(END_TIME, "is not after start_time");
        }
        frequencyTrains += (end - start) / headway;
        if (frequencyTrains > MOST_FREQUENCY_TRAINS) {
            throw new TaihiException(
                    ErrorCode.TOO_LARGE, row.origin() + ": more trains than the limit of " + MOST_FREQUENCY_TRAINS);
        }
        for (int departure = start; departure < end; departure += headway) {
            draft.departures.add(departure);
        }
    }

    /** A large feed has millions of times but few different ones, so each is worked out once. */
    private int secondsOr(int blank, Row row, Column column) {
        String text = row.text(column);
        return text.isEmpty() ? blank : clocks.computeIfAbsent(text, unused -> row.clock(column));
    }

    private static List<Call> inOrder(Draft draft) {
        List<Numbered> calls = draft.calls;
        if (calls.size() < 2) {
            throw draft.origin.error("there are fewer than two stop times");
        }
        calls.sort(Comparator.comparingInt(Numbered::sequence));
        int clock = 0;
        for (int i = 0; i < calls.size(); i++) {
            Call call = calls.get(i).call;
            String fault = "";
            if (i > 0 && calls.get(i - 1).sequence() == call.sequence()) {
                fault = "stop_sequence " + call.sequence() + " comes twice";
            } else if (!call.isTimed() && (i == 0 || i == calls.size() - 1)) {
                fault = "the first and last stop of a trip need a time";
            } else if (call.isTimed()
                    && (call.arriveSeconds() < clock || call.departSeconds() < call.arriveSeconds())) {
                fault = "the time runs backwards (after midnight, write 24:05:00)";
            }
            if (!fault.isEmpty()) {
                throw Origin.row("stop_times.txt", calls.get(i).row).error(fault);
            }
            clock = Math.max(clock, call.departSeconds());
        }
        return calls.stream().map(Numbered::call).toList();
    }
}
