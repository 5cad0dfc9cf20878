package taihi.scheduling.engine.check;

import static taihi.scheduling.engine.day.Events.NONE;
import static taihi.scheduling.engine.day.Events.arrival;
import static taihi.scheduling.engine.day.Events.departure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import taihi.railway.audit.TrainPath.Ending;
import taihi.railway.hazard.TrackHazards;
import taihi.railway.network.Station;
import taihi.scheduling.engine.check.internal.DayAudit;
import taihi.scheduling.engine.day.Rules;
import taihi.scheduling.engine.day.ServiceDay;
import taihi.scheduling.engine.day.Working;
import taihi.scheduling.engine.day.internal.DayRestrictions;

/**
 * Has a day's working audited, and checks that it keeps the terms on which it was asked for. It holds no rule of the
 * railway, and knows nothing of the event graph or the search.
 */
public final class WorkingChecker {
    private final ServiceDay day;
    private final Rules rules;
    private final Working working;
    private final List<Breach> breaches = new ArrayList<>();

    public WorkingChecker(ServiceDay day, Rules rules, Working working) {
        this.day = day;
        this.rules = rules;
        this.working = working;
    }

    /** What holds for any working: the audit finds nothing, no train is early, and no vehicle is in two places. */
    public List<Breach> check(TrackHazards hazards) {
        breaches.clear();
        int[] forms = new int[day.visitCount()];
        Arrays.fill(forms, NONE);
        for (int visit = 0; visit < day.visitCount(); visit++) {
            if (working.isMade(visit)) {
                checkTerms(visit, forms);
            }
        }
        DayRestrictions restrictions = new DayRestrictions(day, hazards, rules.operating(), 0);
        new DayAudit(restrictions, working, rules.recoveryPercent(), end -> stay(end, forms[end]))
                .breaches().stream()
                        // A delay is a fact, wherever it keeps the train.
                        .filter(breach -> breach.rule() != Breach.Rule.NO_STOP || !isOnlyDelayed(breach.visit()))
                        .forEach(breaches::add);
        return List.copyOf(breaches);
    }

    private boolean isOnlyDelayed(int visit) {
        int extra = late(departure(visit)) - late(arrival(visit));
        return extra > 0 && extra <= working.delaySeconds(visit);
    }

    private DayAudit.Stay stay(int end, int start) {
        if (start == NONE || !day.tracks().waitsFor(end, start)) {
            return new DayAudit.Stay(Ending.PUT_AWAY, working.time(departure(end)), departure(end), start);
        }
        int leaves = working.time(departure(start));
        if (day.legIndex(end) != NONE) {
            return new DayAudit.Stay(Ending.TURNS_SHORT, leaves, departure(end), start);
        }
        Ending ending = day.tracks().runsThrough(end, start) ? Ending.RUNS_THROUGH : Ending.TURNS_BACK;
        return new DayAudit.Stay(ending, leaves, departure(start), start);
    }

    private void checkTerms(int visit, int[] forms) {
        require(
                late(arrival(visit)) >= 0 && late(departure(visit)) >= 0,
                Breach.Rule.EARLY,
                visit,
                "is earlier than planned");
        int end = working.formedBy(visit);
        if (end != NONE && !working.runsInto(visit)) {
            boolean planned = day.nextWorking(day.run(end)).equals(Optional.of(day.run(visit)));
            require(
                    working.runsInto(end)
                            && !working.runsOn(end)
                            && forms[end] == NONE
                            && (planned || day.station(end).equals(day.station(visit))),
                    Breach.Rule.VEHICLE,
                    visit,
                    "takes a vehicle that is not there");
            forms[end] = visit;
        }
    }

    /**
     * That, and the terms of a proposal: it keeps the past and the known delays, ends trains only where they can
     * reverse, and calls for no vehicle that doing nothing would not.
     *
     * @param notBefore the earliest departure from each visit that has a delay or a hold
     */
    public List<Breach> checkProposal(
            TrackHazards hazards, Working untouched, int now, Map<Integer, Integer> notBefore) {
        check(hazards);
        notBefore.forEach((visit, time) -> require(
                !working.isMade(visit) || working.time(departure(visit)) >= time,
                Breach.Rule.DELAY_IGNORED,
                visit,
                "leaves before its delay is over"));
        Map<Station, Integer> missing = new HashMap<>();
        for (int visit = 0; visit < day.visitCount(); visit++) {
            keepsPast(visit, untouched.runsInto(visit), working.runsInto(visit), arrival(visit), untouched, now);
            keepsPast(visit, untouched.runsOn(visit), working.runsOn(visit), departure(visit), untouched, now);
            if (working.runsInto(visit) != working.runsOn(visit)
                    && untouched.runsInto(visit)
                    && untouched.runsOn(visit)) {
                require(
                        day.tracks().mayTurnAt(visit),
                        Breach.Rule.TURNBACK,
                        visit,
                        "ends or starts where no train can reverse");
            }
            missing.merge(day.station(visit), fromDepot(working, visit) - fromDepot(untouched, visit), Integer::sum);
        }
        for (int visit = 0; visit < day.visitCount(); visit++) {
            boolean extra = fromDepot(working, visit) > fromDepot(untouched, visit)
                    && missing.getOrDefault(day.station(visit), 0) > 0;
            require(!extra, Breach.Rule.VEHICLE, visit, "has no vehicle");
        }
        return List.copyOf(breaches);
    }

    private static int fromDepot(Working some, int visit) {
        return some.runsOn(visit) && !some.runsInto(visit) && some.formedBy(visit) == NONE ? 1 : 0;
    }

    private void keepsPast(int visit, boolean before, boolean after, int event, Working untouched, int now) {
        boolean inPast = (before && untouched.time(event) < now) || (after && working.time(event) < now);
        boolean same = before == after && untouched.time(event) == working.time(event);
        require(!inPast || same, Breach.Rule.PAST_CHANGED, visit, "differs from what has already happened");
    }

    private int late(int event) {
        return working.time(event) - day.planned(event);
    }

    private void require(boolean holds, Breach.Rule rule, int visit, String detail) {
        if (!holds) {
            breaches.add(new Breach(rule, visit, detail));
        }
    }
}
