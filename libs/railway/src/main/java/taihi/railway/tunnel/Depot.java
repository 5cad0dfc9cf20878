package taihi.railway.tunnel;

import java.util.List;

/** The trains in a depot that water will reach, the sidings on high ground, and the ways there. */
public record Depot(List<Train> trains, List<Berth> berths, List<Route> routes) {
    /**
     * @param road trains on one road leave in the order listed; empty where the train blocks no other
     * @param readySeconds from the decision until it can move
     */
    public record Train(String id, int lengthMetres, String road, int readySeconds) {}

    /** Holds no more trains than {@code capacity}, and no more than fit in its length. */
    public record Berth(String id, int capacity, int lengthMetres) {}

    /**
     * One way to a berth. Routes of one path share its track, so a train keeps the path for the headway.
     *
     * @param clearSeconds from leaving until the train is off the low ground
     * @param returnSeconds from arriving until the driver is back
     */
    public record Route(
            String path, Berth berth, int travelSeconds, int headwaySeconds, int clearSeconds, int returnSeconds) {}
}
