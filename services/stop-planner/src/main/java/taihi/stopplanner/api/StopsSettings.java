package taihi.stopplanner.api;

import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithDefault;
import java.util.List;
import java.util.Optional;
import taihi.railway.rules.OperatingRules;
import taihi.stopplanner.engine.plan.Policy;

/** The operator's settings for the plan in force. */
@ConfigMapping(prefix = "taihi.stops")
public interface StopsSettings {
    @WithDefault("pack")
    Policy policy();

    @WithDefault("0")
    int marginSeconds();

    @WithDefault("60")
    int horizonMinutes();

    @WithDefault("0")
    int bufferMetres();

    @WithDefault("" + OperatingRules.TRAIN_METRES)
    int lengthMetres();

    @WithDefault("" + OperatingRules.REACTION_SECONDS)
    double reactionSeconds();

    /** In metres a second squared. */
    @WithDefault("" + OperatingRules.BRAKING_METRES_PER_SECOND_SQUARED)
    double braking();

    @WithDefault("" + PlanOptions.SILENCE_SECONDS)
    int silenceSeconds();

    @WithDefault("" + PlanOptions.STEADY_METRES)
    int steadyMetres();

    /** How many revisions stay in the database. */
    @WithDefault("1000")
    int keepPlans();

    /** How long a pin stays whose train is no longer in the plan, from when it was set. */
    @WithDefault("48")
    int keepPinsHours();

    /** GTFS-Realtime feeds to poll. No call can add one. */
    Optional<List<String>> realtimeUrls();

    /** Sent with each poll, as "Name: value". For a key. */
    Optional<String> realtimeHeader();

    @WithDefault("15")
    int realtimePollSeconds();

    /** For a whole answer, from connecting to its last byte. */
    @WithDefault("10")
    int realtimeTimeoutSeconds();

    /** Whether there is a wind service. The planner then gives no plan until it has heard from it. */
    @WithDefault("false")
    boolean followWind();

    /** Whether each plan takes the trains to have obeyed the last, and not to have run on to the timetable. */
    @WithDefault("false")
    boolean assumeOrdersFollowed();
}
