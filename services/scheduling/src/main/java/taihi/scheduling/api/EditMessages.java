package taihi.scheduling.api;

import static taihi.scheduling.engine.day.Events.NONE;
import static taihi.scheduling.engine.day.Events.departure;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import taihi.formats.passenger.DelayReader;
import taihi.platform.wire.Values;
import taihi.railway.passenger.DayClock;
import taihi.railway.problem.TaihiException;
import taihi.scheduling.engine.day.Events;
import taihi.scheduling.engine.day.Limits;
import taihi.scheduling.engine.day.Run;
import taihi.scheduling.engine.day.ServiceDay;
import taihi.scheduling.engine.day.TrainNames;
import taihi.scheduling.engine.graph.Edit;
import taihi.scheduling.engine.graph.EventGraph;
import taihi.scheduling.v1.CancelEdit;
import taihi.scheduling.v1.HoldEdit;
import taihi.scheduling.v1.TrainEdit;
import taihi.scheduling.v1.TurnShortEdit;

/** Edits to and from their messages, which name trains and stops as users do. */
final class EditMessages {
    private final EventGraph graph;
    private final ServiceDay day;
    private final TrainNames names;

    EditMessages(EventGraph graph, TrainNames names) {
        this.graph = graph;
        this.names = names;
        day = graph.day();
    }

    Edit.Delay delay(String trip, String stop, int seconds) {
        Limits.require("the delay", seconds, 0, DelayReader.MOST_SECONDS);
        return new Edit.Delay(names.visit(names.run(trip), stop), seconds);
    }

    /** As it applies to the graph in its present state. */
    Edit edit(TrainEdit message) {
        Run run = names.run(message.getTripId());
        if (message.hasCancel() && message.getStopId().isEmpty()) {
            return new Edit.Cancel(IntStream.range(run.firstVisit(), run.lastVisit())
                    .filter(graph::runsOn)
                    .findFirst()
                    .orElse(run.firstVisit()));
        }
        int visit = names.visit(run, message.getStopId());
        return switch (message.getChangeCase()) {
            case DELAY ->
                delay(
                        message.getTripId(),
                        message.getStopId(),
                        message.getDelay().getSeconds());
            case HOLD -> hold(visit, message.getHold());
            case SWAP -> swap(visit, names.run(message.getSwap().getOtherTripId()));
            case CHANGE_PLATFORM ->
                new Edit.ChangePlatform(visit, message.getChangePlatform().getPlatform() - 1);
            case CANCEL -> new Edit.Cancel(visit);
            case TURN_SHORT -> turn(visit, message.getTurnShort());
            case CHANGE_NOT_SET -> throw TaihiException.badArgument("it does not say what changes");
        };
    }

    private Edit hold(int visit, HoldEdit hold) {
        if (hold.hasUntil()) {
            int until = day.seconds(Values.instant(hold.getUntil()));
            if (until < day.planned(departure(visit)) || until == Events.LATEST) {
                throw TaihiException.badArgument(
                        "the train is planned to leave at " + DayClock.text(day.planned(departure(visit)))
                                + ", and a hold must end from then to 30 days later (after midnight, write 24:30)");
            }
            return new Edit.Hold(visit, until);
        }
        Limits.require("the hold", hold.getSeconds(), 0, DelayReader.MOST_SECONDS);
        return new Edit.Hold(visit, graph.time(departure(visit)) + hold.getSeconds());
    }

    private Edit swap(int visit, Run other) {
        if (day.legIndex(visit) == NONE) {
            throw TaihiException.badArgument(
                    day.run(visit).name() + " ends at " + day.station(visit).id());
        }
        boolean single = day.network().traits(day.leg(visit).section()).tracks() == 1;
        int leg = day.legIndex(visit);
        return new Edit.Swap(
                visit,
                leavingBy(other, each -> each == leg || (single && each == (leg ^ 1)), visit)
                        .orElseThrow(() -> TaihiException.badArgument(other.name() + " does not use the track by which "
                                + day.run(visit).name() + " leaves "
                                + day.station(visit).id())));
    }

