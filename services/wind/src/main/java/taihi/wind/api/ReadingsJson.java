package taihi.wind.api;

import java.util.List;
import taihi.platform.wire.ProtoJson;
import taihi.wind.v1.PostReadingsRequest;
import taihi.wind.v1.Reading;

/** Readings as REST and the channel carry them. */
final class ReadingsJson {
    private ReadingsJson() {}

    /** An unknown field is an error, since it is most likely a misspelt one. */
    static List<Reading> parse(String json) {
        return ProtoJson.merge(
                        json,
                        PostReadingsRequest.newBuilder(),
                        "readings are JSON such as {\"readings\": [{\"anemometerId\": \"w1\", \"gustMps\": 12.5}]}")
                .getReadingsList();
    }
}
