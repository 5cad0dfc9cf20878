package taihi.scheduling.api;

import java.util.List;
import taihi.scheduling.engine.day.Rules;
import taihi.scheduling.engine.journey.Changing;
import taihi.scheduling.engine.load.CrowdingCurve;
import taihi.scheduling.engine.load.Pricing;
import taihi.scheduling.v1.Assumptions;

/** A request's assumptions, checked and with the defaults filled in. */
record Settings(Rules rules, Changing changing, Pricing pricing) {
    static Settings of(Assumptions given) {
        Rules rules = Rules.DEFAULT;
        Changing changing = Changing.DEFAULT;
        Pricing pricing = Pricing.DEFAULT;
        List<CrowdingCurve.Knot> knots = given.getCrowdingList().stream()
                .map(point -> new CrowdingCurve.Knot(point.getLoad(), point.getExtra()))
                .toList();
        return new Settings(
                new Rules(
                        given.hasHeadwaySeconds() ? given.getHeadwaySeconds() : rules.headwaySeconds(),
                        given.hasPlatformGapSeconds() ? given.getPlatformGapSeconds() : rules.platformGapSeconds(),
                        given.hasTurnaroundSeconds() ? given.getTurnaroundSeconds() : rules.turnaroundSeconds(),
                        given.hasRecoveryPercent() ? given.getRecoveryPercent() : rules.recoveryPercent(),
                        given.hasLengthMetres() ? given.getLengthMetres() : rules.trainMetres()),
                new Changing(
                        given.hasTransferSeconds() ? given.getTransferSeconds() : changing.transferSeconds(),
                        given.hasWalkMetres() ? given.getWalkMetres() : changing.walkMetres(),
                        changing.penaltySeconds()),
                new Pricing(
                        given.hasCapacity() ? given.getCapacity() : pricing.capacity(),
                        given.hasFullAt() ? given.getFullAt() : pricing.fullAt(),
                        given.hasSliceSeconds() ? given.getSliceSeconds() : pricing.sliceSeconds(),
                        given.hasYenPerMinute() ? given.getYenPerMinute() : pricing.yenPerMinute(),
                        knots.isEmpty() ? pricing.crowding() : new CrowdingCurve(knots)));
    }
}
