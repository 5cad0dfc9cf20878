package taihi.cli.promises;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.util.stream.Stream;
import taihi.railway.testing.Checkout;

/** Lists the values that the chart's schema takes, with their types and choices. Helm refuses any other. */
final class HelmValues {
    private final Listing listing = new Listing();
    private final JsonNode schema;

    private HelmValues(JsonNode schema) {
        this.schema = schema;
    }

    static Listing list() throws IOException {
        HelmValues values = new HelmValues(new ObjectMapper()
                .readTree(Checkout.file("helm/values.schema.json").toFile()));
        values.schema.get("properties").forEachEntry(values::describe);
        return values.listing;
    }

    private void describe(String path, JsonNode value) {
        listing.add(path);
        each(value.path("type")).forEach(type -> listing.add(path, "may be " + type.asText()));
        each(value.path("enum")).forEach(choice -> listing.add(path, "may be " + choice));
        each(value.path("$ref"))
                .forEach(link -> describe(path, schema.at(link.asText().substring(1))));
        each(value.path("allOf")).forEach(part -> describe(path, part));
        each(value.path("items")).forEach(item -> describe(path + "[]", item));
        value.path("properties").forEachEntry((name, inner) -> describe(path + "." + name, inner));
        if (value.path("additionalProperties").isObject()) {
            describe(path + ".*", value.get("additionalProperties"));
        }
    }

    private static Stream<JsonNode> each(JsonNode oneOrMany) {
        return oneOrMany.isArray() || oneOrMany.isMissingNode() ? oneOrMany.valueStream() : Stream.of(oneOrMany);
    }
}
