package taihi.scheduling.engine.typhoon.day;

import static taihi.scheduling.engine.day.Events.LATEST;
import static taihi.scheduling.engine.day.Events.NONE;
import static taihi.scheduling.engine.day.Events.arrival;
import static taihi.scheduling.engine.day.Events.departure;

import java.util.Arrays;
import java.util.BitSet;
import taihi.scheduling.engine.day.Run;
import taihi.scheduling.engine.day.ServiceDay;
import taihi.scheduling.engine.day.Times;
import taihi.scheduling.engine.day.internal.DayRestrictions;
import taihi.scheduling.engine.typhoon.day.internal.Stays;

/** A day under a storm: what each train may do, whatever the others do. It never changes. */
public final class StormDay {
    /** The release of a train that stands for the rest of the day. */
    public static final int NEVER = LATEST;

    private final ServiceDay day;
    private final StormRules rules;
    private final Storm storm;
    private final Room room;
    private final Periods[] departures;
    private final Stays stays;
    private final BitSet turnbacks = new BitSet();
    private final BitSet begun = new BitSet();
    private final BitSet threatened = new BitSet();
    private final int[] workedAfter;
    private final int[] workedBefore;

    public StormDay(ServiceDay day, StormRules rules, Storm storm) {
        this(day, rules, storm, new Room(day, rules), 0, Times.planned(day));
    }

    private StormDay(ServiceDay day, StormRules rules, Storm storm, Room room, int now, Times past) {
        this.day = day;
        this.rules = rules;
        this.storm = storm;
        this.room = room;
        departures = new Periods[day.visitCount()];
        stays = new Stays(day, rules, storm);
        workedAfter = new int[day.visitCount()];
        workedBefore = new int[day.visitCount()];
        Arrays.fill(workedAfter, NONE);
        Arrays.fill(workedBefore, NONE);
        for (Run run : day.runs()) {
            day.nextWorking(run).ifPresent(next -> {
                workedAfter[run.lastVisit()] = next.firstVisit();
                workedBefore[next.firstVisit()] = run.lastVisit();
            });
            departures[run.lastVisit()] = Periods.NEVER;
            for (int visit = run.firstVisit(); visit <= run.lastVisit(); visit++) {
                turnbacks.set(visit, day.tracks().mayTurnAt(visit));
            }
            findDepartures(run, now, past);
            narrow(run);
        }
    }

    /** This day with every departure that was planned before a time fixed as it is in a plan, and none moved there. */
    public StormDay from(int now, Times past) {
        return new StormDay(day, rules, storm, room, now, past);
    }

    private void findDepartures(Run run, int now, Times past) {
        // The times to leave a visit, as seconds after its plan, that meet a window anywhere further on.
        Periods blocked = Periods.NEVER;
        Periods shifts = Periods.of(-rules.maxShiftSeconds(), rules.maxShiftSeconds() + 1);
        for (int visit = run.lastVisit() - 1; visit >= run.firstVisit(); visit--) {
            int planned = day.planned(departure(visit));

            int latest = planned + rules.maxShiftSeconds();
            Periods caught = storm.caughtDepartures(visit);
            Periods barred = caught.or(Periods.of(firstTooSlow(visit, latest), latest + 1));
            Periods wanted =
                    Periods.of(Math.max(planned - rules.maxShiftSeconds(), Math.max(now, dwell(visit))), latest + 1);
            if (planned < now) {
                begun.set(visit, past.runsOn(visit));
                int left = past.time(departure(visit));
                wanted = past.runsOn(visit) ? Periods.of(left, left + 1) : Periods.NEVER;
            }
            departures[visit] = wanted.without(barred);
            blocked = blocked.or(caught.moved(-planned, -planned));
            Periods met = blocked.or(storm.slowDepartures(visit).moved(-planned, -planned));
            threatened.set(visit, met.overlaps(shifts.first(), shifts.last() + 1));
        }
    }

    /** The first departure from which slow zones make the train arrive further from its plan than it may. */
    private int firstTooSlow(int visit, int latest) {
        int limit = latest + storm.plannedRunning(visit);
        return DayRestrictions.first(
                limit - storm.slowRunning(visit) + 1,
                latest + 1,
                leaves -> leaves + storm.running(visit, leaves) > limit);
    }

