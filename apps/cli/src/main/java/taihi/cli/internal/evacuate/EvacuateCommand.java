package taihi.cli.internal.evacuate;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import taihi.cli.internal.text.TextTable;
import taihi.cli.internal.text.TimeText;
import taihi.evacuation.v1.FindRouteRequest;
import taihi.evacuation.v1.FindRouteResponse;
import taihi.evacuation.v1.RouteChange;
import taihi.formats.file.InputFile;
import taihi.platform.wire.ProtoJson;
import taihi.platform.wire.Values;

@Command(
        name = "evacuate",
        description = "One walk to the nearest shelter that stays dry.",
        sortOptions = false,
        subcommands = {EvacuateTrainsCommand.class, EvacuateReadyCommand.class, EvacuateInspectCommand.class},
        footer = {
            "",
            "Example:",
            "  taihi evacuate --railway examples/river-city --from 33.502,140.5 \\",
            "    --at 2026-09-08T08:00 --hazards examples/river-city/forecasts/0800.geojson"
        })
public final class EvacuateCommand extends WalkingCommand<FindRouteResponse> {
    @Option(names = "--from", paramLabel = "LAT,LON", description = "Where the walk starts. Required.")
    @Nullable
    String from;

    @Mixin
    WaterFlags water;

    @Option(names = "--shelter", paramLabel = "NAME", description = "Go to this shelter, and not the nearest.")
    String shelter = "";

    @Option(
            names = "--following",
            paramLabel = "FILE",
            description = "The --json of the route that the walkers are on. It is kept while it is good.")
    @Nullable
    Path following;

    @Override
    FindRouteResponse answer(Setting setting, FindRouteRequest.Builder walk) {
        water.applyTo(walk)
                .setFrom(Values.point("--from", required("--from", from)))
                .setShelterName(shelter);
        otherInputs().map(InputFile::read).forEach(file -> {
            FindRouteResponse.Builder earlier = ProtoJson.merge(
                    file.text(),
                    FindRouteResponse.newBuilder(),
                    file.name() + ": this is not what evacuate --json prints");
            if (earlier.getPathCount() == 0) {
                findings.add(file.origin(), "this holds no route, so a new one is found");
            }
            walk.addAllFollowing(earlier.getPathList()).setFollowingShelterName(earlier.getShelterName());
        });
        return setting.routes().find(walk.build(), setting.at(), List.of());
    }

    @Override
    Stream<Path> otherInputs() {
        return Stream.ofNullable(following);
    }

    @Override
    protected void print(FindRouteResponse route, PrintWriter out) {
        change(route.getChange()).ifPresent(out::println);
        out.println(route.getReason());
        if (route.hasArriveAt()) {
            TimeText times = times();
            new TextTable("SHELTER", "WALK", "CLIMB", "LEAVE BY", "ARRIVE", "TO THE FIRST STREET")
                    .row(
                            route.getShelterName(),
                            metres(route.getDistanceMetres()),
                            route.getClimbMetres() > 0 ? metres(route.getClimbMetres()) : "",
                            route.hasLeaveBy() ? times.near(route.getLeaveBy(), route.getArriveAt()) : "",
                            times.full(route.getArriveAt()),
                            metres(route.getSnapMetres()))
                    .print(out);
            for (int i = 0; i < route.getDirectionsCount(); i++) {
                out.printf(
                        Locale.ROOT,
                        "%3d. %s%n",
                        i + 1,
                        TextTable.printable(route.getDirections(i).getText()));
            }
        }
        TextTable.printNotices(route.getNoticesList(), out);
    }

    public static Optional<String> change(RouteChange change) {
        return Optional.ofNullable(
                switch (change) {
                    case ROUTE_CHANGE_KEPT -> "Keep to the route.";
                    case ROUTE_CHANGE_ARRIVED -> "The walkers have arrived.";
                    case ROUTE_CHANGE_OFF_ROUTE -> "The walkers have left their route.";
                    case ROUTE_CHANGE_SHELTER_LOST -> "Their shelter can no longer be used.";
                    case ROUTE_CHANGE_ROUTE_LOST -> "Their route is no longer good.";
                    case ROUTE_CHANGE_UNSPECIFIED, UNRECOGNIZED -> null;
                });
    }
}
