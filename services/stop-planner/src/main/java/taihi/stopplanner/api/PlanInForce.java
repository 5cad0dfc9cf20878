package taihi.stopplanner.api;

import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;
import taihi.common.v1.Notice;
import taihi.platform.runtime.RailwayClock;
import taihi.platform.wire.Values;
import taihi.stopplanner.engine.live.Earlier;
import taihi.stopplanner.engine.live.Fleet;
import taihi.stopplanner.store.DispatcherMarks;
import taihi.stopplanner.v1.GetPlanResponse;
import taihi.stopplanner.v1.Pin;
import taihi.stopplanner.v1.PlanWarning;
import taihi.stopplanner.v1.StoredPlan;
import taihi.stopplanner.v1.TrainOrder;
import taihi.stopplanner.v1.WarningCode;

/** Keeps one plan in force. Each is made from the one before, and is stored before anyone sees it. */
@Singleton
class PlanInForce {
    private static final Logger LOG = Logger.getLogger(PlanInForce.class);
    /** Trains move, so a plan is made again when it is this old even if nothing has come. */
    private static final Duration PLAN_LIFE = Duration.ofMinutes(1);

    private record Inputs(Feeds.State feeds, ReportBook.Page reports, List<Pin> pins, List<Notice> notices) {}

    /** @param fleet the trains that it is of */
    record Current(GetPlanResponse message, Fleet fleet) {}

    private final PlannedRailway railway;
    private final Feeds feeds;
    private final ReportBook reports;
    private final RealtimePoller poller;
    private final PlanHistory history;
    private final RailwayClock clock;
    private final boolean ordersFollowed;
    private final List<Consumer<GetPlanResponse>> listeners = new CopyOnWriteArrayList<>();

    private volatile List<Pin> pins;
    private GetPlanResponse last;
    private @Nullable Inputs madeFrom;
    private @Nullable Fleet fleet;
    private boolean unstored;

    PlanInForce(
            PlannedRailway railway,
            Feeds feeds,
            ReportBook reports,
            RealtimePoller poller,
            PlanHistory history,
            DispatcherMarks marks,
            RailwayClock clock,
            StopsSettings settings) {
        this.railway = railway;
        this.feeds = feeds;
        this.reports = reports;
        this.poller = poller;
        this.history = history;
        this.clock = clock;
        ordersFollowed = settings.assumeOrdersFollowed();
        pins = marks.pins();
        last = acknowledged(
                history.restore(feeds).orElse(GetPlanResponse.getDefaultInstance()), marks.acknowledgements());
    }

    /** The listener must be quick. */
    void onPlan(Consumer<GetPlanResponse> listener) {
        listeners.add(listener);
    }

    List<Pin> pins() {
        return pins;
    }

    synchronized void setPins(List<Pin> others) {
        pins = others;
    }

    /** The orders stay as they are. The next plan takes the train to obey. */
    synchronized void acknowledge(String trainId, DispatcherMarks.Acknowledgement acknowledgement) {
        publish(acknowledged(last, Map.of(trainId, acknowledgement)));
    }

    private static GetPlanResponse acknowledged(
            GetPlanResponse plan, Map<String, DispatcherMarks.Acknowledgement> marks) {
        GetPlanResponse.Builder marked = plan.toBuilder();
        for (int i = 0; i < plan.getTrainsCount(); i++) {
            TrainOrder order = plan.getTrains(i);
            DispatcherMarks.Acknowledgement mark = marks.get(order.getTrainId());
            if (mark != null && mark.orderRevision() == order.getSinceRevision()) {
                marked.setTrains(i, order.toBuilder().setAcknowledged(mark.signature()));
            }
        }
        return marked.build();
    }

    Current current(Feeds.State seen) {
        return current(seen, PLAN_LIFE);
    }

    /** The plan in force, made anew if an input has changed or it is as old as {@code life}. */
    synchronized Current current(Feeds.State seen, Duration life) {
        // Another thread may have been given a newer state while this one waited.
        Feeds.State state = feeds.known()
                .filter(known -> !known.positions().equals(seen.positions()))
                .orElse(seen);
        Inputs inputs = new Inputs(state, reports.page(), pins, poller.notices());
        Instant now = clock.now();
        Instant madeAt = Values.instant(last.getAt());
        if (fleet != null && inputs.equals(madeFrom) && !now.isBefore(madeAt) && now.isBefore(madeAt.plus(life))) {
            return new Current(last, fleet);
        }
        // A replay may set the clock back, and orders given in its future are then no guide.
        Earlier earlier =
                now.isBefore(madeAt.minus(PLAN_LIFE)) ? Earlier.NONE : Revisions.earlier(last, ordersFollowed);
        Outlook outlook = railway.outlook(state, now);
        Outlook.Planned planned =
                outlook.plan(now, railway.defaults(), new Running(inputs.reports.reports(now), earlier, inputs.pins));
        GetPlanResponse.Builder plan = Revisions.compared(
                railway.report(outlook, planned, state, inputs.notices), last, last.getRevision() + 1);
        GetPlanResponse next = revised(plan, inputs, now);
        madeFrom = inputs;
        fleet = planned.fleet();
        publish(next);
        return new Current(next, planned.fleet());
    }

    /** A plan in which only the trains have moved on keeps the last one's revision. */
    private GetPlanResponse revised(GetPlanResponse.Builder plan, Inputs inputs, Instant now) {
        List<String> causes = causes(plan, inputs);
        if (causes.isEmpty() && !unstored) {
            for (int i = 0; i < plan.getTrainsCount(); i++) {
                if (plan.getTrains(i).getSinceRevision() > last.getRevision()) {
                    plan.setTrains(i, plan.getTrains(i).toBuilder().setSinceRevision(last.getRevision()));
                }
            }
            return plan.setRevision(last.getRevision())
                    .addAllChanges(last.getChangesList())
                    .build();
        }
        GetPlanResponse next = plan.setRevision(last.getRevision() + 1).build();
        try {
            history.add(
                    StoredPlan.newBuilder()
                            .setSummary(Revisions.summary(next, causes.isEmpty() ? List.of("time") : causes))
                            .setPlan(next)
                            .setOptions(railway.defaults().request(now))
                            .setRealtime(inputs.reports.file(now))
                            .addAllPins(inputs.pins)
                            .build(),
                    inputs.feeds);
            unstored = false;
            return next;
        } catch (RuntimeException e) {
            // Trains need their orders more than the record does.
            LOG.error("The plan could not be stored", e);
            unstored = true;
            return plan.addWarnings(PlanWarning.newBuilder()
                            .setCode(WarningCode.WARNING_CODE_NOT_STORED)
                            .setMessage("This plan could not be stored, and would not outlast a restart."))
                    .build();
        }
    }

    private List<String> causes(GetPlanResponse.Builder plan, Inputs inputs) {
        Inputs before = madeFrom;
        if (before == null) {
            return List.of("start");
        }
        List<String> causes = new ArrayList<>();
        if (!inputs.feeds.positions().equals(before.feeds.positions())) {
            causes.add("forecast");
        }
        if (!inputs.pins.equals(before.pins)) {
            causes.add("pin");
        }
        if (plan.getDegraded() != last.getDegraded()) {
            causes.add("degraded");
        }
        if (plan.getChangesCount() > 0 && !inputs.reports.equals(before.reports)) {
            causes.add("report");
        }
        return causes.isEmpty() && plan.getChangesCount() > 0 ? List.of("time") : causes;
    }

    private void publish(GetPlanResponse plan) {
        last = plan;
        listeners.forEach(listener -> listener.accept(plan));
    }
}
