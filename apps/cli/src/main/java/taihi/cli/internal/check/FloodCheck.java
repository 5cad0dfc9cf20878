package taihi.cli.internal.check;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import taihi.common.v1.CheckReport;
import taihi.flood.api.FloodSite;
import taihi.formats.FloodFiles;
import taihi.formats.check.Summaries;
import taihi.formats.file.InputFile;
import taihi.formats.tunnel.DepotReader;
import taihi.formats.tunnel.TrainsReader;
import taihi.railway.hazard.Place;
import taihi.railway.network.Network;
import taihi.railway.problem.Findings;
import taihi.railway.problem.Origin;
import taihi.railway.tunnel.Depot;
import taihi.railway.tunnel.Profile;

/** The part of `check` that reads tunnels, depots and rain. */
record FloodCheck(CheckReport.Builder report, Findings findings) {

    /** Returns whether the folder has a tunnel or a depot. Stops are checked where there is a timetable. */
    boolean folder(Path folder, FloodSite site, Optional<Network> network) {
        site.tunnels().forEach((name, tunnel) -> {
            report.addSummary("Tunnel " + name + ": " + Summaries.profile(tunnel.profile()) + " Entrances: "
                    + tunnel.entrances().size() + ".");
            network.ifPresent(each -> stations(name, tunnel.profile(), each));
        });
        if (!site.gauges().isEmpty()) {
            report.addSummary("Rain gauges: " + site.gauges().size() + ".");
            network.ifPresent(each ->
                    site.gauges().forEach(gauge -> RailwayCheck.requireTrack(each, gauge.track(), gauge.origin())));
        }
        site.map().ifPresent(map -> report.addSummary("A hazard map narrows the windows that rain gives."));
        FloodFiles files = new FloodFiles(folder);
        List<InputFile> depot = Stream.of("trains", "berths", "paths")
                .flatMap(name -> files.table(name).stream())
                .map(InputFile::read)
                .toList();
        if (depot.size() == 3) {
            Depot read = DepotReader.read(depot.get(0), depot.get(1), depot.get(2), findings);
            report.addSummary("Depot: " + read.trains().size() + " trains, "
                    + read.berths().size() + " berths, " + read.routes().size() + " ways there.");
        } else if (site.tunnels().containsKey(FloodFiles.ONLY_TUNNEL)) {
            files.table("trains").map(InputFile::read).ifPresent(this::trains);
        }
        return depot.size() == 3 || !site.tunnels().isEmpty();
    }

    private static void stations(String name, Profile profile, Network network) {
        List<Profile.Point> stations = profile.stations();
        for (int i = 0; i < stations.size(); i++) {
            Place.OnTrack track = new Place.OnTrack(
                    stations.get(Math.max(0, i - 1)).stopId(), stations.get(i).stopId());
            RailwayCheck.requireTrack(network, track, Origin.of("the profile of " + name));
        }
    }

    private void trains(InputFile file) {
        report.addSummary("Trains in a tunnel: " + TrainsReader.read(file).size() + ".");
    }
}
