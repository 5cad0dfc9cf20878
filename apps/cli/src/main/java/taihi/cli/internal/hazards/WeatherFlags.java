package taihi.cli.internal.hazards;

import picocli.CommandLine.Mixin;

/** The flags that say how storms and rain become hazard windows. */
public final class WeatherFlags {
    @Mixin
    StormFlags storms = new StormFlags();

    @Mixin
    RainFlags rain = new RainFlags();
}
