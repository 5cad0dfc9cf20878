package taihi.stopplanner.api;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import taihi.common.v1.Notice;
import taihi.common.v1.NoticeCode;
import taihi.platform.wire.Notices;
import taihi.platform.wire.Values;
import taihi.railway.hazard.Forecast;
import taihi.railway.rules.OperatingRules;
import taihi.stopplanner.engine.plan.Plan;
import taihi.stopplanner.v1.GetPlanResponse;
import taihi.stopplanner.v1.NextTrip;
import taihi.stopplanner.v1.TrainOrder;

/** The reasons to trust a plan less that lie in the plan itself. */
final class PlanNotices {
    static final String REALTIME = "realtime";

    private PlanNotices() {}

    static Notice realtimeLost(Instant since) {
        return Notices.lost(
                REALTIME,
                "Train positions have",
                since,
                "Trains are planned from their last reports and the timetable.");
    }

    /** Sets whether the plan is degraded, and since when: each such notice has a time. */
    static GetPlanResponse.Builder graded(GetPlanResponse.Builder plan) {
        plan.getNoticesList().stream()
                .filter(Notice::hasSince)
                .map(Notice::getSince)
                .min(Comparator.comparing(Values::instant))
                .ifPresent(since -> plan.setDegraded(true).setDegradedSince(since));
        return plan;
    }

    static List<Notice> of(Plan plan, List<TrainOrder> orders, List<Forecast> forecasts) {
        List<Notice> notices = new ArrayList<>();
        if (!plan.breaches().isEmpty()) {
            notices.add(Notices.of(
                    NoticeCode.NOTICE_CODE_RULE_BROKEN,
                    "This plan breaks rules (" + plan.breaches().size()
                            + " in all). Do not carry it out as it stands."));
        }
        notices.addAll(Notices.aboutLaying(forecasts, plan.situation().hazards()));
        long uncovered = orders.stream().filter(TrainOrder::getUncovered).count();
        if (uncovered > 0 && !forecasts.isEmpty()) {
            notices.add(Notices.uncovered(uncovered, orders.size()));
        }
        if (orders.stream().anyMatch(TrainOrder::getSlow)) {
            notices.add(Notices.of(
                    NoticeCode.NOTICE_CODE_SLOW_ZONE,
                    "Trains pass through slow zones. The plan allows for the time that they lose at "
                            + OperatingRules.SLOW_KILOMETRES_PER_HOUR + " km/h."));
        }
        if (orders.isEmpty()) {
            notices.add(Notices.of(
                    NoticeCode.NOTICE_CODE_NO_TRAINS, "The timetable has no train running or about to start."));
        }
        Notices.assumedStructure(plan.situation().network()).ifPresent(notices::add);
        List<NextTrip> inferred = orders.stream()
                .map(TrainOrder::getNext)
                .filter(NextTrip::getInferred)
                .toList();
        Notices.inferredWorkings(
                        inferred.size(),
                        inferred.stream().filter(NextTrip::getThrough).count())
                .ifPresent(notices::add);
        return notices;
    }
}
