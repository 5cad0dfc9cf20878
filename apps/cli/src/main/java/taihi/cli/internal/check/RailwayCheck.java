package taihi.cli.internal.check;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import taihi.common.v1.CheckReport;
import taihi.evacuation.api.Towns;
import taihi.evacuation.engine.Town;
import taihi.evacuation.engine.Walker;
import taihi.flood.api.FloodSite;
import taihi.formats.RailwayFiles;
import taihi.formats.check.Assumptions;
import taihi.formats.check.Summaries;
import taihi.formats.file.FileSet;
import taihi.formats.file.InputFile;
import taihi.formats.passenger.DelayReader;
import taihi.formats.passenger.DemandReader;
import taihi.railway.Railway;
import taihi.railway.hazard.Place;
import taihi.railway.network.Network;
import taihi.railway.network.Station;
import taihi.railway.network.Structure;
import taihi.railway.passenger.Group;
import taihi.railway.problem.Findings;
import taihi.railway.problem.Origin;
import taihi.railway.problem.TaihiException;
import taihi.wind.api.AnemometerSite;

/** The part of `check` that reads a railway's files against its timetable, and says what each absent one costs. */
final class RailwayCheck {
    private final RailwayFiles files;
    private final Optional<Path> folder;
    private final Railway railway;
    private final Network network;
    private final CheckReport.Builder report;
    private final Summaries summaries;
    private final Findings findings;

    /** @param folder empty where only a timetable was given */
    RailwayCheck(RailwayFiles files, Optional<Path> folder, CheckReport.Builder report, Findings findings) {
        this.files = files;
        this.folder = folder;
        this.report = report;
        this.findings = findings;
        summaries = new Summaries(report::addSummary);
        railway = files.railway(findings);
        network = railway.network();
    }

    Railway read() {
        summaries.railway(railway);
        new Assumptions(railway, report::addAssumed).all();
        calendar();
        if (files.find(RailwayFiles.Part.CROSSINGS).isEmpty()) {
            report.addMissing("crossings.csv: a train may be stopped across a level crossing.");
        }
        town();
        wind();
        water();
        passengers();
        return railway;
    }

    private void calendar() {
        LocalDate last = railway.timetable().calendar().last();
        if (last.isBefore(LocalDate.now(railway.zone()))) {
            report.addMissing("A current timetable: this one ended on " + last + ", so only past days can be planned.");
        }
    }

    private void town() {
        boolean streets = files.find(RailwayFiles.Part.STREETS).isPresent();
        boolean shelters = files.find(RailwayFiles.Part.SHELTERS).isPresent();
        if (streets && shelters) {
            town(Towns.of(
                    summaries.streets(files.streets(findings)),
                    summaries.shelters(files.shelters(findings)),
                    files,
                    findings));
            return;
        }
        if (streets) {
            summaries.streets(files.streets(findings));
        } else if (shelters) {
            summaries.shelters(files.shelters(findings));
        }
        report.addMissing((streets ? "shelters.csv" : shelters ? "streets.osm.pbf" : "streets.osm.pbf and shelters.csv")
                + ": plans have no routes to shelter.");
    }

    private void town(Town town) {
        report.addSummary("Shelters on the street map that can be offered: " + town.shelterCount() + ".");
        if (town.shelterCount() == 0) {
            report.addMissing("A shelter on the street map that takes anyone in a flood: plans have no routes.");
        }
        List<Station> stations = network.stations();
        long away = stations.stream()
                .filter(station ->
                        town.footing(Walker.ORDINARY).landing(station.point()).isEmpty())
                .count();
        if (away > 0) {
            report.addMissing("Streets at " + away + " of " + stations.size()
                    + " stations: a train that stops there gets no route to shelter.");
        }
        if (files.find(RailwayFiles.Part.ELEVATION).isEmpty()) {
            report.addMissing("elevation.tif: walks are timed as if the town were level.");
        }
    }

    private void wind() {
        Optional<Path> table = files.find(RailwayFiles.Part.ANEMOMETERS);
        if (table.isEmpty()) {
            report.addMissing("anemometers.csv: no live reading restricts a section. Storm forecasts still do.");
        }
        table.ifPresent(
                path -> anemometers(path, report).forEach(site -> requireTrack(network, site.track(), site.origin())));
    }

    static List<AnemometerSite> anemometers(Path table, CheckReport.Builder report) {
        List<AnemometerSite> sites = AnemometerSite.read(table);
        report.addSummary("Anemometers: " + sites.size() + ", of which "
                + sites.stream().filter(site -> !site.notices().isEmpty()).count() + " are uncalibrated.");
        return sites;
    }

    private void water() {
        Optional<FloodSite> site = folder.map(path -> FloodSite.read(path, findings));
        site.ifPresent(each -> new FloodCheck(report, findings).folder(folder.get(), each, Optional.of(network)));
        if (site.filter(each -> !each.gauges().isEmpty()).isEmpty()) {
            report.addMissing("rain-gauges.csv: no gauge restricts a section. Flood and rain forecasts still do.");
        }
        if (site.flatMap(FloodSite::map).isEmpty()) {
            report.addMissing(
                    "hazard-map.tif: heavy rain closes all the track under it, and not only where floods go.");
        }
        if (site.filter(each -> !each.tunnels().isEmpty()).isEmpty()
                && network.sections().stream()
                        .anyMatch(
                                section -> network.traits(section).structures().contains(Structure.TUNNEL))) {
            report.addMissing("profile.csv and inflows.csv: water is not followed down the tunnels, and their trains"
                    + " get no refuge.");
        }
    }

    private void passengers() {
        Optional<InputFile> demand = table("demand");
        if (demand.isEmpty()) {
            report.addMissing("demand.csv: delays are not priced, and there is no typhoon timetable.");
        }
        demand.ifPresent(file -> summaries.demand(DemandReader.read(file)).forEach(this::requireStations));
        table("delays")
                .ifPresent(
                        file -> summaries.count("Delays", DelayReader.read(file).size()));
    }

    private Optional<InputFile> table(String name) {
        return folder.flatMap(path -> FileSet.table(path, name)).map(InputFile::read);
    }

    private void requireStations(Group group) {
        Stream.concat(
                        Stream.of(group.originStop(), group.destinationStop()),
                        group.alternatives().stream().map(Group.Alternative::stopId))
                .forEach(stop -> requireTrack(network, new Place.OnTrack(stop, stop), group.origin()));
    }

    static void requireTrack(Network network, Place.OnTrack track, Origin origin) {
        try {
            network.between(track.fromStop(), track.toStop());
        } catch (TaihiException e) {
            throw origin.error(String.valueOf(e.getMessage()));
        }
    }
}
