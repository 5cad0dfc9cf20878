package taihi.stopplanner.engine.plan;

import java.util.List;
import java.util.Map;
import taihi.railway.hazard.TrackHazards;
import taihi.railway.network.Network;
import taihi.railway.rules.Capacity;
import taihi.railway.rules.OperatingRules;
import taihi.railway.rules.Restrictions;
import taihi.railway.rules.Way;
import taihi.railway.timetable.Train;

/**
 * All that a plan is made from.
 *
 * @param arrived the trips that have ended, and whose trains wait where they are for the next
 * @param now seconds since the epoch
 * @param marginSeconds how much earlier than forecast every window is taken to start
 * @param particulars by train id, for the trains that have any
 */
public record Situation(
        Restrictions restrictions,
        Capacity capacity,
        List<Train> trains,
        List<Train> arrived,
        double now,
        int marginSeconds,
        Map<String, Particulars> particulars) {

    /** A pin holds until it is taken out. To a plan that is this long. */
    private static final double PIN_SECONDS = 86_400;

    /** With the room that the tables give, and none that only the timetable shows. */
    public Situation(
            Network network,
            TrackHazards hazards,
            List<Train> trains,
            double now,
            int marginSeconds,
            RollingStock stock,
            Map<String, Particulars> particulars) {
        this(
                new Restrictions(network, hazards, stock.rules()),
                Capacity.of(network),
                trains,
                List.of(),
                now,
                marginSeconds,
                particulars);
    }

    public Situation(Network network, TrackHazards hazards, List<Train> trains, double now, int marginSeconds) {
        this(network, hazards, trains, now, marginSeconds, RollingStock.DEFAULT, Map.of());
    }

    public Network network() {
        return restrictions.network();
    }

    public TrackHazards hazards() {
        return restrictions.hazards();
    }

    public OperatingRules rules() {
        return restrictions.rules();
    }

    public RollingStock stock() {
        return RollingStock.of(rules());
    }

    public Particulars of(Train train) {
        return particulars.getOrDefault(train.id(), Particulars.NONE);
    }

    /** How much earlier than forecast every window is taken to start for this train. */
    public double margin(Train train) {
        return marginSeconds + of(train).doubtSeconds();
    }

    /** The restrictions that the train has still to get past. */
    public Way wayAhead(Train train) {
        return restrictions.along(train.course(), train.timeline(), margin(train), now);
    }

    /** Those, and the ones that are behind it or over. */
    public Way wholeWay(Train train) {
        return restrictions.along(train.course(), train.timeline(), margin(train), Double.NEGATIVE_INFINITY);
    }

    /** When a pinned train is taken to be let go. */
    public double pinnedUntil() {
        return now + PIN_SECONDS;
    }

    public Situation with(List<Train> others) {
        return new Situation(restrictions, capacity, others, arrived, now, marginSeconds, particulars);
    }

    public Situation with(Map<String, Particulars> others) {
        return new Situation(restrictions, capacity, trains, arrived, now, marginSeconds, others);
    }

    public Situation withArrived(List<Train> others) {
        return new Situation(restrictions, capacity, trains, others, now, marginSeconds, particulars);
    }
}
