package taihi.cli.internal.demo;

import com.google.protobuf.Timestamp;
import io.quarkus.grpc.GrpcClient;
import jakarta.inject.Singleton;
import java.io.PrintWriter;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import taihi.cli.internal.evacuate.EvacuateCommand;
import taihi.common.v1.Point;
import taihi.evacuation.engine.Walker;
import taihi.evacuation.v1.EndGroupRequest;
import taihi.evacuation.v1.EvacuationGroupsGrpc;
import taihi.evacuation.v1.EvacuationPlanningGrpc;
import taihi.evacuation.v1.FindRouteRequest;
import taihi.evacuation.v1.FindRouteResponse;
import taihi.evacuation.v1.GetReadyRoutesRequest;
import taihi.evacuation.v1.Group;
import taihi.evacuation.v1.Outcome;
import taihi.evacuation.v1.ReadyPlace;
import taihi.evacuation.v1.ReportPositionRequest;
import taihi.evacuation.v1.RouteChange;
import taihi.evacuation.v1.StartGroupRequest;
import taihi.platform.wire.Values;
import taihi.railway.geo.Polyline;
import taihi.stopplanner.v1.GetPlanResponse;

/**
 * In the demo, those who wait at a station that is going to flood set out for shelter. This reports where they are, as a
 * conductor's telephone would, and prints what the evacuation service answers.
 */
@Singleton
class WalkersScene implements DemoScene {
    private static final int PEOPLE = 150;
    private static final Duration BETWEEN_FORECASTS = Duration.ofMinutes(10);

    private final EvacuationPlanningGrpc.EvacuationPlanningBlockingStub planning;
    private final EvacuationGroupsGrpc.EvacuationGroupsBlockingStub groups;

    /** By the names of their stations, each as it was after its last report. */
    private final Map<String, Group> walking = new LinkedHashMap<>();

    private boolean started;

    WalkersScene(@GrpcClient("evacuation") io.grpc.Channel server) {
        planning = EvacuationPlanningGrpc.newBlockingStub(server);
        groups = EvacuationGroupsGrpc.newBlockingStub(server);
    }

    @Override
    public void show(GetPlanResponse plan, PrintWriter out) {
        if (!started) {
            started = true;
            planning.getReadyRoutes(GetReadyRoutesRequest.getDefaultInstance()).getPlacesList().stream()
                    .filter(place -> !place.getCrossing() && place.getRoute().hasStartFloodsAt())
                    .filter(place -> place.getRoute().getOutcome() == Outcome.OUTCOME_SAFE_ROUTE)
                    .forEach(place -> setOut(place, out));
        } else {
            List.copyOf(walking.values()).forEach(group -> lookAgain(group, plan.getAt(), out));
        }
        walking.replaceAll((name, group) -> walkOn(group));
    }

    @Override
    public void reset() {
        walking.keySet()
                .forEach(name -> groups.endGroup(
                        EndGroupRequest.newBuilder().setGroupId(name).build()));
        walking.clear();
        started = false;
    }

    private void setOut(ReadyPlace station, PrintWriter out) {
        Group group = groups.startGroup(StartGroupRequest.newBuilder()
                        .setGroupId(station.getPlaceName())
                        .setPeople(PEOPLE)
                        .setWalk(FindRouteRequest.newBuilder()
                                .setFrom(station.getRoute().getFrom()))
                        .build())
                .getGroup();
        walking.put(group.getGroupId(), group);
        out.println("Water is coming to " + group.getGroupId() + ". The " + PEOPLE + " people there set out for "
                + destination(group));
    }

    private void lookAgain(Group before, Timestamp now, PrintWriter out) {
        String name = before.getGroupId();
        Group group = report(name, before.getRoute().getFrom(), now);
        walking.put(name, group);
        if (group.getReroutes() > before.getReroutes()) {

            out.println("The group from " + name + " is rerouted as it walks. "
                    + EvacuateCommand.change(group.getLastReroute()).orElse("") + " They now go to "
                    + destination(group));
        } else if (group.getRoute().getChange() == RouteChange.ROUTE_CHANGE_KEPT) {
            out.println("The group from " + name + " keeps to its route to " + destination(group));
        } else {
            out.println("The group from " + name
                    + (group.getRoute().hasArriveAt()
                            ? " has reached " + group.getRoute().getShelterName() + "."
                            : " is cut off. " + group.getRoute().getReason()));
            walking.remove(name);
            groups.endGroup(EndGroupRequest.newBuilder().setGroupId(name).build());
        }
    }

    /** A group reports once for each forecast, so it walks ahead of the clock to where the next finds it. */
    private Group walkOn(Group group) {
        FindRouteResponse route = group.getRoute();
        if (route.getPathCount() < 2) {
            return group;
        }
        Polyline path =
                new Polyline(route.getPathList().stream().map(Values::latLon).toList());
        return report(
                group.getGroupId(),
                Values.point(path.pointAt(Walker.ORDINARY.speedMps() * BETWEEN_FORECASTS.toSeconds())),
                Values.timestamp(Values.instant(route.getStartAt()).plus(BETWEEN_FORECASTS)));
    }

    private Group report(String name, Point position, Timestamp at) {
        return groups.reportPosition(ReportPositionRequest.newBuilder()
                        .setGroupId(name)
                        .setPosition(position)
                        .setAt(at)
                        .build())
                .getGroup();
    }

    private static String destination(Group group) {
        return group.getRoute().getShelterName() + ", "
                + Math.round(group.getRoute().getDistanceMetres()) + " m away.";
    }
}
