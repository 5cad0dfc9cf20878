package taihi.railway.tunnel;

import java.util.Optional;
import taihi.railway.geo.LatLon;

/**
 * A way by which street water gets into a station.
 *
 * @param lagSeconds how long the water takes from the street to the track
 * @param boardMetres the height of the flood board or raised step that the water must top
 * @param place where it is, if its street's depth is to come from a forecast
 */
public record Entrance(
        String station,
        String id,
        double widthMetres,
        double lagSeconds,
        double boardMetres,
        Optional<LatLon> place,
        DepthCurve street) {

    public Entrance withStreet(DepthCurve depths) {
        return new Entrance(station, id, widthMetres, lagSeconds, boardMetres, place, depths);
    }

    public String name() {
        return station + " entrance " + id;
    }
}
