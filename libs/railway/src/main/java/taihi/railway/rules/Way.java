package taihi.railway.rules;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import taihi.railway.network.Course;
import taihi.railway.network.Leg;
import taihi.railway.network.Station;
import taihi.railway.timetable.Timeline;

/** The restrictions on the rest of one train's course: where it may stand, when it may pass, and how long that takes. */
public final class Way {
    /** Of two that start together, the deeper counts. */
    private static final Comparator<Zone> SOONEST = Comparator.comparingDouble(Zone::start)
            .thenComparingDouble(zone -> -zone.window().mostDepthMetres());

    private final Course course;
    private final Timeline timeline;
    private final int trainMetres;
    private final double earlierSeconds;
    private final double since;
    private final double front;
    private final List<Zone> zones = new ArrayList<>();
    private final SlowRunning slow = new SlowRunning();

    Way(Restrictions restrictions, Course course, Timeline timeline, double earlierSeconds, double since) {
        this.course = course;
        this.timeline = timeline;
        this.earlierSeconds = earlierSeconds;
        this.since = since;
        trainMetres = restrictions.rules().trainMetres();
        front = timeline.chainageAt(since);
        for (int i = course.stationBefore(front - trainMetres); i < course.stationCount(); i++) {
            addStation(restrictions, course.station(i), course.chainage(i));
            if (i > 0 && !course.legs().get(i - 1).to().equals(course.station(i))) {
                addStation(restrictions, course.legs().get(i - 1).to(), course.chainage(i));
            }
            if (i < course.legs().size()) {
                addLeg(restrictions, course.legs().get(i), course.chainage(i));
            }
        }
    }

    private void addStation(Restrictions restrictions, Station station, int chainage) {
        for (Restriction restriction : restrictions.at(station)) {
            add(restriction, chainage, chainage);
        }
    }

    private void addLeg(Restrictions restrictions, Leg leg, int chainage) {
        for (Restriction restriction : restrictions.on(leg.section())) {
            double one = chainage + leg.orient(restriction.fromMetres());
            double other = chainage + leg.orient(restriction.toMetres());
            add(restriction, Math.min(one, other), Math.max(one, other));
        }
    }

    private void add(Restriction restriction, double near, double far) {
        boolean between = restriction.betweenStations();
        // A train that halts at the far station is wholly in it; one that passes trails its tail.
        double to = between && timeline.haltsAt(far) ? far : far + trainMetres;
        if (to <= front || restriction.end() <= since) {
            return;
        }
        boolean limit = restriction.effect() == Effect.SLOW;
        double from = between || limit ? near : near - Zone.HAIR_METRES;
        Zone zone = new Zone(
                restriction.window(),
                restriction.effect(),
                from,
                near,
                far,
                to,
                between ? far : Double.NaN,
                restriction.start() - earlierSeconds,
                restriction.end(),
                timeline.leaves(from),
                timeline.reaches(to));
        (limit ? slow.zones : zones).add(zone);
    }

    /** Those that stop trains. */
    public List<Zone> zones() {
        return zones;
    }

    public List<Zone> slowZones() {
        return slow.zones;
    }

    /** When the train, running to its timeline, is first in the zone while that forbids it; NaN if it never is. */
    public double meets(Zone zone) {
        boolean standingCounts = zone.effect().forbidsStanding(true);
        double onTrack = Math.max(since, timeline.start());
        double enter = Math.max(zone.enter(), standingCounts ? onTrack : Math.max(onTrack, timeline.leaves(front)));
        if (enter >= zone.end() || zone.leave() <= zone.start()) {
            return Double.NaN;
        }
        double first = Math.max(enter, zone.start());
        if (zone.end() < zone.leave() + 1) {
            boolean overOnArrival = timeline.reaches(zone.near()) >= zone.end();
            boolean standsThroughout = !standingCounts
                    && zone.end() <= timeline.end()
                    && timeline.chainageAt(first) == timeline.chainageAt(zone.end())
                    && timeline.reaches(timeline.chainageAt(first)) <= Math.max(since, zone.start());
            if (overOnArrival || standsThroughout) {
                return Double.NaN;
            }
        }
        return first;
    }

    /** The first zone to reach a train that stands at the chainage from the given time on. */
    public Optional<Zone> firstToReach(double chainage, double arrive, boolean atStation) {
        Zone first = null;
        for (Zone zone : zones) {
            if (zone.forbidsStandingAt(chainage, atStation)
                    && zone.end() > arrive
                    && (first == null || SOONEST.compare(zone, first) < 0)) {
                first = zone;
            }
        }
        return Optional.ofNullable(first);
    }

    /**
     * The first time, from {@code notBefore} on, at which a train standing at the chainage may leave for the end of
     * its course: each zone ahead has ended, or starts only after the train will have cleared it.
     *
     * @param staySeconds how long it will then stand at its last station
     */
    public double nextPass(double chainage, double notBefore, double staySeconds) {
        double planned = timeline.leaves(chainage);
        double time = Math.max(planned, notBefore);
        double before;
        do {
            before = time;
            Timeline slowed = null;
            for (int i = 0; i < zones.size() && time == before; i++) {
                Zone zone = zones.get(i);
                if (time >= zone.end() || !zone.isAheadOf(chainage)) {
                    continue;
                }
                double stay = zone.forbidsStandingAt(course.lengthMetres(), true) ? staySeconds : 0;
                double clear = zone.leave() + (time - planned);
                if (clear + stay <= zone.start() && !slow.zones.isEmpty()) {
                    slowed = slowed != null ? slowed : resumed(chainage, time);
                    clear = slowed.reaches(zone.to());
                }
                if (clear + stay > zone.start()) {
                    time = zone.end();
                }
            }
        } while (time > before);
        return time;
    }

    /** The run with a stand at the chainage until the time, and the limits kept from then on. */
    public Timeline resumed(double chainage, double time) {
        return slowed(timeline.standing(chainage, time), time);
    }

    /** A run with the limits kept from the given time on. No time is made up. The same instance if none is lost. */
    public Timeline slowed(Timeline run, double from) {
        return slow.apply(run, from);
    }

    /** The run from one station of the course to the next. */
    public Passage passage(int legIndex) {
        return new Passage(course.chainage(legIndex), course.chainage(legIndex + 1), zones, slow);
    }

    /** The zones that forbid standing at a station of the course. */
    public List<Zone> atStation(int index) {
        return zones.stream()
                .filter(zone -> zone.forbidsStandingAt(course.chainage(index), true))
                .toList();
    }
}
