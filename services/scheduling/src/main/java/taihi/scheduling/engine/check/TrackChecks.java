package taihi.scheduling.engine.check;

import static taihi.scheduling.engine.day.Events.NONE;
import static taihi.scheduling.engine.day.Events.arrival;
import static taihi.scheduling.engine.day.Events.departure;
import static taihi.scheduling.engine.day.Events.visitOf;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import taihi.railway.network.SectionTraits;
import taihi.scheduling.engine.day.Rules;
import taihi.scheduling.engine.day.ServiceDay;
import taihi.scheduling.engine.day.Working;

/** The rules between trains. Two trains may be as close as the plan has them, and may share what it has them share. */
final class TrackChecks {
    private final ServiceDay day;
    private final Rules rules;
    private final Working working;
    private final List<Breach> breaches;

    TrackChecks(ServiceDay day, Rules rules, Working working, List<Breach> breaches) {
        this.day = day;
        this.rules = rules;
        this.working = working;
        this.breaches = breaches;
    }

    void check() {
        grouped(working::runsOn, this::track).forEach(this::checkEntries);
        grouped(working::runsOn, day::legIndex).forEach(this::checkExits);
        grouped(
                        visit -> working.isMade(visit) && working.platform(visit) != NONE,
                        visit -> List.of(day.platformGroup(visit), working.platform(visit)))
                .forEach(this::checkPlatform);
    }

    private Collection<List<Integer>> grouped(IntPredicate wanted, Function<Integer, Object> key) {
        return IntStream.range(0, day.visitCount())
                .filter(wanted)
                .boxed()
                .collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toCollection(() ->
                        (List<Integer>) new ArrayList<Integer>())))
                .values();
    }

    private SectionTraits traits(int visit) {
        return day.network().traits(day.leg(visit).section());
    }

    private int track(int visit) {
        return traits(visit).tracks() == 1 ? -1 - day.leg(visit).section().index() : day.legIndex(visit);
    }

    private int enters(int visit) {
        return working.time(departure(visit));
    }

    private int exits(int visit) {
        return working.time(arrival(visit + 1));
    }

    private void checkEntries(List<Integer> visits) {
        visits.sort(Comparator.comparingInt(this::enters).thenComparingInt(this::exits));
        List<Integer> inside = new ArrayList<>();
        for (int i = 0; i < visits.size(); i++) {
            int visit = visits.get(i);
            if (i > 0 && day.legIndex(visits.get(i - 1)) == day.legIndex(visit)) {
                apart(departure(visits.get(i - 1)), departure(visit), rules.headwaySeconds(), Breach.Rule.HEADWAY);
            }
            inside.removeIf(other -> exits(other) <= enters(visit));
            // Of two trains that enter in one second, either may be the first.
            int blocks = traits(visit).blocks().orElse(-1);
            int sharing = 0;
            for (int other : inside) {
                boolean opposed = day.legIndex(other) != day.legIndex(visit);
                if (!opposed
                        && enters(other) < enters(visit)
                        && exits(other) > exits(visit)
                        && !overtakesInPlan(visit, other)) {
                    breach(Breach.Rule.OVERTAKING, visit, "overtakes on open line", other);
                }
                if (!togetherInPlan(visit, other) && opposed) {
                    breach(Breach.Rule.SINGLE_TRACK, visit, "meets on single track", other);
                } else if (!togetherInPlan(visit, other)
                        && (blocks == 1 || enters(other) < enters(visit))
                        && ++sharing == blocks) {
                    breach(Breach.Rule.BLOCK, visit, "finds no free block behind", other);
                }
            }
            inside.add(visit);
        }
    }

    private boolean overtakesInPlan(int visit, int other) {
        return day.planned(departure(other)) <= day.planned(departure(visit))
                && day.planned(arrival(other + 1)) >= day.planned(arrival(visit + 1));
    }

    private boolean togetherInPlan(int one, int other) {
        return entersDuring(one, other) || entersDuring(other, one);
    }

    private boolean entersDuring(int one, int other) {
        int enters = day.planned(departure(one));
        return day.planned(departure(other)) <= enters && enters < day.planned(arrival(other + 1));
    }

    private void checkExits(List<Integer> visits) {
        visits.sort(Comparator.comparingInt(this::exits));
        for (int i = 1; i < visits.size(); i++) {
            apart(
                    arrival(visits.get(i - 1) + 1),
                    arrival(visits.get(i) + 1),
                    rules.headwaySeconds(),
                    Breach.Rule.HEADWAY);
        }
    }

    private void checkPlatform(List<Integer> visits) {
        visits.sort(Comparator.comparingInt((Integer visit) -> working.time(arrival(visit)))
                .thenComparingInt(this::enters));
        for (int i = 0; i < visits.size(); i++) {
            int visit = visits.get(i);
            if (working.platform(visit) >= day.network().tracks(day.platformGroup(visit))) {
                breaches.add(new Breach(Breach.Rule.PLATFORM, visit, "uses a platform that the station does not have"));
            }
            if (i > 0) {
                apart(departure(visits.get(i - 1)), arrival(visit), rules.platformGapSeconds(), Breach.Rule.PLATFORM);
            }
        }
    }

    private void apart(int earlier, int later, int seconds, Breach.Rule rule) {
        int planned = day.planned(later) - day.planned(earlier);
        if (working.time(later) - working.time(earlier) < (planned < 0 ? seconds : Math.min(seconds, planned))) {
            breach(rule, visitOf(later), "comes too soon after", visitOf(earlier));
        }
    }

    private void breach(Breach.Rule rule, int visit, String what, int other) {
        breaches.add(new Breach(rule, visit, what + " " + day.run(other).name()));
    }
}
