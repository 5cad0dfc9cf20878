package taihi.evacuation.api;

import io.quarkus.runtime.Startup;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.Optional;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jspecify.annotations.Nullable;
import taihi.evacuation.v1.AssignSheltersRequest;
import taihi.evacuation.v1.AssignSheltersResponse;
import taihi.evacuation.v1.ExportRoutesRequest;
import taihi.evacuation.v1.ExportRoutesResponse;
import taihi.evacuation.v1.FindRouteRequest;
import taihi.evacuation.v1.FindRouteResponse;
import taihi.evacuation.v1.FindRoutesRequest;
import taihi.evacuation.v1.FindRoutesResponse;
import taihi.evacuation.v1.GetReadyRoutesRequest;
import taihi.evacuation.v1.GetReadyRoutesResponse;
import taihi.evacuation.v1.PlanInspectionRequest;
import taihi.evacuation.v1.PlanInspectionResponse;
import taihi.platform.runtime.RailwayFolder;

/** What the evacuation service does for single questions, for gRPC and REST alike. */
@Startup
@Singleton
public class EvacuationApplication {
    /** Ready routes, and what they were worked out from. */
    private record Ready(LiveTown.Moment moment, GetReadyRoutesResponse routes) {}

    private final LiveTown town;
    private final double rangeMetres;
    private @Nullable Ready ready;

    EvacuationApplication(
            LiveTown town,
            RailwayFolder railway,
            @ConfigProperty(name = "taihi.evacuation.range") Optional<Double> range) {
        this.town = town;
        rangeMetres = railway.load((files, findings) -> Walks.range(range.orElse(ReadyRoutes.DEFAULT_RANGE_METRES)));
    }

    void start(@Observes StartupEvent event) {
        town.network().ifPresent(unused -> town.keep("ready-routes", this::ready));
    }

    FindRouteResponse find(FindRouteRequest request) {
        LiveTown.Moment moment = town.latest();
        return moment.routes().find(request, moment.now(), moment.notices());
    }

    FindRoutesResponse find(FindRoutesRequest request) {
        LiveTown.Moment moment = request.hasNotBefore() ? town.atLeast(request.getNotBefore()) : town.latest();
        return moment.routes().find(request, moment.now(), moment.notices());
    }

    GetReadyRoutesResponse ready(GetReadyRoutesRequest request) {
        return ReadyRoutes.only(ready(town.latest()), town.requireNetwork(), request.getPlaceId());
    }

    private synchronized GetReadyRoutesResponse ready(LiveTown.Moment moment) {
        if (ready == null || moment.outdates(ready.moment)) {
            ready = new Ready(
                    moment,
                    ReadyRoutes.of(
                            moment.routes(),
                            town.requireNetwork(),
                            FindRouteRequest.getDefaultInstance(),
                            rangeMetres,
                            moment.now(),
                            moment.notices()));
        }
        return ready.routes;
    }

    AssignSheltersResponse assign(AssignSheltersRequest request) {
        LiveTown.Moment moment = town.latest();
        return Trainloads.assign(moment.routes(), town::requireNetwork, request, moment.now(), moment.notices());
    }

    PlanInspectionResponse inspect(PlanInspectionRequest request) {
        LiveTown.Moment moment = town.latest();
        return Inspections.plan(moment.routes(), town.network(), request, moment.now(), moment.notices());
    }

    ExportRoutesResponse export(ExportRoutesRequest request) {
        return Exports.write(town.latest().routes(), request, town.zone());
    }
}