    /** A train only ever gets later on its way, so it can be no earlier than it could start, nor later than end. */
    private void narrow(Run run) {
        for (int visit = run.firstVisit() + 1; visit < run.lastVisit(); visit++) {
            if (!canStart(visit)) {
                Periods before = departures[visit - 1];
                departures[visit] = before.isEmpty()
                        ? Periods.NEVER
                        : departures[visit].and(Periods.of(before.first() + step(visit - 1), LATEST));
            }
        }
        for (int visit = run.lastVisit() - 2; visit >= run.firstVisit(); visit--) {
            if (!canStand(visit + 1) && !canTurn(visit + 1)) {
                Periods after = departures[visit + 1];
                departures[visit] = after.isEmpty()
                        ? Periods.NEVER
                        : departures[visit].and(Periods.of(0, after.last() - step(visit) + 1));
            }
        }
    }

    private int step(int visit) {
        return day.planned(departure(visit + 1)) - day.planned(departure(visit));
    }

    public ServiceDay day() {
        return day;
    }

    public StormRules rules() {
        return rules;
    }

    public Storm storm() {
        return storm;
    }

    public Stays stays() {
        return stays;
    }

    public Room room() {
        return room;
    }

    /** When the train may leave the visit. */
    public Periods departures(int visit) {
        return departures[visit];
    }

    /** Whether the train has left the visit already, and so cannot be cancelled there. */
    public boolean hasLeft(int visit) {
        return begun.get(visit);
    }

    public int leftCount() {
        return begun.cardinality();
    }

    /** Whether, at some shift, the train would meet a window after the visit. */
    public boolean isThreatened(int visit) {
        return threatened.get(visit);
    }

    public int dwell(int visit) {
        return day.planned(departure(visit)) - day.planned(arrival(visit));
    }

    public boolean isOrigin(int visit) {
        return visit == 0 || day.legIndex(visit - 1) == NONE;
    }

    public boolean isTerminus(int visit) {
        return day.legIndex(visit) == NONE;
    }

    public boolean halts(int visit) {
        return day.halts(visit) || isOrigin(visit);
    }

    /** Whether the train may be kept at the visit beyond its planned halt, and then go on. */
    public boolean canHold(int visit) {
        return isOrigin(visit) || (day.halts(visit) && day.tracks().mayWaitAt(visit));
    }

    public boolean canStart(int visit) {
        return !isTerminus(visit) && (isOrigin(visit) || turnbacks.get(visit));
    }

    /** Whether a train may end here and work another back. One that has a next trip may not. */
    public boolean canTurn(int visit) {
        return turnbacks.get(visit) && !isOrigin(visit) && workedAfter[visit] == NONE;
    }

    /** Whether a train that ends at the one visit may go on from the other: back the way that it came. */
    public boolean canTurn(int end, int start) {
        return canTurn(end) && turnbacks.get(start) && day.legIndex(start) == (day.legIndex(end - 1) ^ 1);
    }

    /** The least time from a turning train's arrival to its departure from the visit. */
    public int turnaround(int start) {
        return Math.max(rules.turnaroundSeconds(), dwell(start));
    }

    public boolean canStand(int visit) {
        return day.halts(visit)
                && !isOrigin(visit)
                && !isTerminus(visit)
                && day.tracks().mayWaitAt(visit);
    }

    /**
     * When a train that stands at the visit leaves empty: once it is too late for its trip, and the rest of its way is
     * open. One that no window kept from going on stays for the day.
     */
    public int release(int visit) {
        return stays.release(visit);
    }

    /** Between plans of one cost, to stand at the visit counts as a shift of this much: worse than never to set out. */
    public long standingSeconds(int visit) {
        return (visit - day.run(visit).firstVisit() + 1L) * rules.cancellationSeconds();
    }

    /** For a terminus, the origin of the trip that the same vehicle must work next, or {@code NONE}. */
    public int workedAfter(int visit) {
        return workedAfter[visit];
    }

    /** The other way round. */
    public int workedBefore(int visit) {
        return workedBefore[visit];
    }

    /** The least time from a train's arrival at its terminus to the departure of the trip that it must work next. */
    public int layover(int terminus) {
        return stays.layover(terminus, workedAfter[terminus]);
    }
}
