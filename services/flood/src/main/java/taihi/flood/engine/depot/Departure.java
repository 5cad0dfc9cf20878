package taihi.flood.engine.depot;

import java.util.List;
import taihi.railway.tunnel.Depot;

/** One train's way out, at so many seconds after the decision. */
public record Departure(Depot.Train train, Depot.Route route, int atSeconds) {
    public int clearSeconds() {
        return atSeconds + route.clearSeconds();
    }

    int driverBackSeconds() {
        return atSeconds + route.travelSeconds() + route.returnSeconds();
    }

    public static int lastClearSeconds(List<Departure> departures) {
        return departures.stream().mapToInt(Departure::clearSeconds).max().orElse(0);
    }
}
