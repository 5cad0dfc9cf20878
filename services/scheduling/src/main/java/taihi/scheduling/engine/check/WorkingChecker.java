package taihi.scheduling.engine.check;

import static taihi.scheduling.engine.day.Events.NONE;
import static taihi.scheduling.engine.day.Events.arrival;
import static taihi.scheduling.engine.day.Events.departure;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import taihi.railway.hazard.TrackHazards;
import taihi.railway.network.Station;
import taihi.scheduling.engine.day.Rules;
import taihi.scheduling.engine.day.ServiceDay;
import taihi.scheduling.engine.day.Working;

/**
 * Checks a day's working against the railway's rules. It knows nothing of the event graph or the search: it sees only
 * times, platforms and vehicles, and finds who follows whom by sorting.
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

    /** The rules that hold for any working: times, track, platforms, turnarounds and hazards. */
    public List<Breach> check(TrackHazards hazards) {
        breaches.clear();
        for (int visit = 0; visit < day.visitCount(); visit++) {
            if (working.isMade(visit)) {
                checkTimes(visit);
                checkVehicle(visit);
            }
        }
        new TrackChecks(day, rules, working, breaches).check();
        new HazardChecks(day, working, hazards, breaches).check();
        return List.copyOf(breaches);
    }

    /**
     * Those, and the rules for a proposal: it keeps the past and the known delays, ends trains only where they can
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
                        day.network().isTurnback(day.station(visit)),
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

    private void checkTimes(int visit) {
        int arrival = arrival(visit);
        require(late(arrival) >= 0 && late(arrival + 1) >= 0, Breach.Rule.EARLY, visit, "is earlier than planned");
        if (working.runsOn(visit)) {
            require(isSlowEnough(arrival), Breach.Rule.TOO_FAST, visit, "halts too briefly");
            require(isSlowEnough(arrival + 1), Breach.Rule.TOO_FAST, visit, "runs on too fast");
        }
    }

    private int late(int event) {
        return working.time(event) - day.planned(event);
    }

    private boolean isSlowEnough(int from) {
        int planned = day.planned(from + 1) - day.planned(from);
        return (working.time(from + 1) - working.time(from)) * 100L >= (long) planned * (100 - rules.recoveryPercent());
    }

    private void checkVehicle(int start) {
        int end = working.formedBy(start);
        if (end == NONE || working.runsInto(start)) {
            return;
        }
        boolean planned = day.nextWorking(day.run(end)).equals(Optional.of(day.run(start)));
        require(
                working.runsInto(end)
                        && !working.runsOn(end)
                        && (planned || day.station(end).equals(day.station(start))),
                Breach.Rule.VEHICLE,
                start,
                "takes a vehicle that is not there");
        int gap = day.planned(departure(start)) - day.planned(arrival(end));
        int least = gap < 0
                ? rules.turnaroundSeconds()
                : Math.min(rules.turnaroundSeconds(), gap * (100 - rules.recoveryPercent()) / 100);
        require(
                working.time(departure(start)) - working.time(arrival(end)) >= least,
                Breach.Rule.VEHICLE,
                start,
                "leaves too soon after " + day.run(end).name() + " brings its vehicle");
    }

    private void require(boolean holds, Breach.Rule rule, int visit, String detail) {
        if (!holds) {
            breaches.add(new Breach(rule, visit, detail));
        }
    }
}
