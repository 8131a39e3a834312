package org.waylight.formats.osm;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import javax.xml.XMLConstants;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import org.jspecify.annotations.Nullable;
import org.waylight.engine.map.InputException;
import org.waylight.formats.io.Text;
import org.xml.sax.Attributes;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;

/** OSM XML, also as JOSM saves it. A document type is refused, and entities with it. */
final class XmlReader extends DefaultHandler {
    private final OsmData data;
    private org.xml.sax.@Nullable Locator locator;
    private boolean sawRoot;
    private long id;
    private double longitude;
    private double latitude;
    private boolean deleted;
    private Map<String, String> tags = new HashMap<>();
    private List<Long> nodes = new ArrayList<>();

    private XmlReader(OsmData data) {
        this.data = data;
    }

    static void read(InputStream bytes, OsmData data) throws IOException {
        try {
            SAXParserFactory factory = SAXParserFactory.newDefaultInstance();
            factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
            factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
            javax.xml.parsers.SAXParser parser = factory.newSAXParser();
            // Newer JDKs count every "&amp;" against limits that are meant for entities, which are off here.
            parser.setProperty("jdk.xml.maxGeneralEntitySizeLimit", "0");
            parser.setProperty("jdk.xml.totalEntitySizeLimit", "0");
            parser.parse(bytes, new XmlReader(data));
        } catch (SAXParseException bad) {
            String cause = String.valueOf(bad.getMessage());
            throw new InputException(
                    "line " + bad.getLineNumber() + ": "
                            + (cause.contains("DOCTYPE")
                                    ? "a DOCTYPE is not allowed in OSM data"
                                    : "the XML is broken or cut short (" + cause + ")"),
                    bad);
        } catch (SAXException | ParserConfigurationException bad) {
            throw new InputException("the XML cannot be read: " + bad.getMessage(), bad);
        }
    }

    @Override
    public void setDocumentLocator(org.xml.sax.Locator position) {
        locator = position;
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
                    longitude = value(attributes, "lon", text -> degrees(text, 180));
                    latitude = value(attributes, "lat", text -> degrees(text, 90));
                }
            }
            case "nd" -> {
                if (attributes.getValue("ref") != null) {
                    nodes.add(value(attributes, "ref", Long::valueOf));
                }
            }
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

    private static double degrees(String text, int limit) {
        double value = Text.number(text);
        if (!(Math.abs(value) <= limit)) {
            throw new NumberFormatException();
        }
        return value;
    }

    private <T> T value(Attributes attributes, String name, Function<String, T> parser) {
        String text = attributes.getValue(name);
        int line = locator == null ? 0 : locator.getLineNumber();
        if (text == null) {
            throw new InputException("line " + line + ": \"" + name + "\" is missing");
        }
        try {
            return parser.apply(text.strip());
        } catch (NumberFormatException bad) {
            throw new InputException("line " + line + ": " + name + "=\"" + text + "\" is not a usable number", bad);
        }
    }
}
