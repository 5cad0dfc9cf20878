package taihi.stopplanner.api;

import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import taihi.common.v1.Notice;
import taihi.formats.RailwayFiles;
import taihi.platform.runtime.RailwayFolder;
import taihi.platform.runtime.Workers;
import taihi.stopplanner.engine.live.TripFinder;
import taihi.stopplanner.engine.plan.RollingStock;
import taihi.stopplanner.engine.solve.Flows;
import taihi.stopplanner.v1.GetPlanResponse;

/** The railway that the service plans for, and the operator's settings. It makes every plan's message. */
@Singleton
class PlannedRailway {
    private final TripFinder trips;
    private final Outlooks outlooks;
    private final PlanOptions defaults;
    private final EvacuationClient evacuation;

    PlannedRailway(RailwayFolder folder, StopsSettings settings, SpacingSettings spacing, EvacuationClient evacuation) {
        this.evacuation = evacuation;
        defaults = folder.load((files, findings) -> new PlanOptions(
                settings.policy(),
                taihi.stopplanner.engine.plan.Method.ORDERED,
                settings.marginSeconds(),
                settings.horizonMinutes(),
                settings.bufferMetres(),
                new RollingStock(settings.lengthMetres(), settings.reactionSeconds(), settings.braking()),
                settings.silenceSeconds(),
                settings.steadyMetres(),
                spacing.platformGapSeconds()));
        trips = new TripFinder(folder.load(RailwayFiles::railway));
        outlooks = new Outlooks(trips);
        Workers.later(Duration.ZERO, "solver-start", Flows::warmUp);
    }

    TripFinder trips() {
        return trips;
    }

    PlanOptions defaults() {
        return defaults;
    }

    Outlook outlook(Feeds.State feeds, Instant at) {
        return outlooks.of(feeds.forecasts(), at);
    }

    /** @param others notices besides the feeds' */
    GetPlanResponse.Builder report(Outlook outlook, Outlook.Planned planned, Feeds.State feeds, List<Notice> others) {
        List<Notice> notices =
                Stream.concat(feeds.notices().stream(), others.stream()).toList();
        return outlook.report(planned, notices, walks -> evacuation.find(walks, feeds.floodPosition()))
                .addAllFeedPositions(feeds.positions());
    }
}
