package org.waylight.formats.roads;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.waylight.engine.map.InputException;
import org.waylight.engine.map.Point;
import org.waylight.engine.map.Projection;
import org.waylight.engine.map.RoadClass;
import org.waylight.engine.map.TravelMode;
import org.waylight.engine.map.Units;
import org.waylight.formats.crs.Crs;
import org.waylight.formats.features.Attributes;
import org.waylight.formats.features.Feature;
import org.waylight.formats.features.Layer;
import org.waylight.formats.io.Text;
import org.waylight.formats.io.Words;
import org.waylight.formats.options.Join;

/** Makes a network of a layer's lines. A layer with OpenStreetMap's road classes follows the same rules as OSM data. */
public final class LineImport {
    public static final String POINTS_ADVICE = "points can be added to an open map as POIs or incidents";

    private static final Set<String> NO = Set.of("", "no", "false", "f", "n", "0");

    private final List<LineJoiner.Line> lines = new ArrayList<>();
    private final List<Attributes> rows = new ArrayList<>();
    private final boolean tagged;
    private final TravelMode mode;
    private final Projection projection;

    /** If no mode is chosen, tagged lines are read for walking, and all others keep their one-way attribute. */
    public LineImport(Layer layer, Crs crs, Optional<TravelMode> chosen, Consumer<String> warn) {
        tagged = layer.features().stream()
                .anyMatch(feature -> feature.form() == Feature.Form.LINE
                        && WayRules.info(tags(feature.attributes())).roadClass() != RoadClass.UNKNOWN);
        mode = chosen.orElse(tagged ? TravelMode.WALK : TravelMode.CAR);
        List<Feature> candidates = layer.features().stream()
                .filter(feature ->
                        feature.form() == Feature.Form.LINE || (tagged && feature.form() == Feature.Form.AREA))
                .toList();
        List<Feature> open = candidates.stream()
                .filter(feature -> !tagged || WayRules.isOpen(tags(feature.attributes()), mode))
                .toList();
        List<Feature> drawn = open.stream()
                .filter(feature -> feature.parts().stream().anyMatch(LineImport::hasLength))
                .toList();
        if (drawn.isEmpty()) {
            throw new InputException("there are no roads in it: "
                    + (open.size() < candidates.size()
                            ? "none of its lines is open to " + Words.of(mode)
                            : "it has no lines; " + POINTS_ADVICE));
        }
        if (drawn.size() < open.size()) {
            warn.accept("Left out " + Units.count(open.size() - drawn.size(), "line")
                    + " with no length or no usable coordinates.");
        }
        long untagged = candidates.stream()
                .filter(feature -> tagged
                        && feature.form() == Feature.Form.LINE
                        && tags(feature.attributes()).apply("highway").isEmpty())
                .count();
        if (untagged > 0) {
            warn.accept("Left out " + Units.count(untagged, "line") + " with no highway tag.");
        }
        projection = crs.projectionFor(new Layer(drawn, Optional::empty).samplePoints());
        drawn.forEach(feature -> add(feature, crs));
    }

    /** Whether the lines carry OpenStreetMap's road classes, so that the mode of travel matters. */
    public boolean isTagged() {
        return tagged;
    }

    /** Joins the lines and cuts them into roads. Points within a millimetre of each other become one node. */
    public WayCutter.Roads build(Join join, String safetyAttribute, Consumer<String> warn) {
        LineJoiner.join(lines, join, warn);
        Map<Point, Integer> nodeOf = new HashMap<>();
        List<Point> points = new ArrayList<>();
        List<Way> ways = new ArrayList<>();
        for (int line = 0; line < lines.size(); line++) {
            List<Integer> nodes = new ArrayList<>();
            for (Point point : lines.get(line).points()) {
                int node = nodeOf.computeIfAbsent(
                        new Point(wholeMillimetres(point.x()), wholeMillimetres(point.y())), key -> points.size());
                if (node == points.size()) {
                    points.add(point);
                }
                if (nodes.isEmpty() || nodes.get(nodes.size() - 1) != node) {
                    nodes.add(node);
                }
            }
            Attributes row = rows.get(line);
            String id = row.get("id", "@id", "osmid", "fid").replace("way/", "w");
            if (nodes.size() > 1) {
                ways.add(new Way(
                        id.isEmpty() ? "r" + (line + 1) : id,
                        nodes,
                        WayRules.info(tags(row)),
                        WayRules.direction(tags(row), mode),
                        Text.number(row.get(safetyAttribute))));
            }
        }
        return WayCutter.cut(projection, points, node -> "v" + node, ways);
    }

    private void add(Feature feature, Crs crs) {
        Attributes row = feature.attributes();
        // A bridge or a tunnel gets a grade of its own, so that it is joined to nothing that it passes.
        String grade = Stream.of("bridge", "tunnel", "layer")
                .filter(key -> !NO.contains(row.get(key).toLowerCase(Locale.ROOT)))
                // In a drawing exported from CAD, "layer" holds a name and not a height.
                .filter(key -> !key.equals("layer") || Double.isFinite(Text.number(row.get(key))))
                .map(key -> key.equals("layer") ? row.get(key) : key + lines.size())
                .collect(joining());
        try {
            for (List<Point> part : feature.parts()) {
                if (hasLength(part)) {
                    lines.add(new LineJoiner.Line(
                            part.stream()
                                    .map(point -> crs.toMap(projection, point))
                                    .collect(Collectors.toCollection(ArrayList::new)),
                            grade));
                    rows.add(row);
                }
            }
        } catch (InputException bad) {
            throw bad.in(feature.place());
        }
    }

    /** Adding zero turns -0.0 into 0.0, which would otherwise be another key. */
    private static double wholeMillimetres(double metres) {
        return Math.rint(metres * 1000) + 0.0;
    }

    private static boolean hasLength(List<Point> line) {
        return line.stream().anyMatch(point -> !point.equals(line.get(0)));
    }

    /**
     * Presents a row's attributes as OpenStreetMap's tags. Geofabrik's Shapefiles call the class "fclass", and write a
     * one-way road as F (forward) or T (against).
     */
    private static UnaryOperator<String> tags(Attributes row) {
        return key -> switch (key) {
            case "highway" -> row.get("highway", "fclass");
            case "name" -> row.get("name", "streetname", "street", "stname", "fullname");
            case "maxspeed" -> row.get("maxspeed", "speedlimit");
            case "oneway" ->
                switch (row.get("oneway")) {
                    case "F" -> row.get("fclass").isEmpty() ? "no" : "yes";
                    case "T" -> row.get("fclass").isEmpty() ? "yes" : "-1";
                    default -> row.get("oneway");
                };
            default -> row.get(key);
        };
    }
}
