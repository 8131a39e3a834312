package org.waylight.formats.roads;

import static java.util.stream.Collectors.toCollection;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.waylight.engine.map.InputException;
import org.waylight.engine.map.Point;
import org.waylight.engine.map.Projection;
import org.waylight.engine.map.TravelMode;
import org.waylight.formats.crs.Crs;
import org.waylight.formats.features.Attributes;
import org.waylight.formats.features.Feature;
import org.waylight.formats.features.Field;
import org.waylight.formats.features.Layer;
import org.waylight.formats.features.Table;
import org.waylight.formats.io.Ids;
import org.waylight.formats.io.Text;
import org.waylight.formats.io.Words;
import org.waylight.formats.options.Column;
import org.waylight.formats.options.Direction;
import org.waylight.formats.options.Join;
import org.waylight.formats.report.ImportLog;
import org.waylight.formats.spi.MapImport;
import org.waylight.formats.streets.LevelColumns;
import org.waylight.formats.streets.StreetColumns;
import org.waylight.formats.tags.Tags;
import org.waylight.formats.tags.TurnRule;
import org.waylight.formats.tags.WayFilter;
import org.waylight.formats.tags.WayRules;

/** Makes a network of a layer's lines, by OpenStreetMap's rules as far as the layer's columns allow. */
public final class LineImport {
    public static final String POINTS_ADVICE = "points can be added to an open map as POIs or incidents";

    /** One part of a feature that is open to the mode. */
    private record Street(Attributes row, Tags tags, Direction direction, boolean isOutline, LineJoiner.Line line) {}

    /** Points within a millimetre of each other and on one z-level become one node. */
    private record Spot(double xMm, double yMm, String level) {
        /** Adding zero turns -0.0 into 0.0, which would otherwise be another key. */
        Spot(Point point, String level) {
            this(Math.rint(point.x() * 1000) + 0.0, Math.rint(point.y() * 1000) + 0.0, level);
        }
    }

    private final ImportLog log;
    private final Table table;
    private final StreetColumns columns;
    private final Projection projection;
    private final List<Street> streets = new ArrayList<>();
    private final Map<Spot, Integer> nodeAt = new HashMap<>();
    private final List<Point> points = new ArrayList<>();

    LineImport(Layer layer, Crs crs, MapImport job) {
        log = job.log();
        List<Feature> shapes = layer.features().stream()
                .filter(feature -> feature.form() != Feature.Form.POINT)
                .toList();
        table = Table.of(shapes, job.selection().columns(), log);
        columns = new StreetColumns(table, job.takeStreets(), job.chosenMode(), log);
        WayFilter filter = columns.lineFilter();
        List<Feature> drawn = new ArrayList<>();
        List<Direction> directions = new ArrayList<>();
        int candidates = 0;
        for (Feature feature : shapes) {
            Tags tags = columns.tagsOf(feature.attributes());
            if (feature.form() == Feature.Form.AREA && !(columns.followsOsm() && WayRules.isCandidate(tags))) {
                log.leaveOut(1, "polygon", "among the lines");
            } else if (feature.parts().stream().noneMatch(LineImport::hasLength)) {
                log.leaveOutAndWarn(1, "line", "with no length or no usable coordinates");
            } else {
                candidates++;
                Direction direction = filter.admit(tags);
                if (direction != Direction.CLOSED) {
                    drawn.add(feature);
                    directions.add(direction);
                }
            }
        }

        if (drawn.isEmpty()) {
            throw new InputException("there are no roads in it: "
                    + (candidates > 0
                            ? "none of its lines is open to " + Words.of(job.mode())
                            : "it has no lines; " + POINTS_ADVICE));
        }
        filter.reportUnapplied();
        List<Point> samples = new Layer(drawn, Optional::empty).samplePoints();
        projection = crs.projectionFor(samples);
        crs.reportDatum(samples, log);
        IntStream.range(0, drawn.size()).forEach(i -> add(drawn.get(i), directions.get(i), crs));
    }

