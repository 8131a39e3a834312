package org.waylight.formats.osm;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import org.waylight.engine.map.InputException;
import org.waylight.engine.map.Point;
import org.waylight.formats.io.Text;
import org.waylight.formats.io.Words;
import org.waylight.formats.io.XmlHandler;
import org.xml.sax.Attributes;

/** Reads OpenStreetMap XML, with what Overpass adds to it. Elements that JOSM has marked as deleted are left out. */
final class OsmXmlReader extends XmlHandler {
    private final OsmData data;
    private boolean sawRoot;

    /** The text of the remark that is being read; null outside one. */
    private @Nullable StringBuilder remark;

    // These describe the node, way or relation that is being read.
    private String type = "";
    private long id;
    private String version = "";
    private boolean deleted;
    private Optional<Point> position = Optional.empty();
    private Map<String, String> tags = new HashMap<>();
    private LongStream.Builder nodes = LongStream.builder();
    private List<OsmData.Member> members = new ArrayList<>();
    private List<@Nullable Point> shape = new ArrayList<>();

    private OsmXmlReader(OsmData data) {
        this.data = data;
    }

    static void read(InputStream bytes, OsmData data) throws IOException {
        new OsmXmlReader(data).parse(bytes);
    }

    @Override
    public void startElement(String uri, String localName, String element, Attributes attributes) {
        if (element.equals("osmChange") || element.equals("action")) {
            throw new InputException(
                    "this is a file of changes to OpenStreetMap, not a map; \"osmium apply-changes\" applies it "
                            + "to an extract");
        }
        if (!sawRoot && !element.equals("osm")) {
            throw new InputException("this XML is not OpenStreetMap data: it begins with <" + element + ">, not <osm>");
        }
        sawRoot = true;
        switch (element) {
            case "node", "way", "relation" -> begin(element, attributes);
            case "nd" -> addNodeOfWay(attributes);
            case "bounds" -> addBounds(attributes);
            case "center" -> position = Optional.of(point(attributes));
            case "remark" -> remark = new StringBuilder();
            case "member" -> {
                shape = new ArrayList<>();
                members.add(new OsmData.Member(
                        value(attributes, "type", word -> Words.parse(line() + ": type", word, OsmData.Type.class)),
                        value(attributes, "ref", Long::valueOf),
                        Objects.toString(attributes.getValue("role"), "")));
            }
            case "tag" -> tags.put(value(attributes, "k", String::intern), value(attributes, "v", String::strip));
            default -> {}
        }
    }

    @Override
    public void characters(char[] letters, int start, int length) {
        if (remark != null) {
            remark.append(letters, start, length);
        }
    }

    @Override
    public void endElement(String uri, String localName, String element) {
        if (remark != null) {
            OverpassRemark.requireHarmless(remark.toString());
            remark = null;
        }
        if (deleted) {
            return;
        }
        switch (element) {
            case "node" -> position.ifPresent(at -> data.addNode(id, at.x(), at.y(), tags));
            case "way" -> {
                data.addShape(id, shape);
                data.addWay(id, nodes.build().toArray(), tags, position);
                nodes = LongStream.builder();
            }
            case "member" -> data.addShape(members.get(members.size() - 1).id(), shape);
            case "relation" -> data.addRelation(id, members, tags, position);
            default -> {}
        }
    }

    /** A history file lists the versions of an element one after the other. */
    private void begin(String element, Attributes attributes) {
        long nextId = value(attributes, "id", Long::valueOf);
        String nextVersion = Objects.toString(attributes.getValue("version"), "");
        if (element.equals(type)
                && nextId == id
                && !nextVersion.equals(version)
                && !nextVersion.isEmpty()
                && !version.isEmpty()) {
            throw OsmData.history().in(line());
        }
        type = element;
        id = nextId;
        version = nextVersion;
        deleted = "delete".equals(attributes.getValue("action")) || "false".equals(attributes.getValue("visible"));
        position = element.equals("node") && !deleted ? Optional.of(point(attributes)) : Optional.empty();
        tags = new HashMap<>();
        nodes = LongStream.builder();
        members = new ArrayList<>();
        shape = new ArrayList<>();
    }

    /** Overpass also gives bounds to single elements. Those of the file come before the first element. */
    private void addBounds(Attributes attributes) {
        if (type.isEmpty()) {
            data.addBounds(key -> Text.number(Objects.toString(attributes.getValue(key), "")));
        }
    }

    private void addNodeOfWay(Attributes attributes) {
        Point at = attributes.getValue("lat") == null ? null : point(attributes);
        if (attributes.getValue("ref") == null) {
            shape.add(at);
            return;
        }
        long node = value(attributes, "ref", Long::valueOf);
        nodes.add(node);
        if (at != null) {
            data.locateNode(node, at.x(), at.y());
        }
    }

    private Point point(Attributes attributes) {
        return new Point(degrees(attributes, "lon", 180), degrees(attributes, "lat", 90));
    }
}
