package taihi.formats.street;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Locale;
import taihi.railway.geo.LatLon;
import taihi.railway.street.Itinerary;

/** Writes walks as GeoJSON (RFC 7946): a line for each, or a point where there is no route, and a point for each turn. */
public final class RouteGeoJson {
    private RouteGeoJson() {}

    public static String write(List<Itinerary> walks) {
        ObjectNode collection = JsonNodeFactory.instance.objectNode().put("type", "FeatureCollection");
        ArrayNode features = collection.putArray("features");
        for (int i = 0; i < walks.size(); i++) {
            Itinerary walk = walks.get(i);
            describe(walk, feature(features, walk.path()).put("kind", "route").put("route", i + 1));
            for (int number = 1; number <= walk.steps().size(); number++) {
                Itinerary.Step step = walk.steps().get(number - 1);
                feature(features, List.of(step.point()))
                        .put("kind", "turn")
                        .put("route", i + 1)
                        .put("step", number)
                        .put("turn", step.turn())
                        .put("street_name", step.streetName())
                        .put("distance_m", step.metres())
                        .put("wet", step.wet())
                        .put("text_en", step.text().english())
                        .put("text_ja", step.text().japanese());
            }
        }
        return collection + "\n";
    }

    private static void describe(Itinerary walk, ObjectNode properties) {
        properties
                .put("title", walk.title())
                .put("outcome", walk.standing().name().toLowerCase(Locale.ROOT))
                .put("destination", walk.destination())
                .put("distance_m", walk.metres())
                .put("reason_en", walk.reason().english())
                .put("reason_ja", walk.reason().japanese());
        walk.people().ifPresent(people -> properties.put("people", people));
        walk.leaveAt().ifPresent(time -> properties.put("leave_at", time.toString()));
        walk.leaveBy().ifPresent(time -> properties.put("leave_by", time.toString()));
        walk.arriveAt().ifPresent(time -> properties.put("arrive_at", time.toString()));
        walk.notices().forEach(properties.putArray("notices")::add);
    }

    /** Returns its properties. */
    private static ObjectNode feature(ArrayNode features, List<LatLon> points) {
        ObjectNode feature = features.addObject().put("type", "Feature");
        if (points.isEmpty()) {
            feature.putNull("geometry");
        } else {
            boolean line = points.size() > 1;
            ArrayNode coordinates = feature.putObject("geometry")
                    .put("type", line ? "LineString" : "Point")
                    .putArray("coordinates");
            points.forEach(point -> (line ? coordinates.addArray() : coordinates)
                    .add(point.lon())
                    .add(point.lat()));
        }
        return feature.putObject("properties");
    }
}
