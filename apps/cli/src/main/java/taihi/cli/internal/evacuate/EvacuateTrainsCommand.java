package taihi.cli.internal.evacuate;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import taihi.cli.internal.text.TextTable;
import taihi.cli.internal.text.TimeText;
import taihi.common.v1.Notice;
import taihi.evacuation.api.Trainloads;
import taihi.evacuation.v1.AssignSheltersRequest;
import taihi.evacuation.v1.AssignSheltersResponse;
import taihi.evacuation.v1.FindRouteRequest;
import taihi.evacuation.v1.FindRouteResponse;
import taihi.evacuation.v1.Party;
import taihi.evacuation.v1.TrainAssignment;
import taihi.evacuation.v1.Trainload;
import taihi.formats.RailwayFiles;
import taihi.formats.file.InputFile;
import taihi.railway.network.Network;

@Command(
        name = "trains",
        description = "Shares trainloads out among the shelters, within their capacities.",
        sortOptions = false,
        footer = {
            "",
            "Example:",
            "  taihi evacuate trains examples/river-city/trainloads.csv \\",
            "    --railway examples/river-city --at 2026-09-08T08:00 \\",
            "    --hazards examples/river-city/forecasts/0800.geojson"
        })
final class EvacuateTrainsCommand extends WalkingCommand<AssignSheltersResponse> {
    @Parameters(paramLabel = "FILE", description = "A table of train_id, passengers, and lat and lon or place_id.")
    Path trains;

    @Mixin
    WaterFlags water;

    @Option(names = "--range", paramLabel = "METRES", description = "The longest walk (default: no limit).")
    @Nullable
    Double range;

    @Option(
            names = "--capacity",
            paramLabel = "PEOPLE",
            description = "For shelters whose capacity is not listed (default: no limit).")
    @Nullable
    Integer capacity;

    @Mixin
    EvacuateTrackFlags track;

    @Override
    Map<RailwayFiles.Part, @Nullable Path> ownFiles() {
        return track.files();
    }

    @Override
    Stream<Path> otherInputs() {
        return Stream.of(trains);
    }

    @Override
    AssignSheltersResponse answer(Setting setting, FindRouteRequest.Builder walk) {
        AssignSheltersRequest.Builder request = AssignSheltersRequest.newBuilder()
                .setWalk(water.applyTo(walk))
                .addAllTrains(Trainloads.read(InputFile.read(trains), setting.zone()));
        Optional.ofNullable(range).ifPresent(request::setRangeMetres);
        Optional.ofNullable(capacity).ifPresent(request::setAssumedCapacity);
        Optional<Network> network = request.getTrainsList().stream().allMatch(Trainload::hasFrom)
                ? Optional.empty()
                : Optional.of(setting.files().railway(findings).network());
        return Trainloads.assign(setting.routes(), network::orElseThrow, request.build(), setting.at(), List.of());
    }

    @Override
    protected void print(AssignSheltersResponse plan, PrintWriter out) {
        TimeText times = times();
        TextTable parties = new TextTable("TRAIN", "PEOPLE", "SHELTER", "WALK", "ARRIVE", "OUTCOME");
        Set<Notice> notices = new LinkedHashSet<>(plan.getNoticesList());
        for (TrainAssignment train : plan.getTrainsList()) {
            for (Party party : train.getPartiesList()) {
                FindRouteResponse route = party.getRoute();
                parties.row(
                        train.getTrainId(),
                        String.valueOf(party.getPassengers()),
                        route.getShelterName(),
                        metres(route.getDistanceMetres()),
                        times.near(route.getArriveAt(), route.getStartAt()),
                        outcome(route));
                notices.addAll(route.getNoticesList());
            }
            if (train.getUnplaced() > 0) {
                parties.row(train.getTrainId(), String.valueOf(train.getUnplaced()), "none", "", "", train.getReason());
            }
        }
        parties.print(out);
        out.println();
        TextTable shelters = new TextTable("SHELTER", "SENT", "CAPACITY");
        plan.getSheltersList()
                .forEach(each -> shelters.row(
                        each.getShelterName(),
                        String.valueOf(each.getPassengers()),
                        each.hasCapacity() ? String.valueOf(each.getCapacity()) : "not known"));
        shelters.print(out);
        out.println(
                plan.getUnplaced() == 0
                        ? "Everyone has a shelter."
                        : plan.getUnplaced() + " passengers have no shelter.");
        if (!plan.getOptimal()) {
            out.println("Note: The search was cut short. Fewer splits or shorter walks may exist.");
        }
        TextTable.printNotices(notices, out);
    }
}
