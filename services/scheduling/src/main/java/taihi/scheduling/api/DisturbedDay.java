package taihi.scheduling.api;

import static taihi.scheduling.engine.day.Events.NONE;
import static taihi.scheduling.engine.day.Events.departure;

import com.google.protobuf.ByteString;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Supplier;
import taihi.formats.passenger.DelayReader;
import taihi.platform.wire.Values;
import taihi.railway.hazard.TrackHazards;
import taihi.railway.passenger.Group;
import taihi.railway.problem.ErrorCode;
import taihi.railway.problem.TaihiException;
import taihi.scheduling.engine.day.ServiceDay;
import taihi.scheduling.engine.day.Times;
import taihi.scheduling.engine.day.TrainNames;
import taihi.scheduling.engine.graph.Closures;
import taihi.scheduling.engine.graph.Edit;
import taihi.scheduling.engine.graph.EventGraph;
import taihi.scheduling.engine.journey.Hops;
import taihi.scheduling.engine.load.Demand;
import taihi.scheduling.engine.load.Loading;
import taihi.scheduling.v1.Extras;
import taihi.scheduling.v1.Scenario;
import taihi.scheduling.v1.SimulateResponse;
import taihi.scheduling.v1.TrainEdit;

/** A scenario laid over a day's graph: first its hazards and delays, and then the dispatcher's own edits. */
final class DisturbedDay {
    private static final int MOST_EDITS = 10_000;
    private static final int MOST_EXPLAINED = 1000;

    final EventGraph graph;
    final ServiceDay day;
    final EditMessages edits;
    final TrackHazards hazards;

    /** The passengers on the undisturbed timetable. */
    final Optional<Loading> planned;

    final OptionalInt at;

    /** By visit, the earliest departure that the delays and holds allow. */
    final Map<Integer, Integer> notBefore = new HashMap<>();

    private final TrainNames names;
    private final List<Group> groups;
    private int frozenUntil;

    /** @param graph as planned; it is left edited */
    DisturbedDay(EventGraph graph, Scenario scenario, List<Group> groups, TrackHazards hazards) {
        this.graph = graph;
        this.groups = groups;
        this.hazards = hazards;
        day = graph.day();
        names = new TrainNames(day);
        edits = new EditMessages(graph, names);
        at = scenario.hasAt() ? OptionalInt.of(day.seconds(Values.instant(scenario.getAt()))) : OptionalInt.empty();
        if (scenario.getEditsCount() > MOST_EDITS) {
            throw new TaihiException(ErrorCode.TOO_LARGE, "more edits than the limit of " + MOST_EDITS);
        }
        List<Edit.Delay> delays = delays(scenario);
        delays.forEach(delay ->
                notBefore.merge(delay.visit(), day.planned(departure(delay.visit())) + delay.seconds(), Math::max));
        graph.delay(delays);
        graph.close(new Closures(day, hazards, graph.rules().operating()));
        scenario.getEditsList().stream()
                .filter(edit -> !edit.hasDelay())
                .forEach(edit -> refusing(edit, () -> apply(edit)));
        Settings settings = Settings.of(scenario.getAssumptions());
        planned = groups.isEmpty()
                ? Optional.empty()
                : Optional.of(Loading.of(
                        new Demand(new Hops(day, settings.changing()), groups),
                        settings.pricing(),
                        Times.planned(day)));
    }

    private List<Edit.Delay> delays(Scenario scenario) {
        List<Edit.Delay> delays = new ArrayList<>();
        if (scenario.hasDelays()) {
            for (DelayReader.Delay row : DelayReader.read(Scheduler.file(scenario.getDelays(), "delays"))) {
                try {
                    delays.add(edits.delay(row.tripId(), row.stopId(), row.seconds()));
                } catch (TaihiException e) {
                    throw row.origin().error(String.valueOf(e.getMessage()));
                }
            }
        }
        scenario.getEditsList().stream()
                .filter(TrainEdit::hasDelay)
                .forEach(edit -> refusing(edit, () -> delays.add((Edit.Delay) edits.edit(edit))));
        return delays;
    }

    private void apply(TrainEdit message) {
        Edit edit = edits.edit(message);
        if (message.hasDecidedAt()) {
            int decided = day.seconds(Values.instant(message.getDecidedAt()));
            int leaves = graph.time(departure(edit.visit()));
            if (leaves != NONE && leaves < decided) {
                throw TaihiException.badArgument(
                        "the train left there at " + Wording.clock(day, leaves) + ", before this was decided");
            }
            freeze(decided);
        }
        graph.apply(edit);
        if (edit instanceof Edit.Hold hold) {
            notBefore.merge(hold.visit(), hold.untilSeconds(), Math::max);
        }
    }

    /** Fixes all that has happened by then. */
    void freeze(int now) {
        if (now > frozenUntil) {
            graph.freeze(now);
            frozenUntil = now;
        }
    }

    private static void refusing(TrainEdit edit, Runnable work) {
        try {
            work.run();
        } catch (TaihiException e) {
            String kind = switch (edit.getChangeCase()) {
                case CHANGE_PLATFORM -> "change of platform";
                case CANCEL -> "cancellation";
                case TURN_SHORT -> "short turn";
                case CHANGE_NOT_SET -> "edit";
                case DELAY, HOLD, SWAP -> edit.getChangeCase().name().toLowerCase(Locale.ROOT);
            };
            String where = edit.getStopId().isEmpty() ? "" : " at " + edit.getStopId();
            throw TaihiException.badArgument(
                    "the " + kind + " of " + edit.getTripId() + where + " is refused: " + e.getMessage());
        }
    }

    /** Refuses what {@link #report} would, so that a search is not run in vain. */
    void requireSound(Extras extras) {
        if (extras.getWhyCount() > MOST_EXPLAINED) {
            throw new TaihiException(ErrorCode.TOO_LARGE, "more trains to explain than the limit of " + MOST_EXPLAINED);
        }
        if (extras.getJourneys() && groups.isEmpty()) {
            throw TaihiException.badArgument("journeys need a demand table");
        }
        extras.getWhyList().forEach(why -> new Explanations(graph).explain(why, names));
        if (extras.hasDiagram()) {
            DiagramViews.of(extras.getDiagram(), day, graph, names);
        }
    }

    /** The day as it stands now. */
    SimulateResponse.Builder report(Extras extras, Instant madeAt, Supplier<Map<String, List<Integer>>> sequences) {
        Optional<Loading> loading = planned.map(each -> each.at(graph));
        TripMessages trips = new TripMessages(graph, loading);
        SimulateResponse.Builder response = SimulateResponse.newBuilder()
                .setSummary(trips.summary())
                .addAllTrips(trips.trips(extras.getChangedOnly()));
        loading.ifPresent(passengers -> {
            response.setLoss(PassengerMessages.loss(passengers))
                    .setPlannedLoss(PassengerMessages.loss(planned.orElseThrow()))
                    .addAllSections(PassengerMessages.sections(day, passengers));
            if (extras.getJourneys()) {
                groups.forEach(group -> response.addJourneys(PassengerMessages.journey(group, passengers, day, graph)));
            }
        });
        extras.getWhyList().forEach(why -> response.addExplanations(new Explanations(graph).explain(why, names)));
        if (extras.getTripUpdates()) {
            response.setTripUpdates(ByteString.copyFrom(trips.tripUpdates(madeAt, sequences.get())));
        }
        if (extras.hasDiagram()) {
            response.setDiagramSvg(
                    DiagramViews.of(extras.getDiagram(), day, graph, names).svg(graph, hazards));
        }
        return response;
    }
}
