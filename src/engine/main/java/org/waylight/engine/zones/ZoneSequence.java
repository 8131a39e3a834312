package org.waylight.engine.zones;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.waylight.engine.map.Point;

/** A line through some zones in turn, as where it enters and leaves each. */
final class ZoneSequence {
    private final ZoneIndex field;
    private final double alpha;
    private final List<ZoneShape> zones;
    /** The start, then two for each zone, then the end. */
    private final List<Point> points = new ArrayList<>();

    /** Takes the shortest line across each gap. */
    ZoneSequence(ZoneIndex field, double alpha, Point from, List<ZoneShape> zones, Point to) {
        this.field = field;
        this.alpha = alpha;
        this.zones = zones;
        List<ZoneShape> stops = Stream.of(List.of(CircleShape.at(from)), zones, List.of(CircleShape.at(to)))
                .<ZoneShape>flatMap(List::stream)
                .toList();
        for (int i = 1; i < stops.size(); i++) {
            ZoneShape.Bridge bridge = stops.get(i - 1).bridge(stops.get(i));
            points.addAll(List.of(bridge.from(), bridge.to()));
        }
        points.set(0, from);
        points.set(points.size() - 1, to);
    }

    int zoneCount() {
        return zones.size();
    }

    /** Moves one zone's two points, by the paper's equation for a circle and by sliding for a polygon, if that pays. */
    boolean refine(int index, boolean byCubic) {
        ZoneShape zone = zones.get(index);
        List<Point> four = points.subList(2 * index, 2 * index + 4);
        List<Point> moved = new ArrayList<>(four);
        if (zone instanceof CircleShape circle
                && circle.alpha(alpha) > 0
                && !circle.contains(four.get(0))
                && !circle.contains(four.get(3))) {
            CircleCrossing snell = new CircleCrossing(circle, circle.alpha(alpha), four.get(0), four.get(3));
            ZoneShape.Bridge chord = byCubic ? snell.byCubic() : snell.byFalsePosition();
            moved.set(1, chord.from());
            moved.set(2, chord.to());
        } else {
            List<LineOptimiser.Knot> slid = new LineOptimiser(field, alpha).slid(knotsOf(zone, four));
            moved.set(1, slid.get(1).point());
            moved.set(2, slid.get(slid.size() - 2).point());
        }
        boolean pays = field.cost(LineOptimiser.pointsOf(knotsOf(zone, moved)), alpha)
                < field.cost(LineOptimiser.pointsOf(knotsOf(zone, four)), alpha);
        if (pays) {
            Collections.copy(four, moved);
        }
        return pays;
    }

    List<LineOptimiser.Knot> knots() {
        List<LineOptimiser.Knot> knots = new ArrayList<>(List.of(new LineOptimiser.Knot(points.get(0), null)));
        for (int index = 0; index < zones.size(); index++) {
            List<LineOptimiser.Knot> local = knotsOf(zones.get(index), points.subList(2 * index, 2 * index + 4));
            knots.addAll(local.subList(1, local.size() - 1));
        }
        knots.add(new LineOptimiser.Knot(points.get(points.size() - 1), null));
        return knots;
    }

    /** In a concave zone the line keeps inside, unless cutting across costs less. */
    private List<LineOptimiser.Knot> knotsOf(ZoneShape zone, List<Point> four) {
        List<Point> inside = new ArrayList<>(four.subList(1, 3));
        inside.addAll(1, zone.bendsBetween(four.get(1), four.get(2)));
        List<Point> across =
                field.cost(inside, alpha) <= field.cost(four.get(1), four.get(2), alpha) ? inside : four.subList(1, 3);
        return Stream.of(
                        Stream.of(new LineOptimiser.Knot(four.get(0), null)),
                        across.stream().map(point -> new LineOptimiser.Knot(point, zone)),
                        Stream.of(new LineOptimiser.Knot(four.get(3), null)))
                .flatMap(part -> part)
                .toList();
    }
}
