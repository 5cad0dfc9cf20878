package taihi.railway.rules;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import taihi.railway.Railway;
import taihi.railway.network.Course;
import taihi.railway.network.Network;
import taihi.railway.rules.StationRoom.Stay;
import taihi.railway.rules.UsualTraffic.Visit;
import taihi.railway.timetable.Trip;
import taihi.railway.timetable.Workings;

/**
 * How many trains each place holds on one service day. What the timetable itself does always fits: where it has more
 * trains somewhere than the tables allow, there must be a track for them. Safe to share between threads.
 */
public final class Capacity {
    /** Stands for the blocks of a section with no limit. */
    public static final int UNLIMITED = Integer.MAX_VALUE;

    private final Network network;
    private final TrackPlan plan;
    private final UsualTraffic traffic;
    private final Predicate<Trip> runs;
    private final Workings workings;
    private final Map<Integer, StationRoom> stations = new ConcurrentHashMap<>();
    private final Map<Integer, Integer> blocks = new ConcurrentHashMap<>();

    private Capacity(Network network, List<Trip> trips, Predicate<Trip> runs, Workings workings) {
        this.network = network;
        this.runs = runs;
        this.workings = workings;
        plan = new TrackPlan(network);
        traffic = new UsualTraffic(plan, trips);
    }

    public static Capacity of(Railway railway, LocalDate day) {
        Set<String> services = railway.timetable().calendar().servicesOn(day);
        Capacity capacity = new Capacity(
                railway.network(),
                railway.timetable().trips(),
                trip -> services.contains(trip.serviceId()),
                railway.timetable().workings(day));
        Set<Set<String>> days = railway.timetable().calendar().kindsOfDay();
        capacity.plan.findHalts((side, other) -> days.stream().anyMatch(each -> capacity.cross(side, other, each)));
        return capacity;
    }

    /** By the tables alone, where there is no timetable to ask. */
    public static Capacity of(Network network) {
        return new Capacity(network, List.of(), trip -> false, new Workings(List.of()));
    }

    /** In a timetable of whole minutes, two trains that cross may seem to do so just outside the station. */
    private boolean cross(int side, int other, Set<String> services) {
        Predicate<Trip> thatDay = trip -> services.contains(trip.serviceId());
        List<Occupation> coming =
                traffic.at(other, thatDay).stream().map(Visit::about).toList();
        return traffic.at(side, thatDay).stream()
                .map(Visit::about)
                .anyMatch(going -> coming.stream().anyMatch(going::overlaps));
    }

    public Road road(Course course) {
        return new Road(plan, course);
    }

    public int trackCount() {
        return plan.trackCount();
    }

    public int platformsCount() {
        return plan.sideCount();
    }

    /** How many trains can be stopped at the {@link Road#berths}. */
    public int berths(int berths) {
        return plan.tracks(berths);
    }

    /**
     * How many trains the {@link Road#platforms} hold while one is parked there. A track that only the timetable shows
     * may have no platform, so it does not count, except at a terminus.
     */
    public int tracks(int platforms) {
        return plan.isTerminus(platforms) ? room(Resource.platforms(platforms)) : plan.statedTracks(platforms);
    }

    public int room(Resource resource) {
        return switch (resource.kind()) {
            case PLATFORMS -> station(resource.number()).tracks;
            case SIDINGS -> station(resource.number()).sidings;
            case BLOCKS ->
                statedBlocks(resource.number()) == UNLIMITED
                        ? UNLIMITED
                        : blocks.computeIfAbsent(resource.number(), this::measureBlocks);
        };
    }

    /** How many trains can be kept on a track between two stations. */
    public int statedBlocks(int track) {
        int section = (track % (trackCount() / 2)) / 2;
        OptionalInt stated = network.traits(network.sections().get(section)).blocks();
        return stated.orElse(UNLIMITED);
    }

    private int measureBlocks(int track) {
        List<Occupation> trains = traffic.on(track, runs).stream()
                .map(visit -> new Occupation(
                        visit.leaves(),
                        Math.max(visit.leaves() + 1, visit.next().arrives())))
                .toList();
        return Math.max(statedBlocks(track), Occupation.mostAtOnce(trains));
    }

    /**
     * When the timetable leaves a train's track free for another. That is the second in which it leaves, unless the
     * other may have to come in first: where it takes no time to halt or to run on, or leaves by single track.
     */
    public int usuallyFree(int platforms, int arrives, int leaves, int runSeconds) {
        return Math.max(arrives + 1, runSeconds == 0 || plan.isOnSingleLine(platforms) ? leaves + 1 : leaves);
    }

    /** For how long the platforms stay taken after a train that usually leaves at the time has left. */
    public int clearing(int platforms, double usuallyLeaves, OperatingRules rules) {
        return rules.platformGap(station(platforms).slackAfter(usuallyLeaves));
    }

    /** Whether a train waits at the end of its trip for the next, and so holds a track until that leaves. */
    public static boolean holdsTrack(Workings.Link link) {
        return link.kind() != Workings.Kind.ELSEWHERE
                && Math.round(link.to().timeline().start())
                        >= Math.round(link.from().timeline().end());
    }

    /** Whether the timetable has one of two trains on a track pass the other, or has them side by side. */
    public static boolean mayOvertake(Occupation one, Occupation other) {
        return (one.from() - other.from()) * (one.until() - other.until()) <= 0;
    }

    /** Whether the timetable has two opposing trains in one section at once, so that they must be able to cross. */
    public static boolean mayMeet(Occupation one, Occupation other) {
        return entersDuring(one, other) || entersDuring(other, one);
    }

    private static boolean entersDuring(Occupation one, Occupation other) {
        return other.from() <= one.from() && one.from() < other.until();
    }

    private StationRoom station(int platforms) {
        return stations.computeIfAbsent(platforms, this::measureStation);
    }

    private StationRoom measureStation(int platforms) {
        List<Stay> others = new ArrayList<>();
        List<Stay> turning = new ArrayList<>();
        List<Stay> turningCalls = new ArrayList<>();

        int other = plan.opposite(platforms);
        List<Visit> visits = new ArrayList<>(traffic.at(platforms, runs));
        if (other != Road.NONE && plan.platforms(other) == platforms) {
            visits.addAll(traffic.at(other, runs));
        }
        for (Visit visit : visits) {
            Stay call = stay(platforms, visit, visit);
            Optional<Workings.Link> link = visit.ends()
                    ? workings.after(visit.trip())
                    : visit.starts() ? workings.before(visit.trip()) : Optional.empty();
            link = link.filter(Capacity::holdsTrack).filter(each -> arrivesAt(each.from()) == platforms);
            if (link.isEmpty()) {
                others.add(call);
                continue;
            }
            boolean turns = link.get().kind() == Workings.Kind.TURNBACK && !plan.isTerminus(platforms);
            if (turns) {
                turningCalls.add(call);
            }
            if (visit.ends()) {
                (turns ? turning : others)
                        .add(stay(platforms, visit, new Visit(link.get().to(), 0)));
            }
        }
        return new StationRoom(
                plan.statedTracks(platforms), plan.statedSidings(platforms), others, turning, turningCalls);
    }

    private Stay stay(int platforms, Visit in, Visit out) {
        int arrives = in.arrives();
        int leaves = out.leaves();
        return new Stay(arrives, leaves, usuallyFree(platforms, arrives, leaves, out.runsOnFor()));
    }

    private int arrivesAt(Trip trip) {
        return road(trip.course()).platforms(trip.course().legs().size());
    }
}
