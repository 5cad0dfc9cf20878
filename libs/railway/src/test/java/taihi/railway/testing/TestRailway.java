package taihi.railway.testing;

import java.time.DayOfWeek;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import taihi.railway.Railway;
import taihi.railway.Seconds;
import taihi.railway.feed.Call;
import taihi.railway.feed.Feed;
import taihi.railway.feed.FeedTrip;
import taihi.railway.feed.Infrastructure;
import taihi.railway.feed.ServiceCalendar;
import taihi.railway.feed.Stop;
import taihi.railway.geo.LatLon;
import taihi.railway.geo.Polyline;
import taihi.railway.network.SectionTraits;
import taihi.railway.network.Structure;
import taihi.railway.passenger.TransferRule;
import taihi.railway.problem.Findings;
import taihi.railway.problem.Origin;

/** Builds a small railway from text. Its day is 8 September 2026 in Tokyo. */
public final class TestRailway {
    public static final ZoneId ZONE = ZoneId.of("Asia/Tokyo");
    public static final LocalDate DAY = LocalDate.of(2026, 9, 8);

    private static final Origin HERE = Origin.of("test");

    private final Map<String, Stop> stops = new LinkedHashMap<>();
    private final List<FeedTrip> trips = new ArrayList<>();
    private final Map<String, Polyline> shapes = new HashMap<>();
    private final List<Infrastructure.Platforms> platforms = new ArrayList<>();
    private final List<Infrastructure.CrossingSite> crossings = new ArrayList<>();
    private final List<Infrastructure.Stretch> sections = new ArrayList<>();

    private final List<TransferRule> transfers = new ArrayList<>();

    /** Stations 2 km apart, going north from the origin. */
    public static TestRailway railway(String stations) {
        TestRailway railway = new TestRailway();
        for (String id : stations.split(" ", -1)) {
            railway.station(id, 0, 2000 * railway.stops.size());
        }
        return railway;
    }

    public static LatLon point(double eastMetres, double northMetres) {
        double east = eastMetres / LatLon.METRES_PER_DEGREE / Math.cos(Math.toRadians(35));
        return new LatLon(35 + northMetres / LatLon.METRES_PER_DEGREE, 139 + east);
    }

    public static Instant time(String clock) {
        return DAY.atStartOfDay(ZONE).toInstant().plusSeconds(seconds(clock));
    }

    public static String clock(double seconds) {
        return LocalTime.ofInstant(Seconds.toInstant(seconds), ZONE).toString();
    }

    private static int seconds(String clock) {
        int[] parts = Stream.of((clock + ":0").split(":", -1))
                .mapToInt(Integer::parseInt)
                .toArray();
        return parts[0] * 3600 + parts[1] * 60 + parts[2];
    }

    public TestRailway station(String id, double eastMetres, double northMetres) {
        return stop(id, id, "", eastMetres, northMetres);
    }

    public TestRailway stop(String id, String name, String parent, double eastMetres, double northMetres) {
        stops.put(id, new Stop(id, name, point(eastMetres, northMetres), parent));
        return this;
    }

    /** Calls read "B 08:00, C 08:04-08:05, D, (E) 08:10, F 08:12"; D has blank times and E is passed. The trip is a route of its own. */
    public TestRailway train(String id, String calls) {
        List<Call> parsed = new ArrayList<>();
        for (String call : calls.split(", ", -1)) {
            String[] words = call.split("[ -]", -1);
            int arrive = words.length > 1 ? seconds(words[1]) : Call.UNTIMED;
            parsed.add(new Call(
                    stops.get(words[0].replaceAll("[()]", "")),
                    arrive,
                    words.length > 2 ? seconds(words[2]) : arrive,
                    !words[0].startsWith("("),
                    parsed.size() + 1));
        }
        trips.add(new FeedTrip(id, id, id, "daily", id, parsed, List.of()));
        return this;
    }

    /** Puts trips that have been given already into one block. */
    public TestRailway block(String... ids) {
        return change(
                ids, trip -> copy(trip, trip.routeId(), trip.routeType(), ids[0], trip.shortName(), trip.headsign()));
    }

