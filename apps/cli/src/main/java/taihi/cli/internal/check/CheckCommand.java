package taihi.cli.internal.check;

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
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;
import taihi.cli.internal.command.AnsweringCommand;
import taihi.cli.internal.hazards.ForecastFiles;
import taihi.cli.internal.text.TextTable;
import taihi.common.v1.CheckReport;
import taihi.flood.api.FloodSite;
import taihi.formats.RailwayFiles;
import taihi.formats.check.FileKind;
import taihi.formats.check.Summaries;
import taihi.formats.check.TableCheck;
import taihi.formats.file.FileSet;
import taihi.formats.file.InputFile;
import taihi.formats.hazard.ForecastReader;
import taihi.formats.hazard.Scale;
import taihi.formats.raster.Grid;
import taihi.formats.street.OsmReader;
import taihi.formats.street.ShelterReader;
import taihi.formats.table.Table;
import taihi.formats.typhoon.TrackReader;
import taihi.platform.wire.Values;
import taihi.railway.Railway;
import taihi.railway.hazard.Forecast;
import taihi.railway.hazard.TrackHazards;
import taihi.stopplanner.api.RealtimeInput;
import taihi.wind.api.AnemometerSite;
import taihi.wind.api.CalibrationFile;
import taihi.wind.engine.storm.StormChoice;

@Command(
        name = "check",
        description = "Reads a railway folder or any input file: what was understood, assumed, and is missing.",
        footer = {
            "",
            "Examples:",
            "  taihi check examples/river-city",
            "  taihi check examples/delays/gtfs --starter my-railway"
        })
public final class CheckCommand extends AnsweringCommand<CheckReport> {
    @Parameters(paramLabel = "PATH", description = "A railway folder, a GTFS zip or folder, or one file.")
    Path path;

    @Mixin
    StarterFlags starter;

    private final CheckReport.Builder report = CheckReport.newBuilder();
    private final Summaries summaries = new Summaries(report::addSummary);

    @Override
    protected CheckReport answer() {
        boolean folder = Files.isDirectory(path);
        boolean feed = folder
                ? FileSet.locate(path, "stop_times.txt").isPresent()
                : path.toString().toLowerCase(Locale.ROOT).endsWith(".zip");
        starter.requireValid(feed
                || (folder && RailwayFiles.in(path).find(RailwayFiles.Part.GTFS).isPresent()));
        if (feed) {
            railway(new RailwayFiles(Optional.empty(), Map.of(RailwayFiles.Part.GTFS, path)), Optional.empty());
        } else if (folder
                && RailwayFiles.in(path).find(RailwayFiles.Part.GTFS).isEmpty()
                && new FloodCheck(report, findings).folder(path, FloodSite.read(path, findings), Optional.empty())) {
            report.addMissing("A timetable: only the tunnel and depot commands can use this folder.");
        } else if (folder) {
            railway(RailwayFiles.in(path), Optional.of(path));
        } else {
            file(InputFile.read(path));
        }
        return report.addAllFindings(Values.findings(findings)).build();
    }

    private void railway(RailwayFiles files, Optional<Path> folder) {
        Railway railway = new RailwayCheck(files, folder, report, findings).read();
        for (Path file : files.all(RailwayFiles.Part.HAZARDS)) {
            TrackHazards.requirePlaced(
                    new TrackHazards(railway.network(), forecast(file, Optional.of(railway.zone()))).unplaced());
        }
        starter.write(railway, files, report::addSummary);
    }

    private void file(InputFile file) {
        switch (FileKind.of(file)) {
            case RAIN_GRIDS, TORNADO_NOWCAST -> forecast(path, Optional.empty());
            case HAZARD_AREAS -> {
                forecast(path, Optional.empty());
                if (Grid.recognises(file)) {
                    report.addAssumed("A grid alone is read as flood depths in metres. Ranks are checked with their"
                            + " hazards table, and the ground's height with its railway folder.");
                }
            }
            case TYPHOON_TRACKS ->
                report.addSummary("Typhoon tracks: "
                        + StormChoice.span(TrackReader.read(file, localZone(Optional.empty()), findings)) + ".");
            case STREETS -> summaries.streets(OsmReader.read(file, findings));
            case TRAIN_REPORTS -> summaries.reports(RealtimeInput.read(file, Instant.now(), findings));
            case WIND_CALIBRATION ->
                report.addSummary("A wind calibration for steps of "
                        + CalibrationFile.read(file).getStepMinutes() + " minutes.");
            case SHELTER_POINTS -> summaries.shelters(ShelterReader.read(file, findings));
            case TABLE -> table(file, new Table(file));
        }
    }

    private void table(InputFile file, Table table) {
        if (ForecastReader.recognises(table)) {
            forecast(path, Optional.empty());
        } else if (table.hasColumns(AnemometerSite.COLUMNS)) {
            RailwayCheck.anemometers(path, report);
        } else {
            new TableCheck(summaries, localZone(Optional.empty()), findings).read(file, table);
        }
    }

    private List<Forecast> forecast(Path file, Optional<ZoneId> timetables) {
        Instant now = Instant.now().truncatedTo(ChronoUnit.SECONDS);
        ForecastReader.BareMap bare = new ForecastReader.BareMap(now, now.plusSeconds(3600), Scale.METRES);
        List<Forecast> forecasts = new ForecastFiles(
                        Files.isDirectory(path) ? path : null, localZone(timetables), now, findings)
                .read(List.of(file), Optional.of(bare));
        summaries.count("Hazard windows", forecasts.get(0).windows().size());
        return forecasts;
    }

    @Override
    protected void print(CheckReport answer, PrintWriter out) {
        answer.getSummaryList().forEach(line -> out.println(TextTable.printable(line)));
        list("Assumed:", answer.getAssumedList(), out);
        list("Missing, and what that costs:", answer.getMissingList(), out);
        out.println("Findings: " + answer.getFindingsCount() + ".");
    }

    private static void list(String heading, List<String> lines, PrintWriter out) {
        if (!lines.isEmpty()) {
            out.println(heading);
            lines.forEach(line -> out.println("  - " + line));
        }
    }
}
