package taihi.scheduling.engine.day;

import static java.util.Objects.requireNonNull;
import static taihi.scheduling.engine.day.Events.NONE;
import static taihi.scheduling.engine.day.Events.arrival;
import static taihi.scheduling.engine.day.Events.departure;

import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import taihi.railway.feed.Call;
import taihi.railway.feed.FeedTrip;
import taihi.railway.feed.ServiceCalendar;
import taihi.railway.network.Course;
import taihi.railway.network.Leg;
import taihi.railway.network.Network;
import taihi.railway.network.Station;
import taihi.railway.passenger.DayClock;
import taihi.railway.passenger.Schedule;
import taihi.railway.problem.ErrorCode;
import taihi.railway.problem.TaihiException;
import taihi.railway.timetable.Timeline;
import taihi.railway.timetable.Timetable;
import taihi.railway.timetable.Trip;
import taihi.railway.timetable.Workings;
import taihi.scheduling.engine.day.internal.DayTracks;

/** The trains of one service day as planned, in whole seconds of that day. It never changes. See {@link Events}. */
public final class ServiceDay {
    private final Schedule schedule;
    private final LocalDate date;
    private final Instant start;
    private final List<Run> runs = new ArrayList<>();
    private final int[] runOf;
    private final int[] planned;
    private final int[] legs;
    private final int[] callNumbers;
    private final BitSet halts = new BitSet();
    private final int[] nextWorking;
    private final BitSet through = new BitSet();
    private volatile @Nullable DayTracks tracks;

    /** @throws TaihiException where the calendar says nothing of the date, so that "no trains" would be a guess */
    public ServiceDay(Schedule schedule, LocalDate date) {
        this.schedule = schedule;
        this.date = date;
        start = DayClock.start(date, schedule.railway().zone());
        List<Trip> trips = tripsOn(schedule.railway().timetable(), date);
        int visits =
                trips.stream().mapToInt(trip -> trip.course().stationCount()).sum();
        runOf = new int[visits];
        planned = new int[visits * 2];
        legs = new int[visits];
        callNumbers = new int[visits];
        Arrays.fill(callNumbers, NONE);
        Map<String, Long> namesakes = trips.stream().collect(Collectors.groupingBy(Trip::id, Collectors.counting()));
        trips.forEach(trip -> add(trip, namesakes.getOrDefault(trip.id(), 0L) > 1));
        nextWorking = new int[runs.size()];
        Arrays.fill(nextWorking, NONE);
        Workings workings = schedule.railway().timetable().workings(date);
        IdentityHashMap<Trip, Run> byTrip = new IdentityHashMap<>();
        runs.forEach(run -> byTrip.put(run.trip(), run));
        for (Run run : runs) {
            workings.after(run.trip()).ifPresent(link -> {
                nextWorking[run.index()] = requireNonNull(byTrip.get(link.to())).index();
                through.set(run.index(), link.kind() == Workings.Kind.THROUGH);
            });
        }
    }

    private static List<Trip> tripsOn(Timetable timetable, LocalDate date) {
        ServiceCalendar calendar = timetable.calendar();
        if (date.isBefore(calendar.first()) || date.isAfter(calendar.last())) {
            throw new TaihiException(
                    ErrorCode.OUTSIDE_CALENDAR,
                    date + " is outside the timetable's calendar, which runs from " + calendar.first() + " to "
                            + calendar.last());
        }
        Set<String> services = calendar.servicesOn(date);
        return timetable.trips().stream()
                .filter(trip -> services.contains(trip.serviceId()))
                .toList();
    }

