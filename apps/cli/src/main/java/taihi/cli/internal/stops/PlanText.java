package taihi.cli.internal.stops;

import java.io.PrintWriter;
import java.time.ZoneId;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Predicate;
import taihi.cli.internal.text.TextTable;
import taihi.cli.internal.text.TimeText;
import taihi.cli.internal.timetable.DayText;
import taihi.common.v1.Notice;
import taihi.evacuation.v1.FindRouteResponse;
import taihi.evacuation.v1.Outcome;
import taihi.stopplanner.v1.Action;
import taihi.stopplanner.v1.GetPlanResponse;
import taihi.stopplanner.v1.Meeting;
import taihi.stopplanner.v1.OrderChange;
import taihi.stopplanner.v1.TrainOrder;
import taihi.stopplanner.v1.Violation;

/** A plan as a table for people. */
public final class PlanText {
    private final GetPlanResponse plan;
    private final TimeText times;

    public PlanText(GetPlanResponse plan) {
        this.plan = plan;
        times = new TimeText(ZoneId.of(plan.getZone()));
    }

    /** @param whole false to list only the trains that stop or are exposed, and without their reasons */
    public void print(PrintWriter out, boolean whole) {
        out.println("Plan for " + times.full(plan.getAt()) + ": " + TextTable.words(plan.getPolicy()) + ", "
                + TextTable.words(plan.getMethod()));
        if (plan.getDegraded()) {
            out.println(
                    "DEGRADED since " + times.near(plan.getDegradedSince(), plan.getAt()) + "; see the notes below.");
        }
        TextTable table = new TextTable(
                "TRIP",
                "ORDER",
                "PLACE",
                "GIVE BY",
                "ARRIVE",
                "RESUME",
                "PASSENGERS",
                "SHELTER",
                "NEXT TRIP",
                "REASON");
        for (TrainOrder order : plan.getTrainsList()) {
            if (whole || order.getExposed() || order.hasArriveAt()) {
                table.row(
                        order.getTripId(),
                        TextTable.words(order.getAction()) + (order.getExposed() ? ", EXPOSED" : ""),
                        order.getPlaceName(),
                        whole && order.hasGiveBy() ? times.near(order.getGiveBy(), plan.getAt()) : "",
                        order.hasArriveAt() ? times.near(order.getArriveAt(), plan.getAt()) : "",
                        order.hasResumeAt() ? times.near(order.getResumeAt(), plan.getAt()) : "",
                        order.getPassengersLeave() ? "LEAVE" : whole && order.hasArriveAt() ? "stay" : "",
                        order.hasEvacuation() ? shelter(order.getEvacuation()) : "",
                        whole && order.hasNext()
                                ? DayText.next(
                                        order.getNext().getTripId(),
                                        order.getNext().getThrough(),
                                        order.getNext().getInferred())
                                : "",
                        whole ? order.getReason() : "");
            }
        }
        table.print(out);
        out.println("Trains: " + plan.getTrainsCount() + ". Stopped: " + count(TrainOrder::hasArriveAt) + ". Held: "
                + count(order -> order.getAction() == Action.ACTION_HOLD) + ". Running on: "
                + count(order -> order.getAction() == Action.ACTION_RUN) + ". Exposed: " + count(TrainOrder::getExposed)
                + "."
                + (plan.getVerified() ? " The checker found no broken rule." : ""));
        if (plan.hasFirstHit()) {
            Meeting hit = plan.getFirstHit().getMeeting();
            out.println(TextTable.printable("First train hit, if all ran on: "
                    + plan.getFirstHit().getTripId() + ", by " + TextTable.words(hit.getKind()) + " " + hit.getWhere()
                    + " at " + times.near(hit.getAt(), plan.getAt()) + "."));
        }
        for (OrderChange change : whole ? plan.getChangesList() : List.<OrderChange>of()) {
            out.println(TextTable.printable("Changed: " + change.getTripId() + " from "
                    + order(change.getOldAction(), change.getOldPlaceId(), change.getOldExposed()) + " to "
                    + order(change.getAction(), change.getPlaceId(), change.getExposed()) + "."));
        }
        plan.getWarningsList().forEach(warning -> out.println("Warning: " + TextTable.printable(warning.getMessage())));
        for (Violation violation : plan.getViolationsList()) {
            out.println("Broken rule (" + TextTable.words(violation.getRule()) + "): "
                    + TextTable.printable(violation.getMessage()));
        }
        Set<Notice> notices = new LinkedHashSet<>(plan.getNoticesList());
        plan.getTrainsList()
                .forEach(order -> notices.addAll(order.getEvacuation().getNoticesList()));
        TextTable.printNotices(notices, out);
    }

    private static String order(Action action, String placeId, boolean exposed) {
        return action == Action.ACTION_UNSPECIFIED
                ? "no order"
                : (TextTable.words(action) + " " + placeId).strip() + (exposed ? ", exposed" : "");
    }

    private long count(Predicate<TrainOrder> counted) {
        return plan.getTrainsList().stream().filter(counted).count();
    }

    private static String shelter(FindRouteResponse route) {
        if (route.getOutcome() == Outcome.OUTCOME_NO_ROUTE) {
            return "none: " + TextTable.words(route.getObstacle());
        }
        return route.getShelterName() + ", " + Math.round(route.getDistanceMetres()) + " m"
                + (route.getOutcome() == Outcome.OUTCOME_SAFE_ROUTE
                        ? ""
                        : ", " + TextTable.words(route.getOutcome()).toUpperCase(Locale.ROOT));
    }
}
