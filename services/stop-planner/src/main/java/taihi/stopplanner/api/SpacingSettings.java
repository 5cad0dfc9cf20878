package taihi.stopplanner.api;

import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithDefault;
import taihi.railway.rules.OperatingRules;

/** More of the {@link StopsSettings}, which others may have implemented and so cannot grow. */
@ConfigMapping(prefix = "taihi.stops")
interface SpacingSettings {
    @WithDefault("" + OperatingRules.PLATFORM_GAP_SECONDS)
    int platformGapSeconds();
}
