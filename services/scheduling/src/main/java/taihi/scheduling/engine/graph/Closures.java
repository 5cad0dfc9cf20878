package taihi.scheduling.engine.graph;

import static taihi.scheduling.engine.day.Events.NONE;

import java.util.BitSet;
import taihi.railway.hazard.TrackHazards;
import taihi.railway.rules.OperatingRules;
import taihi.railway.rules.Passage;
import taihi.scheduling.engine.day.Run;
import taihi.scheduling.engine.day.ServiceDay;
import taihi.scheduling.engine.day.internal.DayRestrictions;

/** The restrictions of one service day, to be laid over its graph. */
public final class Closures {
    final DayRestrictions restrictions;

    /** The visits that some restriction bears on, at the station or on the way from it. */
    final BitSet touched = new BitSet();

    public Closures(ServiceDay day, TrackHazards hazards) {
        this(day, hazards, OperatingRules.DEFAULT);
    }

    public Closures(ServiceDay day, TrackHazards hazards, OperatingRules rules) {
        restrictions = new DayRestrictions(day, hazards, rules, 0);
        touched.or(day.tracks().noWaiting());
        for (Run run : day.runs()) {
            for (int visit = run.firstVisit(); visit <= run.lastVisit() && !restrictions.isFree(run); visit++) {
                if (!restrictions.at(visit).isEmpty() || (day.legIndex(visit) != NONE && isRestricted(visit))) {
                    touched.set(visit);
                }
            }
        }
    }

    private boolean isRestricted(int visit) {
        Passage passage = restrictions.passage(visit);
        return !passage.zones().isEmpty() || !passage.slowZones().isEmpty();
    }

    /** Whether the section beyond the visit, or the station at its end, is closed at some time between the two. */
    public boolean shutsAfter(int visit, int from, int until) {
        return restrictions.passage(visit).zones().stream()
                .anyMatch(
                        zone -> zone.far() > restrictions.chainage(visit) && zone.start() < until && zone.end() > from);
    }
}
