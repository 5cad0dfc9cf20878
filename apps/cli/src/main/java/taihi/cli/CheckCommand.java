package taihi.cli;

import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;
import taihi.common.v1.CheckReport;
import taihi.evacuation.api.Towns;
import taihi.evacuation.engine.Town;
import taihi.formats.RailwayFiles;
import taihi.formats.file.FileSet;
import taihi.formats.file.InputFile;
import taihi.formats.geojson.Feature;
import taihi.formats.geojson.GeoJson;
import taihi.formats.grib.TornadoNowcastReader;
import taihi.formats.gtfs.InfrastructureTables;
import taihi.formats.gtfs.RealtimeReader;
import taihi.formats.hazard.ForecastReader;
import taihi.formats.hazard.Scale;
import taihi.formats.passenger.DelayReader;
import taihi.formats.passenger.DemandReader;
import taihi.formats.raster.Grid;
import taihi.formats.street.OsmReader;
import taihi.formats.street.ShelterReader;
import taihi.formats.street.TrainloadReader;
import taihi.formats.table.Table;
import taihi.formats.typhoon.TrackReader;
import taihi.formats.wind.WindFileOptions;
import taihi.formats.wind.WindReader;
import taihi.platform.wire.Values;
import taihi.railway.Railway;
import taihi.railway.hazard.Forecast;
import taihi.railway.hazard.Place;
import taihi.railway.hazard.TrackHazards;
import taihi.railway.network.Crossing;
import taihi.railway.network.Network;
import taihi.railway.network.Section;
import taihi.railway.passenger.Group;
import taihi.railway.problem.Origin;
import taihi.railway.problem.TaihiException;
import taihi.railway.street.Shelter;
import taihi.railway.street.StreetMap;
import taihi.railway.timetable.Timetable;
import taihi.railway.weather.StormTrack;
import taihi.railway.weather.WindSeries;
import taihi.stopplanner.api.RealtimeInput;
import taihi.wind.api.AnemometerSite;
import taihi.wind.api.CalibrationFile;
import taihi.wind.engine.storm.StormChoice;

@Command(
        name = "check",
        description = "Reads a railway folder or any input file, and lists the findings.",
        footer = {"", "Example:", "  taihi check examples/river-city"})
final class CheckCommand extends AnsweringCommand<CheckReport> {
    @Parameters(paramLabel = "PATH", description = "A railway folder, a GTFS zip or folder, or one file.")
    Path path;

    private final CheckReport.Builder report = CheckReport.newBuilder();
    private final FloodCheck water = new FloodCheck(report, findings);

    @Override
    CheckReport answer() {
        boolean folder = Files.isDirectory(path);
        if (folder
                ? FileSet.locate(path, "stop_times.txt").isPresent()
                : path.toString().toLowerCase(Locale.ROOT).endsWith(".zip")) {
            railway(new RailwayFiles(Optional.empty(), Map.of(RailwayFiles.Part.GTFS, path)).railway(findings));
        } else if (folder
                && RailwayFiles.in(path).find(RailwayFiles.Part.GTFS).isEmpty()
                && water.folder(path, Optional.empty())) {
            report.addSummary("There is no timetable, so only the tunnel and depot commands can use this folder.");
        } else if (folder) {
            folder(RailwayFiles.in(path));
        } else {
            file(InputFile.read(path));
        }
        return report.addAllFindings(Values.findings(findings)).build();
    }

    private void folder(RailwayFiles files) {
        Railway railway = files.railway(findings);
        railway(railway);
        if (files.hasStreetsAndShelters()) {
            Town town = Towns.of(streets(files.streets(findings)), shelters(files.shelters(findings)), files, findings);
            report.addSummary("Shelters on the street map that can be offered: " + town.shelterCount() + ".");
        } else {
            report.addSummary(
                    "There is not both a street map and a shelter list, so plans will have no routes to shelter.");
        }
        for (AnemometerSite site :
                files.find(RailwayFiles.Part.ANEMOMETERS).map(this::anemometers).orElse(List.of())) {
            requireTrack(railway.network(), site.track(), site.origin());
        }
        water.folder(path, Optional.of(railway.network()));
        FileSet.table(path, "demand")
                .map(InputFile::read)
                .ifPresent(file -> demand(file).forEach(group -> requireStations(railway.network(), group)));
        FileSet.table(path, "delays").map(InputFile::read).ifPresent(this::delays);
        for (Path file : files.all(RailwayFiles.Part.HAZARDS)) {
            ForecastFiles.requirePlaced(
                    new TrackHazards(railway.network(), forecast(file, Optional.of(railway.zone()))).unplaced());
        }
    }

    static void requireTrack(Network network, Place.OnTrack track, Origin origin) {
        try {
            network.between(track.fromStop(), track.toStop());
        } catch (TaihiException e) {
            throw origin.error(String.valueOf(e.getMessage()));
        }
    }

