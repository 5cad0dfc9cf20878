package taihi.cli.internal.evacuate;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import taihi.cli.internal.text.TextTable;
import taihi.cli.internal.text.TimeText;
import taihi.common.v1.Notice;
import taihi.evacuation.api.ReadyRoutes;
import taihi.evacuation.v1.FindRouteRequest;
import taihi.evacuation.v1.FindRouteResponse;
import taihi.evacuation.v1.GetReadyRoutesResponse;
import taihi.evacuation.v1.ReadyPlace;
import taihi.formats.RailwayFiles;
import taihi.railway.network.Network;

@Command(
        name = "ready",
        description = "The walk to shelter from every station and level crossing.",
        sortOptions = false,
        footer = {
            "",
            "Example:",
            "  taihi evacuate ready --railway examples/river-city --at 2026-09-08T08:00 \\",
            "    --hazards examples/river-city/forecasts/0800.geojson --sheet routes.html"
        })
final class EvacuateReadyCommand extends WalkingCommand<GetReadyRoutesResponse> {
    @Mixin
    WaterFlags water;

    @Option(names = "--range", paramLabel = "METRES", description = "The longest walk (default: 2000).")
    double range = ReadyRoutes.DEFAULT_RANGE_METRES;

    @Option(names = "--place", paramLabel = "ID", description = "Only this station or crossing.")
    String place = "";

    @Mixin
    EvacuateTrackFlags track;

    @Override
    Map<RailwayFiles.Part, @Nullable Path> ownFiles() {
        return track.files();
    }

    @Override
    GetReadyRoutesResponse answer(Setting setting, FindRouteRequest.Builder walk) {
        Network network = setting.files().railway(findings).network();
        return ReadyRoutes.only(
                ReadyRoutes.of(setting.routes(), network, water.applyTo(walk).build(), range, setting.at(), List.of()),
                network,
                place);
    }

    @Override
    protected void print(GetReadyRoutesResponse ready, PrintWriter out) {
        TimeText times = times();
        TextTable table = new TextTable("PLACE", "FLOODS", "SHELTER", "WALK", "LEAVE BY", "OUTCOME", "OR ELSE");
        Set<Notice> notices = new LinkedHashSet<>(ready.getNoticesList());
        for (ReadyPlace each : ready.getPlacesList()) {
            FindRouteResponse route = each.getRoute();
            table.row(
                    each.getPlaceName(),
                    route.hasStartFloodsAt() ? times.near(route.getStartFloodsAt(), ready.getAt()) : "",
                    route.getShelterName(),
                    route.hasArriveAt() ? metres(route.getDistanceMetres()) : "",
                    route.hasLeaveBy() ? times.near(route.getLeaveBy(), ready.getAt()) : "",
                    outcome(route),
                    Stream.concat(
                                    each.getOthersList().stream(),
                                    Stream.of(each.getBeyondRange()).filter(far -> each.hasBeyondRange()))
                            .map(other -> other.getShelterName() + ", " + metres(other.getDistanceMetres()))
                            .findFirst()
                            .orElse(""));
            notices.addAll(route.getNoticesList());
        }
        table.print(out);
        if (ready.getOffMapPlaceIdsCount() > 0) {
            out.println("Stations and crossings that are off the street map: " + ready.getOffMapPlaceIdsCount() + ".");
        }
        TextTable.printNotices(notices, out);
    }
}
