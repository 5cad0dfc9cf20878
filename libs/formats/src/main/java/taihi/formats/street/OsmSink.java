package taihi.formats.street;

import java.util.Map;

/** Takes the elements of an OpenStreetMap file, in whatever order they come. */
interface OsmSink {
    void node(long id, double lat, double lon, Map<String, String> tags);

    void way(long[] nodes, Map<String, String> tags);
}
