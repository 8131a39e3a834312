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
 * @param exposed its length outside all zones: the paper's unsafe distance
 * @param stretches all of it, in order, cut where it enters or leaves the zones
 */
public record ZoneRoute(
        List<Leg> path, List<Point> line, double cost, double length, double exposed, List<Stretch> stretches) {
    /** A part that lies all inside zones or all outside. */
    public record Stretch(List<Point> line, boolean inside) {}

    /** The route that follows a line across open ground. */
    static ZoneRoute across(List<Point> line, ZoneIndex zones, double alpha) {
        Builder route = new Builder(alpha);
        for (int i = 1; i < line.size(); i++) {
            Point from = line.get(i - 1);
            Point to = line.get(i);
            zones.cut(
                    from,
                    to,
                    (begin, end, ground) -> route.add(
                            List.of(from.towards(to, begin), from.towards(to, end)),
                            zones.projection.groundMetres(from.towards(to, begin), from.towards(to, end)),
                            ground));
        }
        return route.build(List.of(), line);
    }

    /** Adds up a route, one piece after another. */
    static final class Builder {
        private final double alpha;
        private final List<Stretch> stretches = new ArrayList<>();
        private double cost;
        private double length;
        private double exposed;

        Builder(double alpha) {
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

        ZoneRoute build(List<Leg> path, List<Point> line) {
            return new ZoneRoute(List.copyOf(path), List.copyOf(line), cost, length, exposed, List.copyOf(stretches));
        }
    }
}
