package taihi.bench;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import taihi.railway.feed.Call;
import taihi.railway.feed.Feed;
import taihi.railway.feed.FeedTrip;
import taihi.railway.feed.Stop;
import taihi.railway.geo.GridArea;
import taihi.railway.geo.GridFrame;
import taihi.railway.geo.LatLon;
import taihi.railway.hazard.Forecast;
import taihi.railway.hazard.HazardWindow;
import taihi.railway.hazard.Place;

/** Copies of one city side by side, each with its own flood map. */
final class ManyCities {
    private static final double DEGREES_APART = 3;

    private ManyCities() {}

    static Feed feed(Feed city, int copies) {
        Map<String, Stop> stops = new LinkedHashMap<>();
        List<FeedTrip> trips = new ArrayList<>();
        for (int copy = 0; copy < copies; copy++) {
            String mark = copy + ":";
            for (Stop stop : city.stops().values()) {
                LatLon point = new LatLon(stop.point().lat(), stop.point().lon() - copy * DEGREES_APART);
                stops.put(
                        mark + stop.id(),
                        new Stop(
                                mark + stop.id(),
                                stop.name(),
                                point,
                                stop.parentId().isEmpty() ? "" : mark + stop.parentId()));
            }
            for (FeedTrip trip : city.trips()) {
                List<Call> calls = trip.calls().stream()
                        .map(call -> new Call(
                                requireNonNull(stops.get(mark + call.stop().id())),
                                call.arriveSeconds(),
                                call.departSeconds(),
                                call.halts(),
                                call.sequence()))
                        .toList();
                trips.add(new FeedTrip(
                        mark + trip.id(),
                        mark + trip.routeId(),
                        trip.routeName(),
                        trip.serviceId(),
                        "",
                        calls,
                        trip.departures(),
                        "",
                        trip.shortName()));
            }
        }
        return new Feed(city.zone(), stops, trips, Map.of(), city.calendar(), 0);
    }

    /** @param city a forecast of grids */
    static Forecast forecast(Forecast city, int copies) {
        List<HazardWindow> windows = new ArrayList<>();
        List<GridArea> coverage = new ArrayList<>();
        for (int copy = 0; copy < copies; copy++) {
            for (HazardWindow window : city.windows()) {
                windows.add(window.at(
                        new Place.InArea(moved((GridArea) window.area().orElseThrow(), copy))));
            }
            for (GridArea grid : city.coverage()) {
                coverage.add(moved(grid, copy));
            }
        }
        return new Forecast(city.source(), city.issuedAt(), city.receivedAt(), windows, coverage);
    }

    private static GridArea moved(GridArea grid, int copy) {
        GridFrame frame = grid.frame();
        return new GridArea(
                new GridFrame(
                        frame.west() - copy * DEGREES_APART,
                        frame.north(),
                        frame.cellWidth(),
                        frame.cellHeight(),
                        frame.columns(),
                        frame.rows()),
                grid.cells());
    }
}
