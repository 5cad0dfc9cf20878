package taihi.cli.internal.hazards;

import picocli.CommandLine.Option;
import taihi.wind.api.StormOptions;

/** The flags of commands that read tornado nowcasts and typhoon tracks. */
final class StormFlags {
    @Option(
            names = "--likelihood",
            paramLabel = "1|2",
            description = "The least tornado likelihood that stops trains (default: 1).")
    int likelihood = StormOptions.DEFAULT.likelihood();

    @Option(
            names = "--storm",
            paramLabel = "STORM",
            description = "A typhoon's number or name (default: those alive in the 5 days from --at).")
    String storm = StormOptions.DEFAULT.storm();

    @Option(names = "--limit", paramLabel = "M/S", description = "The typhoon gust that stops trains (default: 25).")
    double limitMps = StormOptions.DEFAULT.limitMps();

    @Option(
            names = "--gust-factor",
            paramLabel = "RATIO",
            description = "A typhoon's gusts over its 10-minute mean wind (default: 1.5).")
    double gustFactor = StormOptions.DEFAULT.gustFactor();

    StormOptions options() {
        return new StormOptions(likelihood, storm, limitMps, gustFactor);
    }
}
