package taihi.cli.internal.evacuate;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import taihi.cli.internal.text.TextTable;
import taihi.cli.internal.text.TimeText;
import taihi.evacuation.api.Inspections;
import taihi.evacuation.v1.FindRouteRequest;
import taihi.evacuation.v1.PlanInspectionRequest;
import taihi.evacuation.v1.PlanInspectionResponse;
import taihi.evacuation.v1.Visit;
import taihi.formats.RailwayFiles;
import taihi.platform.wire.Values;
import taihi.railway.network.Network;
import taihi.railway.problem.TaihiException;

@Command(
        name = "inspect",
        description = "When a crew should leave, and by which way, to reach each flooded place as it clears.",
        sortOptions = false,
        footer = {
            "",
            "Example:",
            "  taihi evacuate inspect --railway examples/river-city --from 33.501,140.468 \\",
            "    --at 2026-09-08T09:00 --hazards examples/river-city/forecasts/0900.geojson"
        })
final class EvacuateInspectCommand extends WalkingCommand<PlanInspectionResponse> {
    @Option(names = "--from", required = true, paramLabel = "LAT,LON", description = "The crew's depot.")
    String from;

    @Option(
            names = "--to",
            paramLabel = "LAT,LON",
            description =
                    "A place to inspect. May be repeated (default: the flooded track, or without a timetable the flooded streets).")
    List<String> to = new ArrayList<>();

    @Mixin
    EvacuateTrackFlags track;

    @Override
    Map<RailwayFiles.Part, @Nullable Path> ownFiles() {
        return track.files();
    }

    @Override
    PlanInspectionResponse answer(Setting setting, FindRouteRequest.Builder walk) {
        if (town.forecastFiles(setting.files()).isEmpty()) {
            throw TaihiException.badArgument("give --hazards: without a forecast no place is known to have cleared");
        }
        PlanInspectionRequest.Builder request =
                PlanInspectionRequest.newBuilder().setWalk(walk.setFrom(Values.point("--from", from)));
        to.forEach(text -> request.addPlaces(Values.point("--to", text)));
        Optional<Network> network = setting.files()
                .find(RailwayFiles.Part.GTFS)
                .filter(gtfs -> to.isEmpty())
                .map(gtfs -> setting.files().railway(findings).network());
        return Inspections.plan(setting.routes(), network, request.build(), setting.at(), List.of());
    }

    @Override
    protected void print(PlanInspectionResponse plan, PrintWriter out) {
        TimeText times = times();
        TextTable table = new TextTable("PLACE", "CLEARS", "LEAVE", "ARRIVE", "WALK", "NOTE");
        for (Visit visit : plan.getVisitsList()) {
            boolean goes = visit.hasLeaveAt();
            table.row(
                    visit.getPlaceName(),
                    visit.hasClearsAt()
                            ? times.near(visit.getClearsAt(), goes ? visit.getLeaveAt() : visit.getClearsAt())
                            : "",
                    goes ? times.full(visit.getLeaveAt()) : "",
                    goes ? times.near(visit.getArriveAt(), visit.getLeaveAt()) : "",
                    goes ? metres(visit.getDistanceMetres()) : "",
                    visit.getReason());
        }
        table.print(out);
        if (plan.getVisitsCount() == 0) {
            out.println("The forecasts put no water on any place to inspect.");
        }
        if (plan.getPlacesLeftOut() > 0) {
            out.println(plan.getPlacesLeftOut() + " more flooded places are left out.");
        }
        TextTable.printNotices(plan.getNoticesList(), out);
    }
}
