package taihi.stopplanner.engine.plan;

import java.util.List;
import java.util.Map;
import taihi.railway.hazard.TrackHazards;
import taihi.railway.network.Network;
import taihi.railway.timetable.Train;

/**
 * All that a plan is made from.
 *
 * @param now seconds since the epoch
 * @param marginSeconds how much earlier than forecast every window is taken to start
 * @param particulars by train id, for the trains that have any
 */
public record Situation(
        Network network,
        TrackHazards hazards,
        List<Train> trains,
        double now,
        int marginSeconds,
        RollingStock stock,
        Map<String, Particulars> particulars) {
    /** A pin holds until it is taken out. To a plan that is this long. */
    private static final double PIN_SECONDS = 86_400;

    public Situation(Network network, TrackHazards hazards, List<Train> trains, double now, int marginSeconds) {
        this(network, hazards, trains, now, marginSeconds, RollingStock.DEFAULT, Map.of());
    }

    public Particulars of(Train train) {
        return particulars.getOrDefault(train.id(), Particulars.NONE);
    }

    /** How much earlier than forecast every window is taken to start for this train. */
    public double margin(Train train) {
        return marginSeconds + of(train).doubtSeconds();
    }

    /** When a pinned train is taken to be let go. */
    public double pinnedUntil() {
        return now + PIN_SECONDS;
    }

    public Situation with(List<Train> others) {
        return new Situation(network, hazards, others, now, marginSeconds, stock, particulars);
    }

    public Situation with(Map<String, Particulars> others) {
        return new Situation(network, hazards, trains, now, marginSeconds, stock, others);
    }
}
