package org.waylight.engine.zones;

import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.stream.IntStream;
import org.waylight.engine.map.Point;
import org.waylight.engine.map.Polygons;
import org.waylight.engine.map.Zone;

/** Circles and star-shaped polygons that overlap, some with a hole or an alpha of their own. */
final class RandomZones {
    private RandomZones() {}

    static List<Zone> over(Random random, double side, int count, boolean withOwnAlphas) {
        return IntStream.range(0, count)
                .mapToObj(i -> one(random, "z" + i, side)
                        .withAlpha(
                                withOwnAlphas && random.nextInt(4) == 0
                                        ? OptionalDouble.of(random.nextInt(4) / 4.0)
                                        : OptionalDouble.empty()))
                .toList();
    }

    static Point point(Random random, double side) {
        return new Point(side * random.nextDouble(), side * random.nextDouble());
    }

    /** The mean weight of many points along a line, found with none of the product's geometry. */
    static double cost(List<Zone> zones, Point from, Point to, double alpha, int samples) {
        return from.distanceTo(to)
                * IntStream.range(0, samples)
                        .mapToObj(i -> from.towards(to, (i + 0.5) / samples))
                        .mapToDouble(at -> zones.stream()
                                .filter(zone -> holds(zone, at))
                                .mapToDouble(zone -> zone.alpha().orElse(alpha))
                                .min()
                                .orElse(1))
                        .average()
                        .orElseThrow();
    }

    private static boolean holds(Zone zone, Point at) {
        if (zone instanceof Zone.Circle circle) {
            return circle.centre().distanceTo(at) <= circle.radiusMetres() + 1e-6;
        }
        boolean inside = false;
        for (List<Point> ring : ((Zone.Polygon) zone).rings()) {
            for (int i = 0; i < ring.size(); i++) {
                Point a = ring.get(i);
                Point b = ring.get((i + 1) % ring.size());
                if (a.distanceTo(at) + at.distanceTo(b) - a.distanceTo(b) < 1e-11) {
                    return true;
                }
                inside ^= a.y() > at.y() != b.y() > at.y()
                        && at.x() < a.x() + (at.y() - a.y()) * (b.x() - a.x()) / (b.y() - a.y());
            }
        }
        return inside;
    }

    private static Zone one(Random random, String id, double side) {
        Point centre = point(random, side);
        double radius = side * (0.03 + 0.12 * random.nextDouble());
        if (random.nextBoolean()) {
            return new Zone.Circle(id, centre, radius);
        }
        List<Point> ring = IntStream.range(0, 7)
                .mapToObj(i -> centre.towards(
                        new Point(centre.x() + Math.cos(i * 0.9), centre.y() + Math.sin(i * 0.9)),
                        radius * (0.3 + random.nextDouble())))
                .toList();
        return Polygons.valid(
                id,
                random.nextBoolean()
                        ? List.of(ring)
                        : List.of(
                                ring,
                                ring.stream()
                                        .map(corner -> centre.towards(corner, 0.5))
                                        .toList()),
                OptionalDouble.empty());
    }
}
