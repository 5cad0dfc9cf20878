package taihi.scheduling.engine.graph;

import static taihi.scheduling.engine.day.Events.departure;
import static taihi.scheduling.engine.day.Events.visitOf;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import taihi.railway.hazard.TrackHazards;
import taihi.railway.problem.TaihiException;
import taihi.scheduling.engine.day.Events;
import taihi.scheduling.engine.day.Rules;
import taihi.scheduling.engine.day.ServiceDay;
import taihi.scheduling.engine.day.Times;
import taihi.scheduling.engine.day.Working;

/**
 * A day's arrivals and departures as the graph of Nagasaki, Eguchi and Koseki. Edits lie over the plan and can be
 * undone in turn. Not for use by two threads at once.
 */
public final class EventGraph implements Times {
    /** A state to come back to. */
    public static final class Mark {
        private final int position;
        private final @Nullable ClosureHolds holds;

        private Mark(int position, @Nullable ClosureHolds holds) {
            this.position = position;
            this.holds = holds;
        }
    }

    /** The event is at least {@code seconds} after {@code earlier}. */
    public record Link(int earlier, int seconds, Cause cause) {}

    private final ServiceDay day;
    private final Rules rules;
    private final Journal journal = new Journal();
    private final Layout layout;
    private final Links links;
    private final TopologicalOrder order;
    private final Timing timing;
    private final Explainer explainer;
    private final Vehicles vehicles;

    public EventGraph(ServiceDay day, Rules rules) {
        this.day = day;
        this.rules = rules;
        int[] byPlan = PlanOrder.of(day);
        layout = new Layout(day, byPlan, journal);
        links = new Links(layout, rules);
        order = new TopologicalOrder(layout, links, byPlan);
        admitLinksOfNoLength();
        vehicles = new Vehicles(layout, order);
        admitTies();
        timing = new Timing(layout, links, order);
        timing.passOverAll();
        explainer = new Explainer(layout, links, timing);
        if (!day.tracks().noWaiting().isEmpty()) {
            close(new Closures(day, new TrackHazards(day.network(), List.of()), rules.operating()));
        }
        journal.open();
    }

    /** Links between events of the same second may run backward in the plan's order. One that makes a loop is dropped. */
    private void admitLinksOfNoLength() {
        for (int visit = 0; visit < day.visitCount(); visit++) {
            if (layout.runsOn(visit) && Links.reach(layout, day.tracks().track(visit)) > 0) {
                links.free(departure(visit), !order.admit(departure(visit)).isEmpty());
            }
        }
    }

    /** So may that of a train which takes a track in the second that another leaves it. In a loop, it takes none. */
    private void admitTies() {
        layout.touched.addAll(layout.ties);
        for (int i = 0; i < layout.touched.size(); i++) {
            int event = layout.touched.get(i);
            if (!order.admit(event).isEmpty()) {
                if (Events.isDeparture(event)) {
                    layout.leaveSiding(visitOf(event));
                } else if (layout.platforms.queueOf(visitOf(event)) != Events.NONE) {
                    layout.leavePlatform(visitOf(event));
                }
            }
        }
        layout.touched.clear();
    }

    public ServiceDay day() {
        return day;
    }

    public Rules rules() {
        return rules;
    }

    @Override
    public int time(int event) {
        return timing.times[event];
    }

    @Override
    public boolean runsOn(int visit) {
        return layout.runsOn(visit);
    }

    public Mark mark() {
        return new Mark(journal.mark(), timing.holds);
    }

    public void undoTo(Mark mark) {
        journal.undoTo(mark.position);
        layout.touched.clear();
        timing.forget();
        timing.holds = mark.holds;
    }

    /** The events whose times have been touched since the mark, and the departures that have been cancelled. */
    public BitSet changedSince(Mark mark) {
        BitSet changed = journal.changed(timing.times, mark.position);
        journal.changed(layout.running, mark.position).stream().forEach(visit -> changed.set(departure(visit)));
        return changed;
    }

    /** Lays closures and slow zones over a graph that has none. */
    public void close(Closures closures) {
        if (closures.touched.isEmpty()) {
            return;
        }
        ClosureHolds holds = new ClosureHolds(closures, layout, links, timing.times, timing::again);
        timing.holds = holds;
        holds.reviewAll();
        timing.settle();
    }

    public Optional<Closures> closures() {
        return Optional.ofNullable(timing.holds).map(holds -> holds.closures);
    }

    /** How many trains are kept where they may not be, as trains that wait for each other leave them no other place. */
    public int forbiddenWaits() {
        return timing.holds == null ? 0 : timing.holds.forbiddenWaits();
    }

