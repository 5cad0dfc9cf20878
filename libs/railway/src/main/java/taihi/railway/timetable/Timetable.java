package taihi.railway.timetable;

import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import taihi.railway.Seconds;
import taihi.railway.feed.Call;
import taihi.railway.feed.Feed;
import taihi.railway.feed.FeedTrip;
import taihi.railway.feed.ServiceCalendar;
import taihi.railway.feed.Stop;
import taihi.railway.feed.internal.Mode;
import taihi.railway.network.TrackLayout;
import taihi.railway.passenger.DayClock;
import taihi.railway.passenger.TransferRule;
import taihi.railway.problem.ErrorCode;
import taihi.railway.problem.TaihiException;
import taihi.railway.timetable.internal.Listing;

/** The trips, and the days on which they run. */
public final class Timetable {
    private static final int DAY_SECONDS = 86_400;
    private static final Pattern NOT_DIGITS = Pattern.compile("\\D+");
    private static final Pattern RUN_ID = Pattern.compile("(.*)@(\\d{4}-\\d\\d-\\d\\d)T[-\\d:]+", Pattern.DOTALL);

    private final ZoneId zone;
    private final ServiceCalendar calendar;
    private final List<Trip> trips = new ArrayList<>();
    private final Map<String, List<Trip>> byId = new HashMap<>();
    private final Map<Set<String>, Workings> workings = new ConcurrentHashMap<>();
    private final int longestDays;
    // Beside the trips, since every plan goes through them all.
    private final double[] starts;
    private final double[] ends;

    public Timetable(Feed feed, TrackLayout layout) {
        zone = feed.zone();
        calendar = feed.calendar();
        Map<String, List<TransferRule>> changes =
                feed.transfers().stream().collect(Collectors.groupingBy(TransferRule::fromStop));
        for (FeedTrip trip : feed.trips()) {
            layout.routing(trip).ifPresent(routing -> add(trip, routing, listing(trip, changes)));
        }
        starts = trips.stream().mapToDouble(trip -> trip.timeline().start()).toArray();
        ends = trips.stream().mapToDouble(trip -> trip.timeline().end()).toArray();
        longestDays = trips.stream()
                .mapToInt(trip -> (int) trip.timeline().end() / DAY_SECONDS + 1)
                .max()
                .orElse(1);
    }

    private static Listing listing(FeedTrip trip, Map<String, List<TransferRule>> changes) {
        Stop last = trip.calls().get(trip.calls().size() - 1).stop();
        List<TransferRule> rules = new ArrayList<>(changes.getOrDefault(last.id(), List.of()));
        rules.addAll(changes.getOrDefault(last.parentId(), List.of()));
        return new Listing(
                Mode.of(trip.routeType()),
                trip.shortName(),
                trip.headsign(),
                trip.calls().get(0).stop(),
                last,
                List.copyOf(rules));
    }

    private void add(FeedTrip trip, TrackLayout.Routing routing, Listing listing) {
        List<Timeline.Point> points = new ArrayList<>();
        for (int i = 0; i < trip.calls().size(); i++) {
            Call call = trip.calls().get(i);
            if (!call.isTimed()) {
                continue;
            }
            int chainage = routing.course().chainage(routing.stationOfCall().get(i));
            boolean again = !points.isEmpty() && points.get(points.size() - 1).chainage() == chainage;
            double arrive = again ? points.remove(points.size() - 1).arrive() : call.arriveSeconds();
            boolean halts = call.halts() || again || points.isEmpty() || arrive < call.departSeconds();
            points.add(new Timeline.Point(chainage, arrive, call.departSeconds(), halts));
        }
        Timeline timeline = new Timeline(points);
        int planned = trip.calls().get(0).departSeconds();
        int[] sequences = new int[trip.calls().size()];
        Arrays.setAll(sequences, i -> trip.calls().get(i).sequence());
        CallStations calls = new CallStations(sequences, routing.stationOfCall());
        int first = trips.size();
        for (int departure : trip.departures().isEmpty() ? List.of(planned) : trip.departures()) {
            trips.add(new Trip(
                    trip.id(),
                    trip.routeName(),
                    trip.serviceId(),
                    routing.course(),
                    timeline.shifted(departure - planned),
                    trip.routeId(),
                    // The trains of a frequency-based trip cannot all be one vehicle.
                    trip.departures().isEmpty() ? trip.blockId() : "",
                    NOT_DIGITS.matcher(trip.shortName()).replaceAll(""),
                    calls,
                    listing));
        }
        byId.put(trip.id(), List.copyOf(trips.subList(first, trips.size())));
    }

    public ZoneId zone() {
        return zone;
    }

    public ServiceCalendar calendar() {
        return calendar;
    }

    public List<Trip> trips() {
        return trips;
    }

    /** The trip with this id: several for a frequency-based one, and none for an unknown one. */
    public List<Trip> trips(String id) {
        return byId.getOrDefault(id, List.of());
    }

    /** Which trip each vehicle works next on the service day. */
    public Workings workings(LocalDate day) {
        return workings.computeIfAbsent(
                calendar.servicesOn(day),
                services -> new Workings(trips.stream()
                        .filter(trip -> services.contains(trip.serviceId()))
                        .toList()));
    }

    /** The trip on a service day, whether or not the calendar has it run then. */
    public Run run(Trip trip, LocalDate day) {
        return new Run(trip, day, Seconds.of(DayClock.start(day, zone)));
    }

    /** The run that has this {@link Run#id()}. */
    public Optional<Run> run(String id) {
        Matcher parts = RUN_ID.matcher(id);
        try {
            return !parts.matches()
                    ? Optional.empty()
                    : trips(parts.group(1)).stream()
                            .map(trip -> run(trip, LocalDate.parse(parts.group(2))))
                            .filter(run -> run.id().equals(id))
                            .findFirst();
        } catch (DateTimeException e) {
            return Optional.empty();
        }
    }

    /**
     * The trains that are running at the time, or start within the horizon after it.
     *
     * @throws TaihiException where the calendar says nothing of that date, so that "no trains" would be a guess
     */
    public List<Train> trainsAt(Instant at, Duration horizon) {
        return runsAt(at, horizon).stream().map(Run::train).toList();
    }

    /** As {@link #trainsAt}. */
    public List<Run> runsAt(Instant at, Duration horizon) {
        LocalDate today = LocalDate.ofInstant(at, zone);
        double now = Seconds.of(at);
        double latest = Seconds.of(at.plus(horizon));
        List<Run> runs = new ArrayList<>();
        // A service day starts at 23:00 of the day before when the clocks go forward, hence the extra day.
        LocalDate lastDay = LocalDate.ofInstant(at.plus(horizon), zone).plusDays(1);
        for (LocalDate day = today.minusDays(longestDays); !day.isAfter(lastDay); day = day.plusDays(1)) {
            Set<String> services = calendar.servicesOn(day);
            double midnight = Seconds.of(DayClock.start(day, zone));
            if (midnight + (double) longestDays * DAY_SECONDS <= now) {
                continue;
            }
            for (int i = 0; i < starts.length; i++) {
                if (starts[i] + midnight <= latest
                        && ends[i] + midnight > now
                        && services.contains(trips.get(i).serviceId())) {
                    runs.add(new Run(trips.get(i), day, midnight));
                }
            }
        }
        if (runs.isEmpty() && (today.isBefore(calendar.first()) || today.isAfter(calendar.last()))) {
            throw new TaihiException(
                    ErrorCode.OUTSIDE_CALENDAR,
                    today + " is outside the timetable's calendar, which runs from " + calendar.first() + " to "
                            + calendar.last());
        }
        return runs;
    }
}
