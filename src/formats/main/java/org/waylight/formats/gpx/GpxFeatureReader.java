package org.waylight.formats.gpx;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.waylight.engine.map.Point;
import org.waylight.formats.features.Attributes;
import org.waylight.formats.features.Feature;
import org.waylight.formats.io.XmlTextHandler;

/** Reads a GPX file's waypoints as points, and its routes and the segments of its tracks as lines. */
final class GpxFeatureReader extends XmlTextHandler {
    private static final Set<String> ATTRIBUTES = Set.of("name", "type", "sym", "desc", "cmt", "time");

    private final List<Feature> features = new ArrayList<>();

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
    protected void begin(String element, org.xml.sax.Attributes attributes) {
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
    protected void end(String element, String parent, String content) {
        if (isFeature(element)) {
            List<List<Point>> drawn =
                    parts.stream().filter(part -> !part.isEmpty()).toList();
            features.add(new Feature(
                    place,
                    element.equals("wpt") ? Feature.Form.POINT : Feature.Form.LINE,
                    drawn,
                    Attributes.of(values)));
            parts = new ArrayList<>();
        } else if (ATTRIBUTES.contains(element) && isFeature(parent)) {
            values.put(element, content);
        }
    }

    private static boolean isFeature(String element) {
        return element.equals("wpt") || element.equals("rte") || element.equals("trk");
    }
}
