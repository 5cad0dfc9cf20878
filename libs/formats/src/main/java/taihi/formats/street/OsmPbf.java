package taihi.formats.street;

import com.google.protobuf.ByteString;
import crosby.binary.Fileformat;
import crosby.binary.Osmformat;
import java.io.DataInputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.InflaterInputStream;
import taihi.formats.file.InputFile;

/**
 * Reads OpenStreetMap PBF. The blocks are framed here because the library's own stream takes a file that is cut off
 * for a complete one, and sets no limit on unpacking.
 */
final class OsmPbf {
    /** The format's own limit. */
    private static final int MOST_BLOCK_BYTES = 32 << 20;

    private static final double NANODEGREES = 1e9;

    private OsmPbf() {}

    static void read(InputFile file, OsmSink sink) {
        try (DataInputStream in = new DataInputStream(file.open())) {
            while (in.available() > 0) {
                Fileformat.BlobHeader header = Fileformat.BlobHeader.parseFrom(exactly(in, in.readInt()));
                Fileformat.Blob blob = Fileformat.Blob.parseFrom(exactly(in, header.getDatasize()));
                if (header.getType().equals("OSMData")) {
                    block(Osmformat.PrimitiveBlock.parseFrom(unpack(blob, file)), sink);
                }
            }
        } catch (IOException | IndexOutOfBoundsException e) {
            throw file.origin().error("the PBF data is damaged or cut off");
        }
    }

    private static byte[] exactly(DataInputStream in, int length) throws IOException {
        if (length < 0 || length > MOST_BLOCK_BYTES) {
            throw new IOException("bad block length");
        }
        byte[] bytes = new byte[length];
        in.readFully(bytes);
        return bytes;
    }

    private static byte[] unpack(Fileformat.Blob blob, InputFile file) throws IOException {
        if (blob.hasRaw()) {
            return blob.getRaw().toByteArray();
        }
        if (!blob.hasZlibData()) {
            throw file.origin().error("the PBF data is packed by a method other than zlib");
        }
        try (DataInputStream in =
                new DataInputStream(new InflaterInputStream(blob.getZlibData().newInput()))) {
            byte[] bytes = exactly(in, blob.getRawSize());
            // Reading to the end is what checks the checksum.
            if (in.read() >= 0) {
                throw new IOException("block longer than stated");
            }
            return bytes;
        }
    }

    private static void block(Osmformat.PrimitiveBlock block, OsmSink sink) {
        List<String> strings = block.getStringtable().getSList().stream()
                .map(ByteString::toStringUtf8)
                .toList();
        for (Osmformat.PrimitiveGroup group : block.getPrimitivegroupList()) {
            for (Osmformat.Node node : group.getNodesList()) {
                node(
                        block,
                        node.getId(),
                        node.getLat(),
                        node.getLon(),
                        tags(strings, node.getKeysList(), node.getValsList()),
                        sink);
            }
            dense(block, group.getDense(), strings, sink);
            for (Osmformat.Way way : group.getWaysList()) {
                long[] nodes = new long[way.getRefsCount()];
                Arrays.setAll(nodes, i -> way.getRefs(i) + (i == 0 ? 0 : nodes[i - 1]));
                sink.way(nodes, tags(strings, way.getKeysList(), way.getValsList()));
            }
        }
    }

    /** Each value is a difference from the last. The tags of all nodes are in one list, with a 0 after each node's. */
    private static void dense(
            Osmformat.PrimitiveBlock block, Osmformat.DenseNodes dense, List<String> strings, OsmSink sink) {
        long id = 0;
        long lat = 0;
        long lon = 0;
        int next = 0;
        for (int i = 0; i < dense.getIdCount(); i++) {
            id += dense.getId(i);
            lat += dense.getLat(i);
            lon += dense.getLon(i);
            Map<String, String> tags = new HashMap<>();
            for (; next < dense.getKeysValsCount() && dense.getKeysVals(next) != 0; next += 2) {
                tags.put(strings.get(dense.getKeysVals(next)), strings.get(dense.getKeysVals(next + 1)));
            }
            next++;
            node(block, id, lat, lon, tags, sink);
        }
    }

    private static void node(
            Osmformat.PrimitiveBlock block, long id, long lat, long lon, Map<String, String> tags, OsmSink sink) {
        sink.node(
                id,
                (block.getLatOffset() + block.getGranularity() * lat) / NANODEGREES,
                (block.getLonOffset() + block.getGranularity() * lon) / NANODEGREES,
                tags);
    }

    private static Map<String, String> tags(List<String> strings, List<Integer> keys, List<Integer> values) {
        Map<String, String> tags = new HashMap<>();
        for (int i = 0; i < keys.size(); i++) {
            tags.put(strings.get(keys.get(i)), strings.get(values.get(i)));
        }
        return tags;
    }
}
