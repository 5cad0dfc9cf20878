package taihi.cli.internal.evacuate;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import taihi.evacuation.api.Walks;
import taihi.evacuation.v1.FindRouteRequest;

/** The flags that say which water a walk avoids. */
final class WaterFlags {
    @Option(
            names = "--rule",
            paramLabel = "RULE",
            description = "timed (the default), or paper to avoid all forecast water.")
    @Nullable
    String rule;

    @Option(
            names = "--max-depth",
            paramLabel = "METRES",
            description = "The deepest water to wade through (default: 0.3).")
    @Nullable
    Double maxDepth;

    @Option(names = "--strict-depth", description = "Take a flood map's rank \"under 0.5 m\" as 0.5 m.")
    boolean strictDepth;

    FindRouteRequest.Builder applyTo(FindRouteRequest.Builder walk) {
        Optional.ofNullable(rule).ifPresent(text -> walk.setRule(Walks.rule("--rule", text)));
        Optional.ofNullable(maxDepth).ifPresent(walk::setMaxDepthMetres);
        return walk.setStrictDepth(strictDepth);
    }
}
