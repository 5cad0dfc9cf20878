package taihi.stopplanner.engine.solve;

import java.util.ArrayList;
import java.util.List;
import taihi.railway.hazard.HazardWindow;
import taihi.railway.hazard.Level;
import taihi.railway.hazard.TrackHazards;
import taihi.railway.network.Course;
import taihi.railway.network.Leg;
import taihi.railway.network.Station;
import taihi.railway.timetable.Timeline;
import taihi.railway.timetable.Train;
import taihi.stopplanner.engine.plan.Situation;

/**
 * A window as the open range of chainages in which a train's front puts some part of the train in it.
 *
 * @param platform the chainage of a station in that range where a standing train is clear of it, or NaN
 * @param enter when the timetable has the front pass {@code from}
 * @param leave when the timetable has the front reach {@code to}
 */
record Zone(
        HazardWindow window,
        double from,
        double to,
        double platform,
        boolean elevated,
        double start,
        double end,
        double enter,
        double leave) {
    /** Makes an area's edge count as inside it. */
    private static final double HAIR_METRES = 0.01;

    boolean forbidsStandingAt(double chainage, boolean atStation) {
        return from < chainage && isAheadOf(chainage) && (window.kind().forbidsStanding() || (elevated && !atStation));
    }

    boolean isAheadOf(double chainage) {
        return chainage < to && chainage != platform;
    }

    /** The windows that stop trains, have not ended, and lie where the train's tail has yet to leave. */
    static List<Zone> ahead(Situation situation, Train train) {
        double front = train.timeline().chainageAt(situation.now());
        Collector found = new Collector(situation, train, front);
        Course course = train.course();
        for (int i = course.stationBefore(front - situation.stock().lengthMetres()); i < course.stationCount(); i++) {
            found.addStation(course.station(i), course.chainage(i));
            if (i > 0 && !course.legs().get(i - 1).to().equals(course.station(i))) {
                found.addStation(course.legs().get(i - 1).to(), course.chainage(i));
            }
            if (i < course.legs().size()) {
                found.addLeg(course.legs().get(i), course.chainage(i));
            }
        }
        return found.zones;
    }

    private static final class Collector {
        final List<Zone> zones = new ArrayList<>();
        private final Situation situation;
        private final Timeline timeline;
        private final double front;
        private final double margin;
        private final int length;

        Collector(Situation situation, Train train, double front) {
            this.situation = situation;
            this.front = front;
            timeline = train.timeline();
            margin = situation.margin(train);
            length = situation.stock().lengthMetres();
        }

        void addStation(Station station, int chainage) {
            for (HazardWindow window : situation.hazards().at(station)) {
                add(window, chainage - HAIR_METRES, chainage + length, Double.NaN, false);
            }
        }

        void addLeg(Leg leg, int chainage) {
            for (TrackHazards.Stretch stretch : situation.hazards().on(leg.section())) {
                boolean elevated =
                        situation.network().traits(leg.section()).structure().isElevated();
                double one = chainage + leg.orient(stretch.fromMetres());
                double other = chainage + leg.orient(stretch.toMetres());
                double from = Math.min(one, other);
                double to = Math.max(one, other);
                if (!stretch.betweenStations()) {
                    add(stretch.window(), from - HAIR_METRES, to + length, Double.NaN, elevated);
                } else {
                    // A train that halts at the far station is wholly in it; one that passes trails its tail.
                    add(stretch.window(), from, timeline.haltsAt(to) ? to : to + length, to, elevated);
                }
            }
        }

        private void add(HazardWindow window, double from, double to, double platform, boolean elevated) {
            double end = window.endSeconds();
            if (window.level() == Level.STOP && to > front && end > situation.now()) {
                zones.add(new Zone(
                        window,
                        from,
                        to,
                        platform,
                        elevated,
                        window.startSeconds() - margin,
                        end,
                        timeline.leaves(from),
                        timeline.reaches(to)));
            }
        }
    }
}
