package taihi.railway.rules;

import java.util.List;
import taihi.railway.hazard.HazardWindow;
import taihi.railway.hazard.Level;
import taihi.railway.hazard.TrackHazards;
import taihi.railway.network.Course;
import taihi.railway.network.Crossing;
import taihi.railway.network.Leg;
import taihi.railway.network.Network;
import taihi.railway.network.Section;
import taihi.railway.network.Station;
import taihi.railway.network.Structure;
import taihi.railway.timetable.Timeline;

/**
 * What the weather and the track forbid. A hazard's kind, a section's structure and {@code no_stop} are resolved here,
 * with {@link Exposure}, and nowhere else. Safe to share between threads.
 */
public final class Restrictions {
    private final Network network;
    private final TrackHazards hazards;
    private final OperatingRules rules;
    private final List<List<Restriction>> onSections;
    private final List<List<Restriction>> atStations;

    /** Times are seconds since the epoch. */
    public Restrictions(Network network, TrackHazards hazards, OperatingRules rules) {
        this(network, hazards, rules, 0);
    }

    /** @param originSeconds the moment, since the epoch, from which all times are counted */
    public Restrictions(Network network, TrackHazards hazards, OperatingRules rules, double originSeconds) {
        this.network = network;
        this.hazards = hazards;
        this.rules = rules;
        onSections = network.sections().stream()
                .map(section -> resolve(hazards.on(section), isElevated(section), originSeconds))
                .toList();
        atStations = network.stations().stream()
                .map(station -> resolve(
                        hazards.at(station).stream()
                                .map(window -> new TrackHazards.Stretch(window, 0, 0, false))
                                .toList(),
                        false,
                        originSeconds))
                .toList();
    }

    private boolean isElevated(Section section) {
        return network.traits(section).structures().stream().anyMatch(Structure::isElevated);
    }

    private static List<Restriction> resolve(List<TrackHazards.Stretch> stretches, boolean elevated, double origin) {
        return stretches.isEmpty()
                ? List.of()
                : stretches.stream()
                        .map(stretch -> new Restriction(
                                effect(stretch.window(), elevated),
                                stretch.fromMetres(),
                                stretch.toMetres(),
                                stretch.betweenStations(),
                                stretch.window().startSeconds() - origin,
                                stretch.window().endSeconds() - origin,
                                stretch.window()))
                        .toList();
    }

    /** Wind overturns a moving train anywhere in the open, and a standing one only on a bridge or viaduct. */
    private static Effect effect(HazardWindow window, boolean elevated) {
        if (window.level() == Level.SLOW) {
            return Effect.SLOW;
        }
        if (window.kind().forbidsStanding()) {
            return Effect.NO_STANDING;
        }
        return elevated ? Effect.NO_STANDING_ON_LINE : Effect.NO_MOVING;
    }

    public Network network() {
        return network;
    }

    public TrackHazards hazards() {
        return hazards;
    }

    public OperatingRules rules() {
        return rules;
    }

    public List<Restriction> on(Section section) {
        return onSections.get(section.index());
    }

    public List<Restriction> at(Station station) {
        return atStations.get(station.index());
    }

    /**
     * The restrictions that one train has yet to get past.
     *
     * @param earlierSeconds how much earlier than forecast each is taken to start
     * @param since those that have ended by then, or that the train has left behind, are left out
     */
    public Way along(Course course, Timeline timeline, double earlierSeconds, double since) {
        return new Way(this, course, timeline, earlierSeconds, since);
    }

    /** Whether a train may be kept with its front at the chainage, beyond any halt that its timetable has there. */
    public boolean mayWait(Course course, double front) {
        int index = course.stationBefore(front);
        if (course.chainage(index) == front) {
            return mayWaitAt(course.station(index));
        }
        Leg leg = course.legs().get(index);
        for (Crossing crossing : network.crossings(leg.section())) {
            double behindFront = front - course.chainage(index) - leg.orient(crossing.metres());
            if (crossing.noStop() && behindFront >= 0 && behindFront < rules.trainMetres()) {
                return false;
            }
        }
        return !network.traits(leg.section()).noStop();
    }

    public boolean mayWaitAt(Station station) {
        return !network.isNoStop(station);
    }

    /** Whether a train may be kept anywhere between the section's stations. */
    public boolean mayWaitAnywhereIn(Section section) {
        for (Crossing crossing : network.crossings(section)) {
            if (crossing.noStop()) {
                return false;
            }
        }
        return !network.traits(section).noStop();
    }

    /** Whether a train may end its trip early at the station, and wait there to go back. */
    public boolean mayTurn(Station station) {
        return network.isTurnback(station) && mayWaitAt(station);
    }
}