    /** The mode that the roads were chosen for; empty if the file's classes played no part. */
    Optional<TravelMode> mode() {
        return columns.mode();
    }

    /** Joins the lines and cuts them into roads. */
    WayCutter.Roads build(Join join, String safetyAttribute) {
        LineJoiner.join(streets.stream().map(Street::line).toList(), join, log::warn);
        Field id = table.pick(Column.ID, "id", "@id", "osmid", "fid");
        Field safety = table.pick(Column.SAFETY, safetyAttribute);
        List<Way> ways = new ArrayList<>();
        List<Attributes> rowOfWay = new ArrayList<>();
        for (int index = 0; index < streets.size(); index++) {
            Street street = streets.get(index);
            List<Integer> nodes = nodesOf(street, index);
            String given = Ids.plain(id.of(street.row)).replace("way/", "w");
            if (nodes.size() > 1) {
                ways.add(new Way(
                        given.isEmpty() ? "r" + (index + 1) : given,
                        nodes,
                        WayRules.info(street.tags),
                        street.direction,
                        Text.number(safety.of(street.row)),
                        street.isOutline ? Way.Role.STREET_ROUND_SQUARE : Way.Role.STREET,
                        Double.NaN));
                rowOfWay.add(street.row);
            }
        }
        columns.reportUnused();
        List<TurnRule> rules =
                columns.isOverture() ? OvertureTurns.of(ways, rowOfWay, points, mode().orElseThrow(), log) : List.of();
        return new WayCutter(projection, points, node -> "v" + node, ways, log)
                .obeying(rules)
                .cut();
    }

    /** A ramp's inner points lie between two z-levels, and are joined to nothing. */
    private List<Integer> nodesOf(Street street, int index) {
        String start = columns.levels().atStart(street.row);
        String end = columns.levels().atEnd(street.row);
        List<Point> line = street.line.points();
        List<Integer> nodes = new ArrayList<>();
        for (int i = 0; i < line.size(); i++) {
            boolean isAtStart = line.get(i).equals(line.get(0)) && i < line.size() - 1;
            String level = isAtStart
                    ? start
                    : line.get(i).equals(line.get(line.size() - 1)) || start.equals(end) ? end : "ramp " + index;
            int node = nodeAt.computeIfAbsent(new Spot(line.get(i), level), spot -> points.size());
            if (node == points.size()) {
                points.add(line.get(i));
            }
            if (nodes.isEmpty() || nodes.get(nodes.size() - 1) != node) {
                nodes.add(node);
            }
        }
        return nodes;
    }

    private void add(Feature feature, Direction direction, Crs crs) {
        Attributes row = feature.attributes();
        Tags tags = columns.tagsOf(row);
        LevelColumns levels = columns.levels();
        // A bridge, a tunnel or a ramp gets a grade of its own, so that it is joined to nothing that it passes.
        boolean isApart = !tags.get("bridge").isEmpty()
                || !tags.get("tunnel").isEmpty()
                || !levels.atStart(row).equals(levels.atEnd(row));
        String grade = isApart ? "apart " + streets.size() : levels.ofWhole(row) + "/" + levels.atStart(row);
        try {
            for (List<Point> part : feature.parts()) {
                if (hasLength(part)) {
                    List<Point> line = part.stream()
                            .map(point -> crs.toMap(projection, point))
                            .collect(toCollection(ArrayList::new));
                    boolean isOutline = feature.form() == Feature.Form.AREA
                            && (WayRules.isArea(tags) || tags.is("highway", "pedestrian"))
                            && mode().orElse(TravelMode.CAR) != TravelMode.CAR;
                    streets.add(new Street(row, tags, direction, isOutline, new LineJoiner.Line(line, grade)));
                }
            }
        } catch (InputException bad) {
            throw bad.in(feature.place());
        }
    }

    private static boolean hasLength(List<Point> line) {
        return line.stream().anyMatch(point -> !point.equals(line.get(0)));
    }
}
