package org.waylight.formats.kml;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import org.waylight.engine.map.InputException;
import org.waylight.engine.map.Point;
import org.waylight.formats.features.Attributes;
import org.waylight.formats.features.Feature;
import org.waylight.formats.features.TextTable;
import org.waylight.formats.io.Text;
import org.waylight.formats.io.XmlTextHandler;
import org.waylight.formats.report.ImportLog;

/**
 * Reads the placemarks of a KML file. A placemark's attributes are its name, description and time, its extended data,
 * and the name of the folder that it lies in.
 */
final class KmlReader extends XmlTextHandler {
    private static final Pattern SPACE_ROUND_COMMA = Pattern.compile("\\s*,\\s*");

    private final ImportLog log;
    private final List<Feature> features = new ArrayList<>();

    private final Deque<String> folders = new ArrayDeque<>();

    // These describe the placemark that is being read.
    private final Map<String, String> values = new LinkedHashMap<>();
    private final Map<Feature.Form, List<List<Point>>> parts = new EnumMap<>(Feature.Form.class);
    private final List<Point> track = new ArrayList<>();
    private String place = "";
    private String dataName = "";

    private KmlReader(ImportLog log) {
        this.log = log;
    }

    static List<Feature> read(InputStream bytes, ImportLog log) throws IOException {
        KmlReader reader = new KmlReader(log);
        reader.parse(bytes);
        return reader.features;
    }

    @Override
    protected void begin(String element, org.xml.sax.Attributes attributes) {
        switch (element) {
            case "Folder" -> folders.push("");
            case "Placemark" -> {
                place = line();
                values.clear();
                parts.clear();
            }
            case "Data", "SimpleData" -> dataName = Objects.toString(attributes.getValue("name"), "");
            case "NetworkLink" -> log.leaveOutAndWarn(1, "link", "to another file, which was not fetched");
            case "GroundOverlay", "PhotoOverlay", "ScreenOverlay" -> log.leaveOut(1, "overlay", "with a picture");
            default -> {}
        }
    }

    @Override
    protected void end(String element, String parent, String content) {
        if (element.equals("Folder")) {
            folders.pop();
        } else if (element.equals("name") && parent.equals("Folder")) {
            folders.pop();
            folders.push(content);
        } else if (element.equals("Placemark")) {
            endPlacemark();
        } else if (isInside("Placemark")) {
            endPartOfPlacemark(element, parent, content);
        }
    }

    private void endPartOfPlacemark(String element, String parent, String content) {
        switch (element) {
            case "name", "description", "address" -> values.putIfAbsent(element, content);
            case "when", "begin" -> values.putIfAbsent("timestamp", content);
            case "value", "SimpleData" -> values.merge(dataName, content, (own, other) -> own.isEmpty() ? other : own);
            case "coord" -> track.add(point(content.split("\\s+", -1)));
            case "Track" -> {
                add(Feature.Form.LINE, List.copyOf(track));
                track.clear();
            }
            case "coordinates" ->
                add(
                        parent.equals("Point")
                                ? Feature.Form.POINT
                                : parent.equals("LinearRing") ? Feature.Form.AREA : Feature.Form.LINE,
                        TextTable.words(SPACE_ROUND_COMMA
                                        .matcher(content)
                                        .replaceAll(",")
                                        .replaceAll("\\s", " "))
                                .stream()
                                .map(tuple -> point(tuple.split(",", -1)))
                                .toList());
            default -> {}
        }
    }

    private void add(Feature.Form form, List<Point> part) {
        if (!part.isEmpty()) {
            parts.computeIfAbsent(form, key -> new ArrayList<>()).add(part);
        }
    }

    /**
     * A point beside a line or a polygon only places the label, so the form with the most dimensions stands for all.
     */
    private void endPlacemark() {
        folders.stream()
                .filter(name -> !name.isEmpty())
                .findFirst()
                .ifPresent(name -> values.putIfAbsent("folder", name));
        Feature.Form form =
                parts.keySet().stream().max(Comparator.naturalOrder()).orElse(Feature.Form.POINT);
        features.add(new Feature(place, form, parts.getOrDefault(form, List.of()), Attributes.of(values)));
    }

    private Point point(String[] ordinates) {
        Point point = ordinates.length < 2
                ? new Point(Double.NaN, 0)
                : new Point(Text.number(ordinates[0]), Text.number(ordinates[1]));
        if (!Double.isFinite(point.x() + point.y())) {
            throw new InputException(
                    line() + ": \"" + String.join(",", ordinates) + "\" is not a longitude and a latitude");
        }
        return point;
    }
}
