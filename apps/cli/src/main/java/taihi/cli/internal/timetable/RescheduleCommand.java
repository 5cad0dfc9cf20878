package taihi.cli.internal.timetable;

import java.io.PrintWriter;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import taihi.cli.internal.command.Lazy;
import taihi.cli.internal.text.TextTable;
import taihi.scheduling.v1.ProposedAction;
import taihi.scheduling.v1.RescheduleRequest;
import taihi.scheduling.v1.RescheduleResponse;

@Command(
        name = "reschedule",
        description = "Holds, swaps, short turns and cancellations that cut what passengers lose.",
        sortOptions = false,
        abbreviateSynopsis = true,
        footer = {
            "",
            "Example:",
            "  taihi reschedule --railway examples/delays --date 2026-09-08 \\",
            "    --delay L3 mill 900"
        })
public final class RescheduleCommand extends DayCommand<RescheduleResponse> {
    private final Lazy<RescheduleRequest.Builder> request = new Lazy<>(() -> RescheduleRequest.newBuilder());

    @Option(
            names = "--time-limit",
            order = 31,
            paramLabel = "SECONDS",
            description = "How long to search (default: 5).")
    void timeLimit(double seconds) {
        request.get().setTimeLimitSeconds(seconds);
    }

    @Option(
            names = "--work-limit",
            order = 32,
            paramLabel = "PLANS",
            description = "How many plans to price (default: 100000).")
    void workLimit(int plans) {
        request.get().setWorkLimit(plans);
    }

    @Option(
            names = "--seed",
            order = 33,
            paramLabel = "NUMBER",
            description = "With the same work limit, one seed gives one plan (default: 1).")
    void seed(long seed) {
        request.get().setSeed(seed);
    }

    @Option(
            names = "--max-actions",
            order = 34,
            paramLabel = "COUNT",
            description = "The most actions to propose (default: 40).")
    void maxActions(int count) {
        request.get().setMaxActions(count);
    }

    @Override
    protected RescheduleResponse answer() {
        Inputs inputs = read();
        request.get().setScenario(inputs.scenario()).setExtras(inputs.extras());
        doing("trying plans, until --time-limit or --work-limit");
        RescheduleResponse answer =
                inputs.scheduler().reschedule(request.get().build(), inputs.weather(), inputs.now(), () -> false);
        outputs.write(answer.getDiagramSvg(), answer.getTripUpdates());
        return answer.toBuilder().clearDiagramSvg().clearTripUpdates().build();
    }

    @Override
    protected void print(RescheduleResponse plan, PrintWriter out) {
        DayText text = new DayText(plan.getSummary(), out);
        out.println("Doing nothing: " + DayText.figures(plan.getDoNothing()) + ".");
        out.println(search(plan));
        TextTable actions = new TextTable("#", "Saves", "Action");
        for (int i = 0; i < plan.getActionsCount(); i++) {
            ProposedAction action = plan.getActions(i);
            String saved = action.hasSavedYen()
                    ? DayText.whole(action.getSavedYen()) + " yen"
                    : DayText.minutes(action.getSavedDelaySeconds());
            actions.row(String.valueOf(i + 1), saved, action.getTexts(0));
            action.getTextsList().stream().skip(1).forEach(more -> actions.row("", "", more));
        }
        actions.print(out);
        plan.getViolationsList().forEach(violation -> out.println("Broken: " + TextTable.printable(violation)));
        out.println();
        text.trains(plan.getTripsList());
        if (plan.hasLoss()) {
            text.losses(
                    List.of("As planned", "Doing nothing", "With the actions"),
                    List.of(plan.getPlannedLoss(), plan.getDoNothingLoss(), plan.getLoss()),
                    plan.getSectionsList());
        } else {
            out.println("Without --demand, only the trains' lateness is cut, by swaps and changes of platform.");
        }
        text.ending(plan.getJourneysList(), plan.getExplanationsList(), plan.getNoticesList());
    }

    private static String search(RescheduleResponse plan) {
        String effort = switch (plan.getEnding()) {
            case SEARCH_ENDING_TIME_LIMIT -> ", until time ran out";
            case SEARCH_ENDING_WORK_LIMIT -> ", up to the work limit";
            case SEARCH_ENDING_ACTION_LIMIT -> ", up to the limit on actions";
            default -> "";
        };
        String tried = "Plans tried: " + plan.getPlansTried() + effort + ". ";
        if (plan.getActionsCount() == 0) {
            return tried + "None is better than doing nothing.";
        }
        double added =
                plan.getDoNothingLoss().getTotalYen() - plan.getPlannedLoss().getTotalYen();
        double saved = plan.getDoNothingLoss().getTotalYen() - plan.getLoss().getTotalYen();
        return tried
                + (added > 0
                        ? "The best removes " + Math.round(100 * saved / added) + "% of the added loss:"
                        : "The best is:");
    }
}
