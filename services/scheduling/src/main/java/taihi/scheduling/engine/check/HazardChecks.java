package taihi.scheduling.engine.check;

import static taihi.scheduling.engine.day.Events.arrival;
import static taihi.scheduling.engine.day.Events.departure;

import java.util.List;
import taihi.railway.hazard.HazardWindow;
import taihi.railway.hazard.Level;
import taihi.railway.hazard.TrackHazards;
import taihi.scheduling.engine.day.ServiceDay;
import taihi.scheduling.engine.day.Working;

/** No train is in a closure, and none is too fast in a slow zone. */
final class HazardChecks {
    private static final double SLOW_MPS = 25 / 3.6;

    private final ServiceDay day;
    private final Working working;
    private final TrackHazards hazards;
    private final List<Breach> breaches;

    HazardChecks(ServiceDay day, Working working, TrackHazards hazards, List<Breach> breaches) {
        this.day = day;
        this.working = working;
        this.hazards = hazards;
        this.breaches = breaches;
    }

    void check() {
        for (int visit = 0; visit < day.visitCount(); visit++) {
            if (working.isMade(visit)) {
                checkStation(visit);
            }
            if (working.runsOn(visit)) {
                checkSection(visit);
            }
        }
    }

    private void checkStation(int visit) {
        int arrives = working.time(arrival(visit));
        int leaves = working.time(departure(visit));
        for (HazardWindow window : hazards.at(day.station(visit))) {
            int start = day.seconds(window.start());
            int end = day.seconds(window.end());
            boolean moves = (working.runsInto(visit) && arrives > start && arrives < end)
                    || (working.runsOn(visit) && leaves >= start && leaves < end);
            boolean stands = window.kind().forbidsStanding() && arrives < end && leaves > start;
            if (window.level() == Level.STOP && (moves || stands)) {
                breach(visit, "is at the station in", window);
            }
        }
    }

    private void checkSection(int visit) {
        int enters = working.time(departure(visit));
        int exits = working.time(arrival(visit + 1));
        for (TrackHazards.Stretch stretch : hazards.on(day.leg(visit).section())) {
            int start = day.seconds(stretch.window().start());
            int end = day.seconds(stretch.window().end());
            if (stretch.window().level() == Level.STOP) {
                if (enters < end && exits > start) {
                    breach(visit, "runs into", stretch.window());
                }
            } else if (enters >= start
                    && exits < end
                    && exits - enters + 1 < (stretch.toMetres() - stretch.fromMetres()) / SLOW_MPS) {
                breach(visit, "is too fast in", stretch.window());
            }
        }
    }

    private void breach(int visit, String what, HazardWindow window) {
        breaches.add(new Breach(
                Breach.Rule.HAZARD, visit, what + " the " + window.kind().word() + " of " + window.origin()));
    }
}
