package org.waylight.formats.osm;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.waylight.engine.map.InputException;
import org.waylight.formats.io.XmlHandler;
import org.xml.sax.Attributes;

/** Reads OpenStreetMap XML. Elements that JOSM has marked as deleted are left out. */
final class OsmXmlReader extends XmlHandler {
    private final OsmData data;

    private boolean sawRoot;
    private long id;
    private double longitude;
    private double latitude;
    private boolean deleted;
    private Map<String, String> tags = new HashMap<>();
    private List<Long> nodes = new ArrayList<>();

    private OsmXmlReader(OsmData data) {
        this.data = data;
    }

    static void read(InputStream bytes, OsmData data) throws IOException {
        new OsmXmlReader(data).parse(bytes);
    }

    @Override
    public void startElement(String uri, String localName, String element, Attributes attributes) {
        if (!sawRoot && !element.equals("osm")) {
            throw new InputException("this XML is not OpenStreetMap data: it begins with <" + element + ">, not <osm>");
        }
        sawRoot = true;
        switch (element) {
            case "node", "way", "relation" -> {
                id = value(attributes, "id", Long::valueOf);
                deleted = "delete".equals(attributes.getValue("action"))
                        || "false".equals(attributes.getValue("visible"));
                tags = new HashMap<>();
                nodes = new ArrayList<>();
                if (element.equals("node") && !deleted) {
                    longitude = degrees(attributes, "lon", 180);
                    latitude = degrees(attributes, "lat", 90);
                }
            }
            case "nd" -> {
                if (attributes.getValue("ref") != null) {
                    nodes.add(value(attributes, "ref", Long::valueOf));
                    if (attributes.getValue("lat") != null) {
                        data.addNode(
                                nodes.get(nodes.size() - 1),
                                degrees(attributes, "lon", 180),
                                degrees(attributes, "lat", 90),
                                Map.of());
                    }
                }
            }
            case "remark" -> throw OsmData.incomplete("see " + line());
            case "member" -> {
                if ("way".equals(attributes.getValue("type"))) {
                    nodes.add(value(attributes, "ref", Long::valueOf));
                }
            }
            case "tag" -> tags.put(value(attributes, "k", String::intern), value(attributes, "v", String::strip));
            default -> {}
        }
    }

    @Override
    public void endElement(String uri, String localName, String element) {
        if (element.equals("node") && !deleted) {
            data.addNode(id, longitude, latitude, tags);
        } else if (element.equals("way") && !deleted) {
            data.addWay(id, nodes, tags);
        } else if (element.equals("relation") && !deleted) {
            data.areas.addRelation(id, nodes, tags);
        }
    }
}