    private void file(InputFile file) {
        if (TornadoNowcastReader.recognises(file)) {
            forecast(path, Optional.empty());
        } else if (TrackReader.recognises(file)) {
            List<StormTrack> tracks = TrackReader.read(file, localZone(Optional.empty()), findings);
            report.addSummary("Typhoon tracks: " + StormChoice.span(tracks) + ".");
        } else if (OsmReader.recognises(file)) {
            streets(OsmReader.read(file, findings));
        } else if (RealtimeInput.recognises(file)) {
            List<RealtimeReader.Entry> entries = RealtimeInput.read(file, Instant.now(), findings);
            report.addSummary("Reports of trains: " + entries.size() + ", of which "
                    + entries.stream()
                            .filter(entry -> entry.report().position().isPresent())
                            .count() + " have a position.");
        } else if (Grid.recognises(file)) {
            forecast(path, Optional.empty());
        } else if (CalibrationFile.recognises(file)) {
            report.addSummary("A wind calibration for steps of "
                    + CalibrationFile.read(file).getStepMinutes() + " minutes.");
        } else if (!GeoJson.recognises(file)) {
            table(file, new Table(file));
        } else if (GeoJson.read(file).stream().anyMatch(Feature::isPoint)) {
            shelters(ShelterReader.read(file, findings));
        } else {
            forecast(path, Optional.empty());
        }
    }

    private void table(InputFile file, Table table) {
        if (ForecastReader.recognises(table)) {
            forecast(path, Optional.empty());
        } else if (table.hasColumns(InfrastructureTables.CROSSING_COLUMNS)) {
            report.addSummary(
                    "Crossings: " + InfrastructureTables.crossings(file).size() + ".");
        } else if (table.hasColumns(InfrastructureTables.PLATFORM_COLUMNS)) {
            report.addSummary("Stations with a platform count: "
                    + InfrastructureTables.platforms(file).size() + ".");
        } else if (table.hasColumns(DemandReader.COLUMNS)) {
            demand(file);
        } else if (table.hasColumns(DelayReader.COLUMNS)) {
            delays(file);
        } else if (TrainloadReader.recognises(table)) {
            report.addSummary("Trainloads: "
                    + TrainloadReader.read(file, localZone(Optional.empty())).size() + ".");
        } else if (water.table(file, table, localZone(Optional.empty()))) {
            // It has added its own summary.
        } else if (table.hasColumns(AnemometerSite.COLUMNS)) {
            anemometers(path);
        } else if (table.hasColumns(InfrastructureTables.SECTION_COLUMNS)) {
            report.addSummary("Stretches of track: "
                    + InfrastructureTables.sections(file, findings).size() + ".");
        } else if (ShelterReader.recognises(table)) {
            shelters(ShelterReader.read(file, findings));
        } else if (WindReader.recognises(file)) {
            List<WindSeries> record =
                    WindReader.read(file, WindFileOptions.DEFAULT, localZone(Optional.empty()), findings);
            report.addSummary("Wind readings: "
                    + record.stream().mapToInt(WindSeries::size).sum() + ". Stations: " + record.size() + ".");
        } else {
            throw file.origin()
                    .error("no header row has the columns of any table that Taihi reads; docs/formats.md lists them");
        }
    }

    private List<Group> demand(InputFile file) {
        List<Group> groups = DemandReader.read(file);
        report.addSummary("Demand: " + groups.size() + " groups, of "
                + Math.round(groups.stream().mapToDouble(Group::passengers).sum()) + " passengers.");
        return groups;
    }

    private static void requireStations(Network network, Group group) {
        Stream.concat(
                        Stream.of(group.originStop(), group.destinationStop()),
                        group.alternatives().stream().map(Group.Alternative::stopId))
                .forEach(stop -> requireTrack(network, new Place.OnTrack(stop, stop), group.origin()));
    }

    private void delays(InputFile file) {
        report.addSummary("Delays: " + DelayReader.read(file).size() + ".");
    }

    private List<AnemometerSite> anemometers(Path table) {
        List<AnemometerSite> sites = AnemometerSite.read(table);
        report.addSummary("Anemometers: " + sites.size() + ", of which "
                + sites.stream().filter(site -> !site.notices().isEmpty()).count() + " are uncalibrated.");
        return sites;
    }

    private void railway(Railway railway) {
        Network network = railway.network();
        Timetable timetable = railway.timetable();
        report.addSummary("Timetable: " + timetable.trips().size() + " rail trips, from "
                + timetable.calendar().first() + " to " + timetable.calendar().last() + ", in " + railway.zone() + ".");
        report.addSummary("Track: " + network.stations().size() + " stations, "
                + network.sections().size() + " sections, "
                + network.sections().stream().mapToLong(Section::lengthMetres).sum() / 1000 + " km, "
                + network.sections().stream()
                        .flatMap(section -> network.crossings(section).stream())
                        .map(Crossing::id)
                        .distinct()
                        .count()
                + " crossings.");
    }

    private StreetMap streets(StreetMap map) {
        report.addSummary("Streets: " + map.streets().size() + " walkable pieces between "
                + map.nodes().size() + " nodes.");
        return map;
    }

    private List<Shelter> shelters(List<Shelter> shelters) {
        report.addSummary("Shelters: " + shelters.size() + ", of which "
                + shelters.stream().filter(Shelter::takesPassengersInFlood).count() + " take anyone in a flood.");
        return shelters;
    }

    private List<Forecast> forecast(Path file, Optional<ZoneId> timetables) {
        Instant now = Instant.now().truncatedTo(ChronoUnit.SECONDS);
        ForecastReader.BareMap bare = new ForecastReader.BareMap(now, now.plusSeconds(3600), Scale.METRES);
        List<Forecast> forecasts = new ForecastFiles(
                        Files.isDirectory(path) ? path : null, localZone(timetables), now, findings)
                .read(List.of(file), Optional.of(bare));
        report.addSummary("Hazard windows: " + forecasts.get(0).windows().size() + ".");
        return forecasts;
    }

    @Override
    void print(CheckReport answer, PrintWriter out) {
        answer.getSummaryList().forEach(out::println);
        out.println("Findings: " + answer.getFindingsCount() + ".");
    }
}