    /** From here on, no edit can change what has happened by now, or make anything else happen before now. */
    public void freeze(int now) {
        for (int event = 0; event < day.eventCount(); event++) {
            timing.raise(event, Math.min(now, time(event)), Cause.NOW);
        }
        timing.settle();
    }

    /** Applies many delays for the cost of one pass over what they reach. */
    public void delay(List<Edit.Delay> delays) {
        delays.forEach(this::change);
        timing.settle();
    }

    /** @throws TaihiException where the edit cannot be made, or makes a deadlock; nothing is changed then */
    public void apply(Edit edit) {
        Mark before = mark();
        try {
            change(edit);
            if (!layout.touched.isEmpty()) {
                relink();
            }
            timing.settle();
        } catch (TaihiException e) {
            undoTo(before);
            throw e;
        }
    }

    private void change(Edit edit) {
        if (edit instanceof Edit.Delay delay) {
            int event = departure(made(delay.visit()));
            timing.raise(event, day.planned(event) + delay.seconds(), Cause.DELAY);
            journal.set(layout.delays, delay.visit(), Math.max(layout.delays[delay.visit()], delay.seconds()));
            if (timing.holds != null && !day.tracks().mayWaitAt(delay.visit())) {
                timing.holds.lift();
            }
        } else if (edit instanceof Edit.Hold hold) {
            timing.raise(departure(made(hold.visit())), Math.min(Events.LATEST, hold.untilSeconds()), Cause.HOLD);
        } else if (edit instanceof Edit.Swap swap) {
            new Reordering(layout, timing.times).swap(made(swap.visit()), made(swap.otherVisit()));
        } else if (edit instanceof Edit.ChangePlatform change) {
            new Reordering(layout, timing.times).changePlatform(made(change.visit()), change.platform());
        } else if (edit instanceof Edit.Cancel cancel) {
            new Cutting(layout).cancel(made(cancel.visit()));
        } else if (edit instanceof Edit.TurnShort turn) {
            new Cutting(layout).turnShort(turn);
        }
    }

    private int made(int visit) {
        if (!layout.isMade(visit)) {
            throw TaihiException.badArgument(day.run(visit).name() + " is already cancelled at "
                    + day.station(visit).id());
        }
        return visit;
    }

    private void relink() {
        for (int event : layout.touched) {
            List<Integer> loop = order.admit(event);
            if (!loop.isEmpty()) {
                throw Deadlock.of(loop, day, links);
            }
        }
        layout.touched.forEach(timing::relink);
        layout.touched.clear();
        if (timing.holds != null) {
            timing.holds.lift();
        }
    }

    /** Works out every event afresh, which changes nothing: edits have done so for all that they reach. */
    public void passOverAll() {
        timing.passOverAll();
    }

    /** How many times an event has been worked out, as a measure of effort. */
    public long eventsWorkedOut() {
        return timing.worked();
    }

    /** The links into an event that takes place, but for the one from the plan. */
    public List<Link> linksInto(int event) {
        return IntStream.range(0, links.into(event))
                .mapToObj(i -> new Link(links.from[i], links.seconds[i], links.cause(links.from[i], event)))
                .toList();
    }

    /** What sets the event's time. */
    public Step binding(int event) {
        return explainer.binding(event);
    }

    /** The steps from the first cause of the event's lateness to the event. */
    public List<Step> chain(int event) {
        return explainer.chain(event);
    }

    /** The visit of the train that leaves just ahead by the same track, or {@code NONE}. */
    public int ahead(int visit) {
        return visitOf(layout.order.previous(departure(visit)));
    }

    /** The visit of the train that leaves just behind by the same track, or {@code NONE}. */
    public int behind(int visit) {
        return visitOf(layout.order.next(departure(visit)));
    }

    public int platform(int visit) {
        return layout.platform(visit);
    }

    /** The visit at which this train's vehicle starts its next trip, or {@code NONE}. */
    public int nextStart(int visit) {
        return layout.forms[new Cutting(layout).endOf(visit)];
    }

    /** The visits where a train starts though edits have left its vehicle somewhere else. */
    public List<Integer> startsWithoutVehicle() {
        return vehicles.startsWithout();
    }

    public Working working() {
        int[] platforms =
                IntStream.range(0, day.visitCount()).map(layout::platform).toArray();
        int[] formedBy =
                IntStream.range(0, day.visitCount()).map(vehicles::formedBy).toArray();
        return new Working(timing.times.clone(), layout.running.clone(), platforms, formedBy, layout.delays.clone());
    }
}
