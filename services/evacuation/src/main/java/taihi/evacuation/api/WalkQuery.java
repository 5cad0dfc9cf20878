package taihi.evacuation.api;

import jakarta.ws.rs.core.MultivaluedMap;
import jakarta.ws.rs.core.UriInfo;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import taihi.evacuation.v1.ExportFormat;
import taihi.evacuation.v1.FindRouteRequest;
import taihi.formats.table.LocalZone;
import taihi.platform.wire.Values;
import taihi.railway.problem.TaihiException;

/** The query parameters of a REST call. */
final class WalkQuery {

    private final MultivaluedMap<String, String> values;

    WalkQuery(UriInfo uri) {
        values = uri.getQueryParameters();
    }

    Optional<String> get(String name) {
        return all(name).stream().findFirst();
    }

    /** A blank value is as good as none. */
    List<String> all(String name) {
        return values.getOrDefault(name, List.of()).stream()
                .filter(value -> !value.isBlank())
                .toList();
    }

    FindRouteRequest walk(LocalZone zone) {
        FindRouteRequest.Builder request = FindRouteRequest.newBuilder();
        get("from").ifPresent(text -> request.setFrom(Values.point("from", text)));
        get("at").ifPresent(text -> request.setAt(Values.timestamp(zone.argument("at", text))));
        get("speed").ifPresent(text -> request.setSpeedMps(Values.number("speed", text)));
        get("margin").ifPresent(text -> request.setMarginSeconds(Values.integer("margin", text)));
        get("profile").ifPresent(text -> request.setProfile(Walks.profile("profile", text)));
        get("rule").ifPresent(text -> request.setRule(Walks.rule("rule", text)));
        get("max_depth").ifPresent(text -> request.setMaxDepthMetres(Values.number("max_depth", text)));
        get("shelter").ifPresent(request::setShelterName);
        return request.setStrictDepth(values.containsKey("strict_depth")
                        && get("strict_depth").map(WalkQuery::isTrue).orElse(true))
                .build();
    }

    private static boolean isTrue(String text) {
        return switch (text.toLowerCase(Locale.ROOT)) {
            case "true", "1" -> true;
            case "false", "0" -> false;
            default -> throw TaihiException.badArgument("strict_depth \"" + text + "\" is neither true nor false");
        };
    }

    /** Empty for JSON. */
    Optional<ExportFormat> format() {
        String text = get("format").orElse("json");
        return switch (text.toLowerCase(Locale.ROOT)) {
            case "json" -> Optional.empty();
            case "geojson" -> Optional.of(ExportFormat.EXPORT_FORMAT_GEOJSON);
            case "sheet" -> Optional.of(ExportFormat.EXPORT_FORMAT_SHEET);
            default -> throw TaihiException.badArgument("format \"" + text + "\" is not one of json, geojson, sheet");
        };
    }
}
