package taihi.evacuation.store;

import java.time.Instant;
import java.util.Optional;
import taihi.evacuation.v1.FindRouteRequest;
import taihi.evacuation.v1.FindRouteResponse;
import taihi.evacuation.v1.Group;
import taihi.platform.wire.Values;
import taihi.railway.geo.LatLon;

/**
 * All that is kept of a group.
 *
 * @param walk as it was last reported, with the last route that the group was given as {@code following}
 * @param receivedAt when that report came, by the service's clock
 */
public record StoredGroup(Group group, FindRouteRequest walk, Instant receivedAt) {
    /** The shelter that the group is bound for. */
    public Optional<LatLon> destination() {
        FindRouteResponse route = group.getRoute();
        return route.getPathCount() == 0
                ? Optional.empty()
                : Optional.of(Values.latLon(route.getPath(route.getPathCount() - 1)));
    }
}
