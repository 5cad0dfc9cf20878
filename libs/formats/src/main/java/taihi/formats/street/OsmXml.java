package taihi.formats.street;

import java.io.StringReader;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import taihi.formats.file.InputFile;
import taihi.railway.problem.Origin;

/** Reads OpenStreetMap XML. Entities and DTDs are off, so that a file can name no other. */
final class OsmXml {
    private static final Set<String> ELEMENTS = Set.of("node", "way");

    private OsmXml() {}

    static void read(InputFile file, OsmSink sink) {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        int line = 0;
        try {
            XMLStreamReader xml =
                    factory.createXMLStreamReader(new StringReader(file.text().stripLeading()));
            Map<String, String> tags = new HashMap<>();
            List<Long> nodes = new ArrayList<>();
            // A node or a way is handed over at its end, when its tags are known.
            Runnable handOver = () -> {};
            while (xml.hasNext()) {
                int event = xml.next();
                line = xml.getLocation().getLineNumber();
                if (event == XMLStreamConstants.END_ELEMENT && ELEMENTS.contains(xml.getLocalName())) {
                    handOver.run();
                    handOver = () -> {};
                } else if (event == XMLStreamConstants.START_ELEMENT) {
                    if (ELEMENTS.contains(xml.getLocalName())) {
                        nodes.clear();
                        tags.clear();
                        handOver = isDeleted(xml) ? () -> {} : element(xml, nodes, tags, sink);
                    } else if (xml.getLocalName().equals("nd")) {
                        nodes.add(Long.parseLong(attribute(xml, "ref")));
                    } else if (xml.getLocalName().equals("tag")) {
                        tags.put(attribute(xml, "k"), attribute(xml, "v"));
                    }
                }
            }
        } catch (XMLStreamException e) {
            throw new Origin(file.name(), "line", line).error("the XML is damaged or cut off");
        } catch (NumberFormatException e) {
            throw new Origin(file.name(), "line", line).error("an id or a coordinate is missing or not a number");
        }
    }

    private static Runnable element(XMLStreamReader xml, List<Long> nodes, Map<String, String> tags, OsmSink sink) {
        if (xml.getLocalName().equals("way")) {
            return () -> sink.way(nodes.stream().mapToLong(Long::longValue).toArray(), tags);
        }
        long id = Long.parseLong(attribute(xml, "id"));
        double lat = Double.parseDouble(attribute(xml, "lat"));
        double lon = Double.parseDouble(attribute(xml, "lon"));
        return () -> sink.node(id, lat, lon, tags);
    }

    /** Map editors keep what has been deleted in the file. */
    private static boolean isDeleted(XMLStreamReader xml) {
        return attribute(xml, "action").equals("delete")
                || attribute(xml, "visible").equals("false");
    }

    private static String attribute(XMLStreamReader xml, String name) {
        return Objects.toString(xml.getAttributeValue(null, name), "");
    }
}
