package taihi.formats.street;

import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import taihi.railway.street.Way;

/** What the tags of a way or a node mean to someone on foot. */
record OsmTags(Map<String, String> tags) {
    private static final Set<String> ROADS = Set.of(
            "trunk",
            "trunk_link",
            "primary",
            "primary_link",
            "secondary",
            "secondary_link",
            "tertiary",
            "tertiary_link",
            "unclassified",
            "residential",
            "living_street",
            "service",
            "road",
            "pedestrian");
    private static final Set<String> PATHS =
            Set.of("track", "footway", "path", "steps", "cycleway", "bridleway", "corridor", "platform", "elevator");
    private static final Set<String> MOTOR_ONLY = Set.of("motorway", "motorway_link", "busway");
    private static final Set<String> RAILS = Set.of("rail", "light_rail", "narrow_gauge", "subway", "tram");
    private static final Set<String> FORBIDDEN = Set.of("no", "private", "military", "restricted", "permit");
    private static final Set<String> ALLOWED = Set.of("yes", "designated", "official", "permissive", "destination");
    private static final Set<String> ROOFED = Set.of("building_passage", "covered", "avalanche_protector");
    private static final Set<String> WALLS = Set.of("fence", "wall", "hedge", "retaining_wall");
    private static final Set<String> STILES =
            Set.of("stile", "turnstile", "full-height_turnstile", "kissing_gate", "step");
    private static final Set<String> ESCALATORS = Set.of("yes", "forward", "backward", "reversible");

    private String get(String key) {
        return tags.getOrDefault(key, "").strip();
    }

    private boolean has(String key) {
        return !get(key).isEmpty() && !get(key).equals("no");
    }

    /** The tag for walkers overrides the tag for all. */
    private boolean barsWalkers(boolean byDefault) {
        return !ALLOWED.contains(get("foot"))
                && (byDefault || FORBIDDEN.contains(get("foot")) || FORBIDDEN.contains(get("access")));
    }

    boolean isWalkable() {
        return (ROADS.contains(get("highway")) || PATHS.contains(get("highway"))) && !barsWalkers(has("motorroad"));
    }

    /** Whether a bridge over it must leave room for vehicles. A riverside path may duck under a low one. */
    boolean needsHeadroom() {
        String highway = get("highway");
        return (ROADS.contains(highway) || MOTOR_ONLY.contains(highway) || RAILS.contains(get("railway")))
                && grade() == Way.Grade.GROUND
                && !has("cutting");
    }

    boolean isOpenWater() {
        return (has("waterway")
                        || get("natural").equals("water")
                        || get("natural").equals("coastline"))
                && !has("tunnel");
    }

    /** For a node: a wall, or a gate that is locked or not for the public. */
    boolean blocksWalkers() {
        return has("barrier")
                && (barsWalkers(WALLS.contains(get("barrier"))) || get("locked").equals("yes"));
    }

    /** For a node. */
    boolean blocksWheelchairs() {
        boolean obstacle = STILES.contains(get("barrier")) || get("kerb").equals("raised");
        return (obstacle && !has("wheelchair"))
                || (has("barrier") && get("wheelchair").equals("no"));
    }

    boolean isLevelCrossing() {
        return get("railway").equals("level_crossing") || get("railway").equals("crossing");
    }

    String name() {
        return Stream.of("name", "name:ja", "name:en", "ref")
                .map(this::get)
                .filter(name -> !name.isEmpty())
                .findFirst()
                .orElse("");
    }

    Way way() {
        return new Way(name(), get("name:en"), get("name:ja"), grade(), surface());
    }

    private Way.Grade grade() {
        if (has("bridge")) {
            return Way.Grade.BRIDGE;
        }
        boolean sunken = !ROOFED.contains(get("tunnel"))
                && (has("tunnel") || get("layer").startsWith("-"));
        return sunken
                        || has("ford")
                        || get("level").startsWith("-")
                        || get("location").equals("underground")
                ? Way.Grade.UNDERPASS
                : Way.Grade.GROUND;
    }

    private Way.Surface surface() {
        if (get("highway").equals("steps")) {
            return Way.Surface.STEPS;
        }
        return get("wheelchair").equals("no") || (ESCALATORS.contains(get("conveying")) && has("incline"))
                ? Way.Surface.OBSTRUCTED
                : Way.Surface.STEP_FREE;
    }
}
