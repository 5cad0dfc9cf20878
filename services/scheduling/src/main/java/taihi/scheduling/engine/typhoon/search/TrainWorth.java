package taihi.scheduling.engine.typhoon.search;

import static taihi.scheduling.engine.day.Events.departure;

import taihi.scheduling.engine.typhoon.bound.LegDemand;
import taihi.scheduling.engine.typhoon.cost.Tariff;
import taihi.scheduling.engine.typhoon.day.StormDay;
import taihi.scheduling.engine.typhoon.day.TimeList;

/** A quick guess at what one more train is worth, leg by leg. The search prices exactly whatever comes of it. */
final class TrainWorth {
    /** So that a train that nobody wants still runs, and a trip that has left is not cancelled. */
    private static final double RUNNING = 1e-3;

    private static final double UNDER_WAY = 1e13;

    private final Board board;
    private final StormDay day;
    private final LegDemand demand;
    private final int horizonSeconds;

    /** @param horizonSeconds how far back a train's passengers are counted; it may itself have come by before that */
    TrainWorth(Board board, LegDemand demand, int horizonSeconds) {
        this.board = board;
        this.demand = demand;
        this.horizonSeconds = horizonSeconds;
        day = board.day;
    }

    /** The wait that the train saves those who have come since the one before it. */
    double ofLeg(int visit, int leaves) {
        int leg = day.day().legIndex(visit);
        TimeList others = board.traffic.on(day.day().tracks().track(visit));
        int next = others.firstFrom(leaves);
        int since = Math.max(leaves - horizonSeconds, next == 0 ? 0 : others.time(next - 1));
        double saved = next == others.size()
                ? Tariff.STAY_BEHIND
                : Math.min(Tariff.STAY_BEHIND, Tariff.BETWEEN_WEIGHT * (others.time(next) - leaves));
        int shift = Math.abs(leaves - day.day().planned(departure(visit)));
        return demand.between(leg, since, leaves) * saved
                + RUNNING * (day.rules().cancellationSeconds() - shift)
                + (day.hasLeft(visit) ? UNDER_WAY : 0);
    }

    /** What is lost, at a guess, where a train stands on a line that others could still use. */
    double ofStanding(int visit, int arrives) {
        boolean hasSpare = day.day().tracks().capacity().tracks(day.room().group(visit)) > 1;
        double behind = demand.between(
                day.day().legIndex(visit),
                arrives,
                day.release(visit) - day.rules().headwaySeconds());
        return -behind * (hasSpare ? 1 : Tariff.STAY_BEHIND) - RUNNING * (double) day.standingSeconds(visit);
    }
}
