package taihi.flood.api;

import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import taihi.flood.engine.place.EntranceWater;
import taihi.flood.engine.water.Flooding;
import taihi.flood.engine.water.Model;
import taihi.flood.engine.water.TunnelWindows;
import taihi.railway.hazard.Forecast;
import taihi.railway.hazard.Subject;
import taihi.railway.tunnel.Entrance;
import taihi.railway.tunnel.Tunnel;

/** The closures that flood forecasts cause in one tunnel, as a forecast of their own. */
public final class TunnelForecast {
    /** Of the source, before the tunnel's name. */
    public static final String PREFIX = "tunnel:";

    private TunnelForecast() {}

    /** For a command, which remembers no earlier water. */
    public static List<Forecast> all(Map<String, Tunnel> tunnels, List<Forecast> forecasts, Instant now) {
        List<Forecast> floods = new Streets(forecasts, EntranceWater.NONE, now).forecasts();
        return tunnels.entrySet().stream()
                .filter(tunnel -> !floods.isEmpty() && FloodSite.isWatched(tunnel.getValue()))
                .map(tunnel -> of(
                        tunnel.getKey(),
                        tunnel.getValue(),
                        EntranceWater.forecast(tunnel.getValue(), floods),
                        floods,
                        now))
                .toList();
    }

    /** @param floods the forecasts that the water comes from; the closures are as fresh as the newest of them */
    static Forecast of(String name, Tunnel tunnel, EntranceWater water, List<Forecast> floods, Instant now) {
        // Depths given outright are a what-if, with no place in time.
        List<Entrance> placed = tunnel.entrances().stream()
                .filter(each -> each.place().isPresent())
                .toList();
        Instant zero = water.nearest(now);
        Tunnel filled = water.into(new Tunnel(tunnel.profile(), placed), zero);
        Flooding flooding =
                Flooding.of(filled, Model.BOTH, EntranceWater.horizonSeconds(filled), Double.POSITIVE_INFINITY);
        return new Forecast(
                        PREFIX + name,
                        floods.stream().map(Forecast::madeAt).max(Comparator.naturalOrder()),
                        now,
                        TunnelWindows.of(name, tunnel.profile(), flooding, zero, now),
                        List.of())
                .about(Subject.TUNNEL);
    }
}
