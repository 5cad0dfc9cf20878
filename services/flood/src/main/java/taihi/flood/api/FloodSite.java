package taihi.flood.api;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import taihi.formats.FloodFiles;
import taihi.formats.file.InputFile;
import taihi.formats.hazard.HazardMapReader;
import taihi.formats.rain.GaugeTables;
import taihi.railway.hazard.HazardMap;
import taihi.railway.problem.Findings;
import taihi.railway.problem.Origin;
import taihi.railway.problem.TaihiException;
import taihi.railway.tunnel.Tunnel;
import taihi.railway.weather.RainGauge;

/** What a railway folder says about water: its tunnels, its rain gauges and its hazard map. */
public record FloodSite(NavigableMap<String, Tunnel> tunnels, List<RainGauge> gauges, Optional<HazardMap> map) {
    /** Two days of water on a longer line would pass the routed model's limit. */
    private static final int LONGEST_KM = 60;

    private static final int LONGEST_NAME = 80;

    static final FloodSite NONE = new FloodSite(new TreeMap<>(), List.of(), Optional.empty());

    public static NavigableMap<String, Tunnel> tunnels(Path folder, Findings findings) {
        NavigableMap<String, Tunnel> tunnels = new TreeMap<>();
        new FloodFiles(folder).tunnels().forEach((name, paths) -> {
            Tunnel tunnel =
                    TunnelStudy.read(InputFile.read(paths.profile()), InputFile.read(paths.inflows()), findings);
            Origin origin = Origin.of(paths.profile().toString());
            if (name.length() > LONGEST_NAME
                    || tunnel.profile().endMetres() - tunnel.profile().startMetres() > 1000 * LONGEST_KM) {
                throw origin.error("a served tunnel has at most " + LONGEST_KM + " km, and " + LONGEST_NAME
                        + " characters in its name");
            }
            if (!isWatched(tunnel)) {
                findings.add(
                        Origin.of(paths.inflows().toString()),
                        "no entrance has lat and lon in place of depths, so no forecast can close this tunnel");
            }
            tunnels.put(name, tunnel);
        });
        return tunnels;
    }

    public static FloodSite read(Path folder, Findings findings) {
        FloodFiles files = new FloodFiles(folder);
        List<RainGauge> gauges =
                files.rainGauges().map(InputFile::read).map(GaugeTables::gauges).orElse(List.of());
        for (RainGauge gauge : gauges) {
            if (gauge.id().length() > LONGEST_NAME) {
                throw gauge.origin().error("gauge_id has more than " + LONGEST_NAME + " characters");
            }
        }
        return new FloodSite(
                tunnels(folder, findings),
                gauges,
                files.hazardMap().map(path -> HazardMapReader.read(InputFile.read(path), findings)));
    }

    static boolean isWatched(Tunnel tunnel) {
        return tunnel.entrances().stream().anyMatch(entrance -> entrance.place().isPresent());
    }

    /** The only tunnel need not be named. */
    static <T> Map.Entry<String, T> chosen(NavigableMap<String, T> tunnels, String name) {
        String key = name.isEmpty() && tunnels.size() == 1 ? tunnels.firstKey() : name;
        T tunnel = tunnels.get(key);
        if (tunnel == null) {
            throw TaihiException.badArgument(
                    tunnels.isEmpty()
                            ? "the railway has no tunnel; give a profile and inflows"
                            : "name one of the railway's tunnels: " + String.join(", ", tunnels.keySet()));
        }
        return Map.entry(key, tunnel);
    }

    public static FloodFiles.TunnelPaths paths(Path folder, String name) {
        return chosen(new FloodFiles(folder).tunnels(), name).getValue();
    }
}
