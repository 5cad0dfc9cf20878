package taihi.scheduling.engine.typhoon.day;

import static taihi.scheduling.engine.day.Events.NONE;
import static taihi.scheduling.engine.day.internal.DayRestrictions.secondFrom;
import static taihi.scheduling.engine.day.internal.DayRestrictions.secondUpTo;

import java.util.BitSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.ToIntFunction;
import taihi.railway.hazard.TrackHazards;
import taihi.railway.network.Section;
import taihi.railway.rules.Effect;
import taihi.railway.rules.OperatingRules;
import taihi.railway.rules.Passage;
import taihi.railway.rules.Zone;
import taihi.scheduling.engine.day.Events;
import taihi.scheduling.engine.day.ServiceDay;
import taihi.scheduling.engine.day.internal.DayRestrictions;

/** The restrictions on each train as sets of seconds of one service day, which a search can ask at little cost. */
public final class Storm {
    /** Trains that make the same run at the same speed are caught by the same departures. */
    private record Like(Passage passage, int seconds, double onwardPace) {}

    /** For each zone of a run, the first departure that is too late for it; and all those until the zones end. */
    private record Caught(List<Integer> firsts, Periods untilEnds) {}

    private final DayRestrictions restrictions;
    private final List<Periods> closed;
    private final Periods[] noStanding;
    private final BitSet slowed = new BitSet();
    private final Map<Like, Caught> caught = new ConcurrentHashMap<>();

    /** @param leadSeconds how much earlier than forecast every window is taken to begin */
    public Storm(ServiceDay day, TrackHazards hazards, int leadSeconds) {
        this(day, hazards, OperatingRules.DEFAULT, leadSeconds);
    }

    public Storm(ServiceDay day, TrackHazards hazards, OperatingRules rules, int leadSeconds) {
        restrictions = new DayRestrictions(day, hazards, rules, leadSeconds);
        closed = day.network().sections().stream()
                .map(section -> restrictions.restrictions().on(section).stream()
                        .filter(each -> each.effect() != Effect.SLOW)
                        .map(each -> Periods.of(secondUpTo(each.start() - leadSeconds), secondFrom(each.end())))
                        .reduce(Periods.NEVER, Periods::or))
                .toList();
        noStanding = new Periods[day.visitCount()];
        IdentityHashMap<List<Zone>, Periods> known = new IdentityHashMap<>();
        for (int visit = 0; visit < noStanding.length; visit++) {
            noStanding[visit] = known.computeIfAbsent(
                    restrictions.at(visit),
                    zones -> zones.stream()
                            .map(zone -> Periods.of(secondUpTo(zone.start()), secondFrom(zone.end())))
                            .reduce(Periods.NEVER, Periods::or));
            slowed.set(
                    visit,
                    day.legIndex(visit) != NONE
                            && !restrictions.passage(visit).slowZones().isEmpty());
        }
    }

    public DayRestrictions restrictions() {
        return restrictions;
    }

    /** When some part of the section is closed. */
    public Periods closed(Section section) {
        return closed.get(section.index());
    }

    /** When the train may not stand at the visit. */
    public Periods noStanding(int visit) {
        return noStanding[visit];
    }

    public int plannedRunning(int visit) {
        return restrictions.plannedRunning(visit);
    }

    /** The longest that the run from the visit can take. */
    public int slowRunning(int visit) {
        int planned = plannedRunning(visit);
        return slowed.get(visit)
                ? DayRestrictions.whole(restrictions.passage(visit).slowestSeconds(planned))
                : planned;
    }

    /** How long a train that leaves the visit at the time takes to its next. */
    public int running(int visit, int leaves) {
        int planned = plannedRunning(visit);
        return slowed.get(visit) ? restrictions.running(visit, leaves, planned) : planned;
    }

    /** The departures from the visit that meet a slow zone. */
    public Periods slowDepartures(int visit) {
        return !slowed.get(visit)
                ? Periods.NEVER
                : restrictions.passage(visit).slowDepartures(plannedRunning(visit)).stream()
                        .map(range -> Periods.of(secondUpTo(range.from()) + 1, secondFrom(range.to())))
                        .reduce(Periods.NEVER, Periods::or);
    }

    public Periods caughtDepartures(int visit) {
        Passage passage = restrictions.passage(visit);
        if (passage.zones().isEmpty()) {
            return Periods.NEVER;
        }
        Caught like = caught.computeIfAbsent(
                new Like(passage, plannedRunning(visit), restrictions.onwardPace(visit)), unused -> findCaught(visit));
        for (Zone zone : passage.zones()) {
            if (restrictions.opens(visit, zone) != secondFrom(zone.end())) {
                return barred(passage, like.firsts, each -> restrictions.opens(visit, each));
            }
        }
        return like.untilEnds;
    }

    private Caught findCaught(int visit) {
        Passage passage = restrictions.passage(visit);
        List<Integer> firsts = passage.zones().stream()
                .map(zone -> DayRestrictions.first(
                        -1,
                        Events.LATEST,
                        leaves -> restrictions.isTooLate(visit, zone, leaves, leaves + running(visit, leaves))))
                .toList();
        return new Caught(firsts, barred(passage, firsts, zone -> secondFrom(zone.end())));
    }

    private static Periods barred(Passage passage, List<Integer> firsts, ToIntFunction<Zone> opens) {
        Periods barred = Periods.NEVER;
        for (int i = 0; i < firsts.size(); i++) {
            barred = barred.or(
                    Periods.of(firsts.get(i), opens.applyAsInt(passage.zones().get(i))));
        }
        return barred;
    }
}