    private Edit turn(int visit, TurnShortEdit turn) {
        Run run = day.run(visit);
        if (visit == run.firstVisit() || visit == run.lastVisit()) {
            throw TaihiException.badArgument(
                    run.name() + " does not run through " + day.station(visit).id());
        }
        int next = graph.nextStart(visit);
        if (turn.getReturnTripId().isEmpty() && next == NONE) {
            throw TaihiException.badArgument("the vehicle of " + run.name()
                    + " has no next trip; name one for it to take over, or cancel from the stop");
        }
        Run back = turn.getReturnTripId().isEmpty() ? day.run(next) : names.run(turn.getReturnTripId());
        int returnVisit = leavingBy(back, leg -> leg == (day.legIndex(visit - 1) ^ 1), visit)
                .orElseThrow(() -> TaihiException.badArgument(back.name() + " does not leave "
                        + day.station(visit).id() + " by the way that " + run.name() + " comes"));
        if (turn.getFarStopId().isEmpty()) {
            return new Edit.TurnShort(visit, returnVisit);
        }
        int far = names.visit(run, turn.getFarStopId());
        int returnFar = Arrays.stream(names.visits(back, day.station(far)))
                .filter(each -> each < returnVisit)
                .max()
                .orElseThrow(() -> TaihiException.badArgument(
                        back.name() + " does not come from " + day.station(far).id()));
        return new Edit.TurnShort(visit, returnVisit, far, returnFar);
    }

    /** Of several, the one nearest in time to the other visit. */
    private Optional<Integer> leavingBy(Run run, IntPredicate leg, int near) {
        return IntStream.range(run.firstVisit(), run.lastVisit())
                .filter(visit -> leg.test(day.legIndex(visit)))
                .boxed()
                .min(Comparator.comparingInt(
                        visit -> Math.abs(day.planned(departure(visit)) - day.planned(departure(near)))));
    }

    TrainEdit message(Edit edit) {
        TrainEdit.Builder message =
                TrainEdit.newBuilder().setTripId(day.run(edit.visit()).name()).setStopId(names.stop(edit.visit()));
        if (edit instanceof Edit.Delay delay) {
            message.getDelayBuilder().setSeconds(delay.seconds());
        } else if (edit instanceof Edit.Hold hold) {
            message.getHoldBuilder().setUntil(Values.timestamp(day.instant(hold.untilSeconds())));
        } else if (edit instanceof Edit.Swap swap) {
            message.getSwapBuilder().setOtherTripId(day.run(swap.otherVisit()).name());
        } else if (edit instanceof Edit.ChangePlatform change) {
            message.getChangePlatformBuilder().setPlatform(change.platform() + 1);
        } else if (edit instanceof Edit.TurnShort turn) {
            message.getTurnShortBuilder()
                    .setReturnTripId(day.run(turn.returnVisit()).name())
                    .setFarStopId(turn.farVisit() == NONE ? "" : names.stop(turn.farVisit()));
        } else {
            message.setCancel(CancelEdit.getDefaultInstance());
        }
        return message.build();
    }

    /** As an order to a dispatcher, before it is applied. */
    String text(Edit edit) {
        String train = day.run(edit.visit()).name();
        String at = " at " + Wording.station(day.station(edit.visit()));
        if (edit instanceof Edit.Hold hold) {
            return "hold " + train + at + " until " + Wording.clock(day, hold.untilSeconds());
        } else if (edit instanceof Edit.Swap swap) {
            return "let " + day.run(swap.otherVisit()).name() + " go before " + train + at;
        } else if (edit instanceof Edit.ChangePlatform change) {
            return "send " + train + " to platform " + (change.platform() + 1) + at;
        } else if (edit instanceof Edit.TurnShort turn) {
            String back = day.run(turn.returnVisit()).name();
            return "turn " + train + at + " to run as " + back
                    + (turn.farVisit() == NONE
                            ? ""
                            : ", and " + back + " at " + Wording.station(day.station(turn.farVisit())) + " to run as "
                                    + train);
        }
        return edit.visit() == day.run(edit.visit()).firstVisit()
                ? "cancel " + train
                : "cancel " + train + " from " + Wording.station(day.station(edit.visit()));
    }
}
