package taihi.evacuation.api;

import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToLongFunction;
import taihi.common.v1.Notice;
import taihi.evacuation.store.StoredGroup;
import taihi.evacuation.v1.FindRouteRequest;
import taihi.evacuation.v1.FindRouteResponse;
import taihi.evacuation.v1.Group;
import taihi.evacuation.v1.RouteChange;
import taihi.platform.wire.Values;
import taihi.railway.geo.LatLon;
import taihi.railway.street.Shelter;

/** Looks at a group's route again, and says what has changed. */
final class GroupReview {
    private static final Duration STALE_AFTER = Duration.ofMinutes(5);
    private static final Set<RouteChange> SAME_ROUTE =
            EnumSet.of(RouteChange.ROUTE_CHANGE_KEPT, RouteChange.ROUTE_CHANGE_ARRIVED);

    private GroupReview() {}

    /** @param others how many people of other groups are bound for the shelter at a point */
    static StoredGroup of(StoredGroup stored, LiveTown.Moment moment, ToLongFunction<LatLon> others) {
        Group before = stored.group();
        Instant reported = Values.instant(stored.walk().getAt());
        Instant at = timeOf(reported, stored.receivedAt(), moment.now());
        Predicate<Shelter> hasRoom = shelter -> before.getPeople() == 0
                || shelter.capacity().isEmpty()
                || others.applyAsLong(shelter.point()) + before.getPeople()
                        <= shelter.capacity().getAsInt();
        FindRouteRequest walk =
                stored.walk().toBuilder().setAt(Values.timestamp(at)).build();
        FindRouteResponse route = moment.routes().find(walk, at, moment.notices(), hasRoom);
        boolean hasRoute = route.getPathCount() > 0;
        boolean rerouted = hasRoute && before.hasRoute() && !SAME_ROUTE.contains(route.getChange());
        Group.Builder after = before.toBuilder()
                .setRoute(route)
                .setReportedAt(stored.walk().getAt())
                .setReroutes(before.getReroutes() + (rerouted ? 1 : 0))
                .setPositionStale(
                        !hasArrived(route) && Duration.between(reported, at).compareTo(STALE_AFTER) >= 0)
                .setOverCapacity(hasRoute
                        && moment.routes()
                                .router()
                                .ground()
                                .town()
                                .shelters(Walks.of(walk, at).profile())
                                .filter(shelter ->
                                        Values.point(shelter.point()).equals(route.getPath(route.getPathCount() - 1)))
                                .noneMatch(hasRoom));
        if (rerouted) {
            after.setLastReroute(route.getChange());
        }
        if (!before.hasRoute() || !news(after).equals(news(before))) {
            after.setRevision(before.getRevision() + 1);
        }
        // A group that is cut off keeps its last route in mind, and takes it up again if that opens.
        FindRouteRequest.Builder next = stored.walk().toBuilder().clearShelterName();
        if (hasRoute) {
            next.clearFollowing().addAllFollowing(route.getPathList()).setFollowingShelterName(route.getShelterName());
        }
        return new StoredGroup(after.build(), next.build(), stored.receivedAt());
    }

    /** A group's time runs on from its report, so that a past day can be replayed. One that is yet to start waits. */
    private static Instant timeOf(Instant reported, Instant received, Instant now) {
        Instant runOn = reported.isAfter(received) ? now : reported.plus(Duration.between(received, now));
        return Collections.max(List.of(reported, runOn));
    }

    private static boolean hasArrived(FindRouteResponse route) {
        return route.getChange() == RouteChange.ROUTE_CHANGE_ARRIVED;
    }

    /** What a watcher is told of a change in. */
    private static List<Object> news(taihi.evacuation.v1.GroupOrBuilder group) {
        FindRouteResponse route = group.getRoute();
        return List.of(
                group.getReroutes(),
                group.getPositionStale(),
                group.getOverCapacity(),
                route.getOutcome(),
                route.getObstacle(),
                route.getDeepestMetres(),
                route.getMarginLost(),
                hasArrived(route),
                route.getNoticesList().stream().map(Notice::getCode).toList());
    }
}
