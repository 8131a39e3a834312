package org.waylight.formats.gpx;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.waylight.engine.map.Point;
import org.waylight.formats.features.Attributes;
import org.waylight.formats.features.Feature;
import org.waylight.formats.io.XmlHandler;

/** Reads a GPX file's waypoints as points, and its routes and the segments of its tracks as lines. */
final class GpxFeatureReader extends XmlHandler {
    private static final Set<String> ATTRIBUTES = Set.of("name", "type", "sym", "desc", "cmt", "time");

    private final List<Feature> features = new ArrayList<>();
    private final Deque<String> openElements = new ArrayDeque<>();
    private final StringBuilder text = new StringBuilder();
    private final Map<String, String> values = new LinkedHashMap<>();
    private List<List<Point>> parts = new ArrayList<>();
    private String place = "";

    private GpxFeatureReader() {}

    static List<Feature> read(InputStream bytes) throws IOException {
        GpxFeatureReader reader = new GpxFeatureReader();
        reader.parse(bytes);
        return reader.features;
    }

    @Override
    public void startElement(String uri, String localName, String name, org.xml.sax.Attributes attributes) {
        String element = localName(name);
        text.setLength(0);
        openElements.push(element);
        if (isFeature(element)) {
            place = line();
            values.clear();
            parts = new ArrayList<>();
        }
        if (element.equals("trkseg") || (element.endsWith("pt") && parts.isEmpty())) {
            parts.add(new ArrayList<>());
        }
        if (element.matches("wpt|rtept|trkpt")) {
            parts.get(parts.size() - 1).add(new Point(degrees(attributes, "lon", 180), degrees(attributes, "lat", 90)));
        }
    }

    @Override
    public void characters(char[] letters, int start, int length) {
        text.append(letters, start, length);
    }

    @Override
    public void endElement(String uri, String localName, String name) {
        String element = openElements.pop();
        if (isFeature(element)) {
            List<List<Point>> drawn =
                    parts.stream().filter(part -> !part.isEmpty()).toList();
            features.add(new Feature(
                    place,
                    element.equals("wpt") ? Feature.Form.POINT : Feature.Form.LINE,
                    drawn,
                    Attributes.of(values)));
            parts = new ArrayList<>();
        } else if (ATTRIBUTES.contains(element) && isFeature(Objects.toString(openElements.peek(), ""))) {
            values.put(element, text.toString().strip());
        }
    }

    private static boolean isFeature(String element) {
        return element.equals("wpt") || element.equals("rte") || element.equals("trk");
    }
}
