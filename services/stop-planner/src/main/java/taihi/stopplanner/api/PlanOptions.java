package taihi.stopplanner.api;

import java.time.Duration;
import java.time.Instant;
import taihi.platform.wire.Values;
import taihi.railway.problem.TaihiException;
import taihi.railway.rules.OperatingRules;
import taihi.stopplanner.engine.plan.Method;
import taihi.stopplanner.engine.plan.Policy;
import taihi.stopplanner.engine.plan.RollingStock;
import taihi.stopplanner.v1.GetPlanRequest;

/**
 * How to plan.
 *
 * @param silenceSeconds how long a running train may go unheard before it is planned with caution
 * @param steadyMetres how much of the policy's cost a new order must save to replace an earlier one
 */
public record PlanOptions(
        Policy policy,
        Method method,
        int marginSeconds,
        int horizonMinutes,
        int bufferMetres,
        RollingStock stock,
        int silenceSeconds,
        int steadyMetres,
        int platformGapSeconds) {
    public static final int SILENCE_SECONDS = 120;
    public static final int STEADY_METRES = 5000;

    public PlanOptions(Policy policy, Method method, int marginSeconds, int horizonMinutes) {
        this(policy, method, marginSeconds, horizonMinutes, 0, RollingStock.DEFAULT, SILENCE_SECONDS, STEADY_METRES);
    }

    public PlanOptions(
            Policy policy,
            Method method,
            int marginSeconds,
            int horizonMinutes,
            int bufferMetres,
            RollingStock stock,
            int silenceSeconds,
            int steadyMetres) {
        this(
                policy,
                method,
                marginSeconds,
                horizonMinutes,
                bufferMetres,
                stock,
                silenceSeconds,
                steadyMetres,
                OperatingRules.PLATFORM_GAP_SECONDS);
    }

    public PlanOptions {
        Values.within("the platform gap", platformGapSeconds, 0, 3600, "seconds");
        Values.within("the margin", marginSeconds, 0, 86_400, "seconds");
        Values.within("the horizon", horizonMinutes, 0, 1440, "minutes");
        Values.within("the buffer", bufferMetres, 0, 20_000, "metres");
        Values.within("the train length", stock.lengthMetres(), 10, 2000, "metres");
        Values.within("the reaction time", stock.reactionSeconds(), 0, 600, "seconds");
        Values.within("the braking rate", stock.brakingMetresPerSecondSquared(), 0.05, 5, "m/s²");
        Values.within("the silence", silenceSeconds, 1, Integer.MAX_VALUE, "seconds");
        Values.within("the steadiness", steadyMetres, 0, 200_000, "metres");
    }

    /** For a plan so far ahead of the present, in which no train can have been heard. */
    PlanOptions ahead(Duration time) {
        long silence = Math.min(Integer.MAX_VALUE, silenceSeconds + Math.max(0, time.toSeconds()));
        return new PlanOptions(
                policy,
                method,
                marginSeconds,
                horizonMinutes,
                bufferMetres,
                stock,
                (int) silence,
                steadyMetres,
                platformGapSeconds);
    }

    GetPlanRequest request(Instant at) {
        return GetPlanRequest.newBuilder()
                .setAt(Values.timestamp(at))
                .setPolicy(message(policy))
                .setMethod(message(method))
                .setMarginSeconds(marginSeconds)
                .setHorizonMinutes(horizonMinutes)
                .setBufferMetres(bufferMetres)
                .setLengthMetres(stock.lengthMetres())
                .setReactionSeconds(stock.reactionSeconds())
                .setBrakingMps2(stock.brakingMetresPerSecondSquared())
                .setPlatformGapSeconds(platformGapSeconds)
                .build();
    }

    /** These options, but for what the request sets. */
    PlanOptions with(GetPlanRequest request) {
        Policy askedPolicy = switch (request.getPolicy()) {
            case POLICY_UNSPECIFIED -> policy;
            case POLICY_PACK -> Policy.PACK;
            case POLICY_AWAY -> Policy.AWAY;
            case POLICY_SPREAD -> Policy.SPREAD;
            case UNRECOGNIZED -> throw TaihiException.badArgument("the policy is not a known one");
        };
        Method askedMethod = switch (request.getMethod()) {
            case METHOD_UNSPECIFIED -> method;
            case METHOD_ORDERED -> Method.ORDERED;
            case METHOD_PAPER -> Method.PAPER;
            case UNRECOGNIZED -> throw TaihiException.badArgument("the method is not a known one");
        };
        return new PlanOptions(
                askedPolicy,
                askedMethod,
                request.hasMarginSeconds() ? request.getMarginSeconds() : marginSeconds,
                request.hasHorizonMinutes() ? request.getHorizonMinutes() : horizonMinutes,
                request.hasBufferMetres() ? request.getBufferMetres() : bufferMetres,
                new RollingStock(
                        request.hasLengthMetres() ? request.getLengthMetres() : stock.lengthMetres(),
                        request.hasReactionSeconds() ? request.getReactionSeconds() : stock.reactionSeconds(),
                        request.hasBrakingMps2() ? request.getBrakingMps2() : stock.brakingMetresPerSecondSquared()),
                silenceSeconds,
                steadyMetres,
                request.hasPlatformGapSeconds() ? request.getPlatformGapSeconds() : platformGapSeconds);
    }

    static taihi.stopplanner.v1.Policy message(Policy policy) {
        return taihi.stopplanner.v1.Policy.valueOf("POLICY_" + policy);
    }

    static taihi.stopplanner.v1.Method message(Method method) {
        return taihi.stopplanner.v1.Method.valueOf("METHOD_" + method);
    }

    OperatingRules rules() {
        return stock.rules().withPlatformGap(platformGapSeconds);
    }

    Duration horizon() {
        return Duration.ofMinutes(horizonMinutes);
    }
}
