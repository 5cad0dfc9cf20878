package taihi.scheduling.api;

import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import taihi.platform.wire.Values;
import taihi.scheduling.engine.check.Breach;
import taihi.scheduling.engine.check.WorkingChecker;
import taihi.scheduling.engine.day.Events;
import taihi.scheduling.engine.day.Lateness;
import taihi.scheduling.engine.day.Limits;
import taihi.scheduling.engine.day.ServiceDay;
import taihi.scheduling.engine.day.Working;
import taihi.scheduling.engine.graph.EventGraph;
import taihi.scheduling.engine.solve.Action;
import taihi.scheduling.engine.solve.Effort;
import taihi.scheduling.engine.solve.Proposal;
import taihi.scheduling.engine.solve.Rescheduler;
import taihi.scheduling.v1.ProposedAction;
import taihi.scheduling.v1.RescheduleRequest;
import taihi.scheduling.v1.RescheduleResponse;
import taihi.scheduling.v1.SearchEnding;
import taihi.scheduling.v1.SimulateResponse;

/** Runs the search on a disturbed day, has its plan audited, and words it. */
final class Proposals {
    private static final double DEFAULT_SECONDS = 5;
    private static final int MOST_SECONDS = 600;

    private Proposals() {}

    /** The time limit counts from this call. */
    static Effort effort(RescheduleRequest request, BooleanSupplier abandoned) {
        double seconds = request.hasTimeLimitSeconds() ? request.getTimeLimitSeconds() : DEFAULT_SECONDS;
        Limits.require("the time limit", seconds, 0, MOST_SECONDS);
        long deadline = System.nanoTime() + (long) (seconds * 1e9);
        return new Effort(
                request.hasSeed() ? request.getSeed() : 1,
                request.hasWorkLimit() ? request.getWorkLimit() : Effort.DEFAULT_PLANS,
                request.hasMaxActions() ? request.getMaxActions() : Effort.DEFAULT_ACTIONS,
                () -> System.nanoTime() - deadline >= 0 || abandoned.getAsBoolean());
    }

    /** Leaves the day with the actions applied. */
    static RescheduleResponse.Builder search(DisturbedDay disturbed, Effort effort) {
        EventGraph graph = disturbed.graph;
        ServiceDay day = disturbed.day;
        RescheduleResponse.Builder response =
                RescheduleResponse.newBuilder().setDoNothing(new TripMessages(graph, Optional.empty()).summary());
        disturbed.planned.ifPresent(planned -> response.setDoNothingLoss(PassengerMessages.loss(planned.at(graph))));
        disturbed.at.ifPresent(disturbed::freeze);
        Working untouched = graph.working();
        EventGraph.Mark start = graph.mark();
        Proposal proposal = Rescheduler.search(graph, disturbed.planned, disturbed.at, effort);
        graph.undoTo(start);
        proposal.actions().forEach(action -> response.addActions(apply(action, disturbed)));
        if (proposal.nowSeconds() < Events.LATEST) {
            response.setActFrom(Values.timestamp(day.instant(proposal.nowSeconds())));
        }
        List<Breach> breaches = new WorkingChecker(day, graph.rules(), graph.working())
                .checkProposal(disturbed.hazards, untouched, proposal.nowSeconds(), disturbed.notBefore);
        Verdict verdict = new Verdict(day, breaches);
        return response.setVerified(verdict.isVerified())
                .addAllViolations(verdict.violations())
                .addAllNotices(verdict.notices())
                .setEnding(SearchEnding.valueOf("SEARCH_ENDING_" + proposal.ending()))
                .setPlansTried(proposal.plansTried());
    }

    private static ProposedAction apply(Action action, DisturbedDay disturbed) {
        double before = Lateness.seconds(disturbed.day, disturbed.graph);
        action.edits().forEach(disturbed.graph::apply);
        ProposedAction.Builder message = ProposedAction.newBuilder()
                .addAllEdits(
                        action.edits().stream().map(disturbed.edits::message).toList())
                .addAllTexts(action.edits().stream().map(disturbed.edits::text).toList())
                .setSavedDelaySeconds(before - Lateness.seconds(disturbed.day, disturbed.graph));
        disturbed.at.ifPresent(at -> message.getEditsBuilderList()
                .forEach(edit -> edit.setDecidedAt(Values.timestamp(disturbed.day.instant(at)))));
        disturbed.planned.ifPresent(unused -> message.setSavedYen(PassengerMessages.yen(action.saved())));
        return message.build();
    }

    /** Adds the day with the actions applied. */
    static RescheduleResponse.Builder with(RescheduleResponse.Builder response, SimulateResponse day) {
        day.getAllFields().forEach((field, value) -> {
            var same = RescheduleResponse.getDescriptor().findFieldByName(field.getName());
            if (value instanceof List<?> values) {
                values.forEach(each -> response.addRepeatedField(same, each));
            } else {
                response.setField(same, value);
            }
        });
        return response;
    }
}