    /** Puts trips that have been given already on one route, of a GTFS route_type. */
    public TestRailway route(String routeId, int routeType, String... ids) {
        return change(ids, trip -> copy(trip, routeId, routeType, trip.blockId(), trip.shortName(), trip.headsign()));
    }

    /** Gives trips that have been given already a train number and a headsign; either may be empty. */
    public TestRailway signed(String number, String headsign, String... ids) {
        return change(ids, trip -> copy(trip, trip.routeId(), trip.routeType(), trip.blockId(), number, headsign));
    }

    private TestRailway change(String[] ids, UnaryOperator<FeedTrip> change) {
        trips.replaceAll(trip -> List.of(ids).contains(trip.id()) ? change.apply(trip) : trip);
        return this;
    }

    private static FeedTrip copy(
            FeedTrip trip, String route, int routeType, String block, String number, String headsign) {
        return new FeedTrip(
                trip.id(),
                route,
                route,
                trip.serviceId(),
                trip.shapeId(),
                trip.calls(),
                trip.departures(),
                block,
                number,
                routeType,
                headsign);
    }

    /** Sidings alone: the station's platforms stay as they are. */
    public TestRailway sidings(String station, int sidings) {
        platforms.add(new Infrastructure.Platforms(
                station, Infrastructure.Platforms.AS_TIMETABLED, false, 0, false, sidings, Optional.empty(), HERE));
        return this;
    }

    /** A station whose tracks serve both directions together. */
    public TestRailway bothWays(String station, int tracks) {
        platforms.add(new Infrastructure.Platforms(station, tracks, false, 0, false, 0, Optional.of(true), HERE));
        return this;
    }

    /** Double track that is carried by each of the structures somewhere. */
    public TestRailway structures(String from, String to, double clearanceMetres, Structure... structures) {
        return section(from, to, new SectionTraits(Set.of(structures), clearanceMetres, OptionalInt.empty(), 2, false));
    }

    /** Track with no structure given. */
    public TestRailway tracks(String from, String to, int tracks) {
        return section(from, to, new SectionTraits(Set.of(), 0, OptionalInt.empty(), tracks, false));
    }

    /** A station with a preference, or one where no train is to be stopped. */
    public TestRailway platforms(String station, int tracks, int preference, boolean noStop) {
        platforms.add(new Infrastructure.Platforms(station, tracks, false, preference, noStop, HERE));
        return this;
    }

    public TestRailway shape(String train, LatLon... points) {
        shapes.put(train, new Polyline(List.of(points)));
        return this;
    }

    public TestRailway platforms(String station, int tracks) {
        platforms.add(new Infrastructure.Platforms(station, tracks, false, HERE));
        return this;
    }

    public TestRailway crossing(String id, double eastMetres, double northMetres, boolean noStop) {
        crossings.add(new Infrastructure.CrossingSite(id, id, point(eastMetres, northMetres), noStop, HERE));
        return this;
    }

    public TestRailway section(String from, String to, Structure structure, boolean noStop) {
        return section(from, to, new SectionTraits(structure, noStop));
    }

    public TestRailway turnback(String station, int tracks) {
        platforms.add(new Infrastructure.Platforms(station, tracks, true, HERE));
        return this;
    }

    public TestRailway section(String from, String to, SectionTraits traits) {
        sections.add(new Infrastructure.Stretch(from, to, traits, HERE));
        return this;
    }

    /** The least time for a change of trains, as transfers.txt gives it. */
    public TestRailway transfer(String from, String to, int seconds) {
        transfers.add(new TransferRule(from, to, TransferRule.Type.LEAST_TIME, seconds));
        return this;
    }

    public Railway build() {
        ServiceCalendar calendar = new ServiceCalendar(
                List.of(new ServiceCalendar.Weekly("daily", EnumSet.allOf(DayOfWeek.class), DAY, DAY)), List.of());
        return Railway.of(
                new Feed(ZONE, stops, trips, shapes, calendar, 0, transfers),
                new Infrastructure(platforms, crossings, sections),
                new Findings());
    }
}
