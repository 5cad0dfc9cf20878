package taihi.scheduling.engine.typhoon.check;

import static taihi.scheduling.engine.day.Events.NONE;
import static taihi.scheduling.engine.day.Events.arrival;
import static taihi.scheduling.engine.day.Events.departure;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import taihi.railway.audit.TrainPath.Ending;
import taihi.railway.hazard.TrackHazards;
import taihi.scheduling.engine.check.Breach;
import taihi.scheduling.engine.check.internal.DayAudit;
import taihi.scheduling.engine.day.Run;
import taihi.scheduling.engine.day.ServiceDay;
import taihi.scheduling.engine.typhoon.day.Storm;
import taihi.scheduling.engine.typhoon.day.StormPlan;
import taihi.scheduling.engine.typhoon.day.StormRules;
import taihi.scheduling.engine.typhoon.day.internal.Stays;

/**
 * Has a typhoon day's timetable audited, and checks that it keeps the terms on which it was asked for. It holds no
 * rule of the railway, and knows nothing of the search.
 */
public final class StormChecker {
    private final ServiceDay day;
    private final StormRules rules;
    private final StormPlan plan;
    private final Storm storm;
    private final Stays stays;
    private final List<Breach> breaches = new ArrayList<>();

    /** @param leadSeconds how much earlier than forecast every window is taken to begin */
    public StormChecker(ServiceDay day, StormRules rules, StormPlan plan, TrackHazards hazards, int leadSeconds) {
        this.day = day;
        this.rules = rules;
        this.plan = plan;
        storm = new Storm(day, hazards, rules.operating(), leadSeconds);
        stays = new Stays(day, rules, storm);
    }

    public List<Breach> check() {
        breaches.clear();
        for (int visit = 0; visit < day.visitCount(); visit++) {
            if (plan.runsOn(visit) || runsInto(visit)) {
                checkCall(visit);
            }
        }
        plan.turns().forEach(this::checkTurn);
        breaches.addAll(new DayAudit(storm.restrictions(), plan, 0, this::stay).breaches());
        return List.copyOf(breaches);
    }

    private DayAudit.Stay stay(int end) {
        int until = stays.until(end, plan);
        if (plan.turns().containsKey(end) || day.legIndex(end) != NONE) {
            return new DayAudit.Stay(
                    Ending.PARKED, until, departure(end), plan.turns().getOrDefault(end, NONE));
        }
        int start = day.nextWorking(day.run(end)).map(Run::firstVisit).orElse(NONE);
        if (day.tracks().bookedStart(end) == NONE) {
            return new DayAudit.Stay(Ending.PUT_AWAY, until, departure(end), start);
        }
        Ending ending = day.tracks().runsThrough(end, start) ? Ending.RUNS_THROUGH : Ending.TURNS_BACK;
        return new DayAudit.Stay(ending, until, departure(start), start);
    }

    private boolean runsInto(int visit) {
        return visit > 0 && plan.runsOn(visit - 1);
    }

    private int late(int event) {
        return plan.time(event) - day.planned(event);
    }

    private void checkCall(int visit) {
        Run run = day.run(visit);
        int shift = Math.max(Math.abs(late(arrival(visit))), Math.abs(late(departure(visit))));
        require(shift <= rules.maxShiftSeconds(), Breach.Rule.SHIFT, visit, "is too far from its planned time");
        boolean passes = runsInto(visit) && plan.runsOn(visit) && late(departure(visit)) == late(arrival(visit));
        require(
                passes || day.halts(visit) || visit == run.firstVisit(),
                Breach.Rule.PLATFORM,
                visit,
                "stops where it does not call");
        if (!runsInto(visit) && visit != run.firstVisit()) {
            require(plan.turns().containsValue(visit), Breach.Rule.VEHICLE, visit, "has no vehicle");
        }
    }

    private void checkTurn(int end, int start) {
        boolean meets = runsInto(end) && !plan.runsOn(end) && plan.runsOn(start) && !runsInto(start);
        require(
                meets && Collections.frequency(plan.turns().values(), start) == 1,
                Breach.Rule.VEHICLE,
                start,
                "takes a vehicle that is not there");
        require(
                day.legIndex(end) != NONE || day.nextWorking(day.run(end)).isEmpty(),
                Breach.Rule.VEHICLE,
                end,
                "is taken off its next trip");
    }

    private void require(boolean holds, Breach.Rule rule, int visit, String detail) {
        if (!holds) {
            breaches.add(new Breach(rule, visit, detail));
        }
    }
}
