package taihi.scheduling.api;

import java.util.List;
import taihi.scheduling.engine.day.Limits;
import taihi.scheduling.engine.load.Pricing;
import taihi.scheduling.engine.typhoon.cost.Tariff;
import taihi.scheduling.engine.typhoon.day.StormRules;
import taihi.scheduling.v1.TyphoonOptions;

/** A request's options, checked and with the defaults filled in. */
record TyphoonSettings(
        StormRules rules,
        Tariff tariff,
        int capacity,
        int leadMinutes,
        List<Integer> earlierMinutes,
        double timeLimitSeconds,
        long workLimit,
        long seed) {
    private static final int MOST_EARLIER = 12;

    TyphoonSettings {
        Limits.require("the capacity", capacity, 1, 100_000);
        Limits.require("the lead, in minutes,", leadMinutes, 0, 1440);
        Limits.require("the number of earlier storms", earlierMinutes.size(), 0, MOST_EARLIER);
        earlierMinutes.forEach(
                minutes -> Limits.require("how much earlier the storm comes, in minutes,", minutes, 0, 1440));
        Limits.require("the time limit", timeLimitSeconds, 0, 3600);
        Limits.require("the work limit", (double) workLimit, 0, Long.MAX_VALUE);
    }

    static TyphoonSettings of(TyphoonOptions given) {
        StormRules rules = StormRules.DEFAULT;
        Tariff tariff = Tariff.DEFAULT;
        Limits.require("the largest shift, in minutes,", given.getMaxShiftMinutes(), 0, 240);

        return new TyphoonSettings(
                new StormRules(
                        given.hasMaxShiftMinutes() ? 60 * given.getMaxShiftMinutes() : rules.maxShiftSeconds(),
                        given.hasHeadwaySeconds() ? given.getHeadwaySeconds() : rules.headwaySeconds(),
                        given.hasPlatformGapSeconds() ? given.getPlatformGapSeconds() : rules.platformGapSeconds(),
                        given.hasTurnaroundSeconds() ? given.getTurnaroundSeconds() : rules.turnaroundSeconds(),
                        given.hasLengthMetres() ? given.getLengthMetres() : rules.trainMetres()),
                new Tariff(
                        given.hasOriginWaitWeight() ? given.getOriginWaitWeight() : tariff.originWeight(),
                        given.hasTransferSeconds() ? given.getTransferSeconds() : tariff.transferSeconds(),
                        given.hasWalkMetres() ? given.getWalkMetres() : tariff.walkMetres(),
                        given.hasSliceSeconds() ? given.getSliceSeconds() : tariff.sliceSeconds()),
                given.hasCapacity() ? given.getCapacity() : Pricing.DEFAULT.capacity(),
                given.getLeadMinutes(),
                given.getEarlierMinutesCount() == 0 ? List.of(15, 30, 60) : given.getEarlierMinutesList(),
                given.hasTimeLimitSeconds() ? given.getTimeLimitSeconds() : 60,
                given.hasWorkLimit() ? given.getWorkLimit() : Long.MAX_VALUE,
                given.hasSeed() ? given.getSeed() : 1);
    }
}
