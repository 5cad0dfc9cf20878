package taihi.cli.internal.timetable;

import java.io.PrintWriter;
import java.util.List;
import picocli.CommandLine.Command;
import taihi.cli.internal.text.TextTable;
import taihi.scheduling.v1.SimulateRequest;
import taihi.scheduling.v1.SimulateResponse;

@Command(
        name = "simulate",
        description = "How delays spread, and what passengers lose.",
        sortOptions = false,
        abbreviateSynopsis = true,
        footer = {
            "",
            "Example:",
            "  taihi simulate --railway examples/delays --date 2026-09-08 \\",
            "    --delay L3 mill 900 --why L9 --svg delay.svg"
        })
public final class SimulateCommand extends DayCommand<SimulateResponse> {
    @Override
    protected SimulateResponse answer() {
        Inputs inputs = read();
        SimulateRequest request = SimulateRequest.newBuilder()
                .setScenario(inputs.scenario())
                .setExtras(inputs.extras())
                .build();
        SimulateResponse answer = inputs.scheduler().simulate(request, inputs.weather(), inputs.now());
        outputs.write(answer.getDiagramSvg(), answer.getTripUpdates());
        return answer.toBuilder().clearDiagramSvg().clearTripUpdates().build();
    }

    @Override
    protected void print(SimulateResponse day, PrintWriter out) {
        DayText text = new DayText(day.getSummary(), out);
        day.getViolationsList().forEach(violation -> out.println("Broken: " + TextTable.printable(violation)));
        text.trains(day.getTripsList());
        if (day.hasLoss()) {
            text.losses(
                    List.of("As planned", "Forecast"),
                    List.of(day.getPlannedLoss(), day.getLoss()),
                    day.getSectionsList());
        }
        text.ending(day.getJourneysList(), day.getExplanationsList(), day.getNoticesList());
    }
}
