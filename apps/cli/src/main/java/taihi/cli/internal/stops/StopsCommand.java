package taihi.cli.internal.stops;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import taihi.cli.internal.command.AnsweringCommand;
import taihi.cli.internal.evacuate.TownFlags;
import taihi.cli.internal.hazards.ForecastFiles;
import taihi.cli.internal.hazards.WeatherFlags;
import taihi.evacuation.api.RouteAnswers;
import taihi.evacuation.api.Towns;
import taihi.formats.RailwayFiles;
import taihi.formats.gtfs.GtfsReader;
import taihi.formats.table.LocalZone;
import taihi.railway.hazard.Forecast;
import taihi.railway.hazard.TrackHazards;
import taihi.railway.problem.ErrorCode;
import taihi.railway.problem.TaihiException;
import taihi.railway.rules.OperatingRules;
import taihi.stopplanner.api.Outlook;
import taihi.stopplanner.api.PlanOptions;
import taihi.stopplanner.api.Revisions;
import taihi.stopplanner.engine.live.TripFinder;
import taihi.stopplanner.engine.plan.Method;
import taihi.stopplanner.engine.plan.Policy;
import taihi.stopplanner.engine.plan.RollingStock;
import taihi.stopplanner.v1.GetPlanResponse;

@Command(
        name = "stops",
        description = "Where each train stops, and the way to shelter from there.",
        sortOptions = false,
        footer = {
            "",
            "Example:",
            "  taihi stops --railway examples/river-city --at 2026-09-08T08:00 \\",
            "    --hazards examples/river-city/forecasts/0800.geojson"
        })
public final class StopsCommand extends AnsweringCommand<GetPlanResponse> {
    @Option(names = "--at", required = true, paramLabel = "TIME", description = "The time to plan for.")
    String at;

    @Option(names = "--gtfs", paramLabel = "PATH", description = "The timetable: a GTFS zip or folder.")
    @Nullable
    Path gtfs;

    @Option(names = "--platforms", paramLabel = "FILE", description = "A table of each station's tracks.")
    @Nullable
    Path platforms;

    @Option(
            names = "--crossings",
            paramLabel = "FILE",
            description = "A table of level crossings, or an OpenStreetMap extract.")
    @Nullable
    Path crossings;

    @Option(names = "--sections", paramLabel = "FILE", description = "A table of bridges, tunnels and no-stop track.")
    @Nullable
    Path sections;

    @Mixin
    TownFlags town;

    @Option(names = "--policy", paramLabel = "POLICY", description = "pack (the default), away or spread.")
    Policy policy = Policy.PACK;

    @Option(
            names = "--method",
            paramLabel = "METHOD",
            description = "ordered (the default), or paper for the plain flow.")
    Method method = Method.ORDERED;

    @Option(
            names = "--margin",
            paramLabel = "SECONDS",
            description = "Be clear this long before each window (default: 0).")
    int margin;

    @Option(
            names = "--horizon",
            paramLabel = "MINUTES",
            description = "Include trips that start within this (default: 60).")
    int horizon = 60;

    @Option(names = "--buffer", paramLabel = "METRES", description = "Keep this far from each area (default: 0).")
    int buffer;

    @Option(
            names = "--length",
            paramLabel = "METRES",
            description = "The length of a train (default: " + OperatingRules.TRAIN_METRES + ").")
    int length = OperatingRules.TRAIN_METRES;

    @Option(
            names = "--reaction",
            paramLabel = "SECONDS",
            description = "From the order to the brakes (default: " + OperatingRules.REACTION_SECONDS + ").")
    double reaction = OperatingRules.REACTION_SECONDS;

    @Option(
            names = "--braking",
            paramLabel = "M/S2",
            description = "The braking rate (default: " + OperatingRules.BRAKING_METRES_PER_SECOND_SQUARED + ").")
    double braking = OperatingRules.BRAKING_METRES_PER_SECOND_SQUARED;

    @Option(
            names = "--platform-gap",
            paramLabel = "SECONDS",
            description = "From one train leaving a platform to the next arriving (default: "
                    + OperatingRules.PLATFORM_GAP_SECONDS + ").")
    int platformGap = OperatingRules.PLATFORM_GAP_SECONDS;

    @Mixin
    RunningFlags running;

    @Mixin
    WeatherFlags weather;

    @Override
    protected GetPlanResponse answer() {
        PlanOptions options = new PlanOptions(
                policy,
                method,
                margin,
                horizon,
                buffer,
                new RollingStock(length, reaction, braking),
                running.silence,
                running.steady,
                platformGap);
        Map<RailwayFiles.Part, @Nullable Path> own = new HashMap<>();
        own.put(RailwayFiles.Part.GTFS, gtfs);
        own.put(RailwayFiles.Part.PLATFORMS, platforms);
        own.put(RailwayFiles.Part.CROSSINGS, crossings);
        own.put(RailwayFiles.Part.SECTIONS, sections);
        RailwayFiles files = town.files(own);
        LocalZone local = localZone(Optional.of(GtfsReader.zone(files.require(RailwayFiles.Part.GTFS))));
        Instant time = local.argument("--at", at);
        if (town.forecastFiles(files).isEmpty()) {
            throw TaihiException.badArgument("give --hazards: without a forecast no track is known to be clear");
        }
        doing("reading the forecasts");
        List<Forecast> forecasts = new ForecastFiles(weather, Optional.ofNullable(town.railway), local, time, findings)
                .forTrack(town.forecastFiles(files));
        doing("reading the streets");
        Optional<RouteAnswers> routes = town.streets != null || town.shelters != null || files.hasStreetsAndShelters()
                ? Optional.of(new RouteAnswers(Towns.read(files, findings), forecasts))
                : Optional.empty();
        doing("reading the timetable");
        TripFinder trips = new TripFinder(files.railway(findings));
        doing("planning where the trains stop");
        Outlook outlook = new Outlook(trips, forecasts);
        TrackHazards.requirePlaced(outlook.unplaced());
        Optional<GetPlanResponse> previous = running.previous(time);
        GetPlanResponse.Builder plan = outlook.report(
                outlook.plan(time, options, running.read(trips, outlook, time, options, previous, findings)),
                List.of(),
                walks -> routes.orElseThrow(() -> new TaihiException(
                                ErrorCode.NOT_CONFIGURED, "no street map and shelter list were given"))
                        .find(walks, time, List.of()));
        return previous.map(last -> Revisions.compared(plan, last, 0))
                .orElse(plan)
                .build();
    }

    @Override
    protected void print(GetPlanResponse plan, PrintWriter out) {
        new PlanText(plan).print(out, true);
    }
}
