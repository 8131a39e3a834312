package org.waylight.engine.zones;

import java.util.ArrayList;
import java.util.List;
import org.waylight.engine.map.Leg;
import org.waylight.engine.map.Point;

/**
 * The answer to a question about zones. Its figures are worked out from its line, in metres on the ground.
 *
 * @param path its legs, if it keeps to roads
 * @param line its corners, if it crosses open ground
 * @param exposed its length outside all zones
 * @param stretches all of it, in order, cut where it enters or leaves the zones
 */
public record ZoneRoute(
        List<Leg> path, List<Point> line, double cost, double length, double exposed, List<Stretch> stretches) {
    /** A part that lies all inside zones or all outside. */
    public record Stretch(List<Point> line, boolean inside) {}

    static ZoneRoute across(List<Point> line, ZoneIndex field, double alpha) {
        Sum sum = new Sum(alpha);
        for (int i = 1; i < line.size(); i++) {
            Point from = line.get(i - 1);
            Point to = line.get(i);
            field.cut(
                    from,
                    to,
                    (begin, end, ground) -> sum.add(
                            List.of(from.towards(to, begin), from.towards(to, end)),
                            field.projection.groundMetres(from.towards(to, begin), from.towards(to, end)),
                            ground));
        }
        return sum.route(List.of(), line);
    }

    /** Adds a route up, piece by piece. */
    static final class Sum {
        private final double alpha;
        private final List<Stretch> stretches = new ArrayList<>();
        private double cost;
        private double length;
        private double exposed;

        Sum(double alpha) {
            this.alpha = alpha;
        }

        void add(List<Point> line, double metres, ZoneIndex.Ground ground) {
            cost += metres * ground.weight(alpha);
            length += metres;
            exposed += ground.isOpen() ? metres : 0;
            if (metres > 10 * ZoneShape.ON_BORDER && !line.isEmpty()) {
                if (stretches.isEmpty() || stretches.get(stretches.size() - 1).inside == ground.isOpen()) {
                    stretches.add(new Stretch(new ArrayList<>(), !ground.isOpen()));
                }
                stretches.get(stretches.size() - 1).line.addAll(line);
            }
        }

        ZoneRoute route(List<Leg> path, List<Point> line) {
            return new ZoneRoute(List.copyOf(path), List.copyOf(line), cost, length, exposed, List.copyOf(stretches));
        }
    }
}
