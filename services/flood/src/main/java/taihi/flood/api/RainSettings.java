package taihi.flood.api;

import io.smallrye.config.ConfigMapping;
import java.time.Duration;
import java.util.Optional;
import java.util.OptionalDouble;
import taihi.flood.engine.rain.RainLimits;

/** The limits by which the flood service screens rain. */
@ConfigMapping(prefix = "taihi.rain")
interface RainSettings {
    OptionalDouble hourlyMm();

    OptionalDouble runningMm();

    Optional<Long> holdSeconds();

    default RainLimits limits() {
        RainLimits usual = RainLimits.USUAL;
        return new RainLimits(
                hourlyMm().orElse(usual.hourlyMm()),
                runningMm().orElse(usual.runningMm()),
                holdSeconds().map(Duration::ofSeconds).orElse(usual.hold()));
    }
}