    private void add(Trip trip, boolean sharesId) {
        Course course = trip.course();
        Timeline timeline = trip.timeline();
        int first = runs.isEmpty() ? 0 : runs.get(runs.size() - 1).lastVisit() + 1;
        int last = first + course.stationCount() - 1;
        for (int visit = first; visit <= last; visit++) {
            int chainage = course.chainage(visit - first);
            runOf[visit] = runs.size();
            planned[arrival(visit)] = (int) Math.round(timeline.reaches(chainage));
            planned[departure(visit)] = (int) Math.round(timeline.leaves(chainage));
            legs[visit] = visit < last ? course.legs().get(visit - first).index() : NONE;
            halts.set(visit, visit == last || timeline.haltsAt(chainage));
        }
        String name = sharesId ? trip.id() + "@" + DayClock.text(planned[departure(first)]) : trip.id();
        int layover = (int) (timeline.point(timeline.size() - 1).depart() - timeline.end());
        Run run = new Run(runs.size(), name, trip, first, last, layover);
        runs.add(run);
        published(run).ifPresent(feedTrip -> matchCalls(run, feedTrip.calls()));
    }

    /** The feed knows which platform each call is at, and of calls that are made though they have no times. */
    private void matchCalls(Run run, List<Call> calls) {
        int visit = run.firstVisit();
        for (int i = 0; i < calls.size(); i++) {
            Station station = network().station(calls.get(i).stop().id()).orElseThrow();
            while (!station(visit).equals(station)) {
                visit++;
            }
            callNumbers[visit] = callNumbers[visit] == NONE ? i : callNumbers[visit];
            if (calls.get(i).halts()) {
                halts.set(visit);
            }
        }
    }

    public Schedule schedule() {
        return schedule;
    }

    public Network network() {
        return schedule.railway().network();
    }

    /** Worked out when first asked for. Threads may race to the same answer. */
    public DayTracks tracks() {
        DayTracks known = tracks;
        if (known == null) {
            known = new DayTracks(this);
            tracks = known;
        }
        return known;
    }

    public LocalDate date() {
        return date;
    }

    public Instant instant(int seconds) {
        return start.plusSeconds(seconds);
    }

    /** Seconds of this day, kept within what times can be. */
    public int seconds(Instant time) {
        return (int) Math.max(-1, Math.min(Events.LATEST, time.getEpochSecond() - start.getEpochSecond()));
    }

    public List<Run> runs() {
        return runs;
    }

    public int visitCount() {
        return runOf.length;
    }

    public int eventCount() {
        return planned.length;
    }

    public Run run(int visit) {
        return runs.get(runOf[visit]);
    }

    public int planned(int event) {
        return planned[event];
    }

    public Station station(int visit) {
        return run(visit).trip().course().station(visit - run(visit).firstVisit());
    }

    /** The {@link Leg#index()} by which the train leaves, or {@code NONE} at its trip's end. */
    public int legIndex(int visit) {
        return legs[visit];
    }

    /** The leg by which the train leaves. */
    public Leg leg(int visit) {
        return run(visit).trip().course().legs().get(visit - run(visit).firstVisit());
    }

    public int platformGroup(int visit) {
        return run(visit).trip().course().platformGroup(visit - run(visit).firstVisit());
    }

    public boolean halts(int visit) {
        return halts.get(visit);
    }

    /** The trip as the feed lists it. */
    public Optional<FeedTrip> published(Run run) {
        return Optional.ofNullable(schedule.published().get(run.trip().id()));
    }

    /** The visit's place among the {@link #published} calls, or {@code NONE}. */
    public int callNumber(int visit) {
        return callNumbers[visit];
    }

    /** The feed's own stop for the visit, which may be a platform; else the station's id. */
    public String stopId(int visit) {
        return callNumbers[visit] == NONE
                ? station(visit).id()
                : published(run(visit))
                        .orElseThrow()
                        .calls()
                        .get(callNumbers[visit])
                        .stop()
                        .id();
    }

    /** Whether the train goes on as its next working, with its passengers on board. */
    public boolean runsThrough(Run run) {
        return through.get(run.index());
    }

    /** The trip that the same vehicle is planned to work next. */
    public Optional<Run> nextWorking(Run run) {
        return nextWorking[run.index()] == NONE ? Optional.empty() : Optional.of(runs.get(nextWorking[run.index()]));
    }
}
