package taihi.cli.internal.typhoon;

import com.google.protobuf.Timestamp;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.BiConsumer;
import java.util.function.Function;
import taihi.cli.internal.text.TextTable;
import taihi.cli.internal.timetable.DayText;
import taihi.platform.wire.Notices;
import taihi.scheduling.v1.CaughtTrain;
import taihi.scheduling.v1.DaySummary;
import taihi.scheduling.v1.PlanFigures;
import taihi.scheduling.v1.TimedCall;
import taihi.scheduling.v1.TyphoonPlan;
import taihi.scheduling.v1.TyphoonProgress;
import taihi.scheduling.v1.TyphoonTrip;

/** A typhoon plan for a terminal. */
final class TyphoonText {
    private static final int MOST_ROWS = 40;

    private final TyphoonPlan plan;
    private final PrintWriter out;
    private final DayText day;

    TyphoonText(TyphoonPlan plan, PrintWriter out) {
        this.plan = plan;
        this.out = out;
        day = new DayText(
                DaySummary.newBuilder()
                        .setDate(plan.getDate())
                        .setZone(plan.getZone())
                        .build(),
                out);
    }

    static String progress(TyphoonProgress progress) {
        return Math.round(progress.getElapsedSeconds()) + " s: cost " + DayText.whole(progress.getObjective())
                + ", gap "
                + percent(progress.getObjective() == 0 ? 0 : 1 - progress.getBound() / progress.getObjective());
    }

    /** Rounded up, so that it never claims too much. */
    private static String percent(double share) {
        return String.format(Locale.ROOT, "%.1f%%", Math.ceil(Math.max(0, share) * 1000) / 10);
    }

    void print(boolean allGroups) {
        out.println("The timetable for " + plan.getDate() + " costs " + DayText.whole(plan.getObjective()) + ". "
                + (plan.getOptimal()
                        ? "None costs less."
                        : "None costs less than " + DayText.whole(plan.getBound()) + ", a gap of "
                                + percent(plan.getGap()) + ".")
                + String.format(Locale.ROOT, " The search took %.1f s.", plan.getSolveSeconds()));
        plan.getViolationsList().forEach(violation -> out.println("Broken: " + TextTable.printable(violation)));
        comparison();
        trains();
        groups(allGroups);
        overloads();
        earlier();
        out.println();
        plan.getNoticeEn()
                .lines()
                .filter(line -> !line.isEmpty())
                .forEach(line -> out.println(TextTable.printable(line)));
        out.println();
        TextTable.printNotices(plan.getNoticesList(), out);
    }

    private void comparison() {
        out.println();
        TextTable table = new TextTable(
                "Plan",
                "Cost",
                "Stranded",
                "Settle",
                "On time",
                "Shifted",
                "Short",
                "Cancelled",
                "Turns",
                "Spare vehicles");
        BiConsumer<String, PlanFigures> row = (name, figures) -> table.row(
                name,
                DayText.whole(figures.getObjective()),
                DayText.whole(figures.getStranded()),
                DayText.whole(figures.getSettled()),
                DayText.whole(figures.getTripsAsPlanned()),
                DayText.whole(figures.getTripsShifted()),
                DayText.whole(figures.getTripsShortened()),
                DayText.whole(figures.getTripsCancelled()),
                DayText.whole(figures.getTurnbacks()),
                DayText.whole(figures.getSpareVehicles()));
        row.accept("Cancel what cannot finish", plan.getCancelUnfinished());
        row.accept("End at the last safe station", plan.getEndAtLastSafe());
        row.accept("This plan", plan.getFigures());
        table.print(out);
    }

    private void trains() {
        List<TyphoonTrip> changed = plan.getTripsList().stream()
                .filter(trip -> !change(trip).isEmpty())
                .sorted(Comparator.comparingLong(
                        trip -> trip.getCalls(0).getDepartAt().getSeconds()))
                .toList();
        list(
                changed,
                MOST_ROWS,
                new TextTable("Train", "Route", "From", "To", "Change", "Next trip"),
                "--json or --out",
                trip -> {
                    TimedCall last = trip.getCalls(trip.getCallsCount() - 1);
                    return List.of(
                            trip.getTrain(),
                            trip.getRouteName(),
                            at(trip.getCalls(0).getStopId(), trip.getCalls(0).getDepartAt()),
                            at(last.getStopId(), last.getArriveAt()),
                            change(trip),
                            DayText.next(trip.getNext()));
                });
        if (plan.getCancelledTrainsCount() > 0) {
            out.println(TextTable.printable("Cancelled: " + Notices.some(plan.getCancelledTrainsList()) + "."));
        }
    }

    private String change(TyphoonTrip trip) {
        List<String> changes = new ArrayList<>();
        if (trip.getShiftSeconds() != 0) {
            changes.add(DayText.minutes(Math.abs(trip.getShiftSeconds()))
                    + (trip.getShiftSeconds() < 0 ? " early" : " late"));
        }
        if (trip.getHoldSeconds() > 0) {
            changes.add("held " + DayText.minutes(trip.getHoldSeconds()));
        }
        if (!trip.getFormedBy().isEmpty()) {
            changes.add("worked by " + trip.getFormedBy());
        }
        if (!trip.getTurnsBackAs().isEmpty()) {
            changes.add("turns back as " + trip.getTurnsBackAs());
        }
        if (trip.getStands()) {
            changes.add("stands there" + (trip.hasStandsUntil() ? " until " + day.time(trip.getStandsUntil()) : ""));
        }
        if (trip.getNeedsVehicle()) {
            changes.add("needs a spare vehicle");
        }
        return String.join(", ", changes);
    }

    private void groups(boolean all) {
        if (all || plan.getGroupsCount() <= MOST_ROWS) {
            list(
                    plan.getGroupsList(),
                    plan.getGroupsCount(),
                    new TextTable("Group", "Reaches", "Cost", "Stranded", "Journey"),
                    "",
                    group -> List.of(
                            group.getGroupId(),
                            group.getReachedStopId(),
                            DayText.whole(group.getCost()),
                            group.getStranded() == 0 ? "" : DayText.whole(group.getStranded()),
                            day.rides(
                                    group.getRidesList(),
                                    group.getReachedStopId().isEmpty())));
        }
    }

    private void overloads() {
        list(
                plan.getOverloadsList(),
                5,
                new TextTable("Overloaded", "Leaving", "On board"),
                "--json",
                overload -> List.of(
                        overload.getTrain(),
                        at(overload.getFromStop(), overload.getDepartAt()),
                        DayText.whole(overload.getLoad())));
    }

    private void earlier() {
        list(
                plan.getIfEarlierList(),
                MOST_ROWS,
                new TextTable("Storm early by", "Cost", "Stranded", "Trains caught"),
                "",
                storm -> List.of(
                        storm.getMinutes() + " min",
                        DayText.whole(storm.getObjective()),
                        DayText.whole(storm.getStranded()),
                        storm.getCaughtCount() == 0
                                ? "none"
                                : Notices.some(storm.getCaughtList().stream()
                                        .map(CaughtTrain::getTrain)
                                        .toList())));
    }

    private <T> void list(List<T> items, int most, TextTable table, String whereAll, Function<T, List<String>> row) {
        if (!items.isEmpty()) {
            out.println();
        }
        items.stream().limit(most).forEach(item -> table.row(row.apply(item).toArray(String[]::new)));
        table.print(out);
        if (items.size() > most) {
            out.println("... and " + (items.size() - most) + " more; " + whereAll + " gives all.");
        }
    }

    private String at(String stop, Timestamp time) {
        return stop + " " + day.time(time);
    }
}
