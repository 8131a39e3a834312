package org.waylight.engine.zones;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import org.waylight.engine.map.Point;
import org.waylight.engine.map.Polygons;
import org.waylight.engine.map.Zone;

/** Random zones for Verify and the tests: circles and concave polygons that may overlap, nest or have a hole. */
final class RandomZones {
    private static final int CORNERS = 7;

    private RandomZones() {}

    /**
     * Scatters zones over a square that has a corner at the origin.
     *
     * @param withOwnAlphas whether about one zone in four has an alpha of its own
     */
    static List<Zone> over(Random random, double side, int count, boolean withOwnAlphas) {
        List<Zone> zones = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            // Together the zones cover about the same share of the square, however many there are.
            double radius = side * (0.1 + 0.4 * random.nextDouble()) / Math.sqrt(count);
            Point centre = point(random, side);
            Zone zone = random.nextBoolean()
                    ? new Zone.Circle("z" + i, centre, radius)
                    : star(random, "z" + i, centre, radius);
            boolean hasOwnAlpha = withOwnAlphas && random.nextInt(4) == 0;
            zones.add(hasOwnAlpha ? zone.withAlpha(OptionalDouble.of(random.nextInt(4) / 4.0)) : zone);
        }
        return zones;
    }

    /** Squares and circles on whole coordinates, whose borders touch each other and run along a grid's roads. */
    static List<Zone> onLattice(Random random, int side, int count) {
        List<Zone> zones = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            int x = random.nextInt(side);
            int y = random.nextInt(side);
            int size = 1 + random.nextInt(3);
            List<Point> square = List.of(
                    new Point(x, y), new Point(x + size, y), new Point(x + size, y + size), new Point(x, y + size));
            zones.add(
                    random.nextBoolean()
                            ? new Zone.Circle("z" + i, new Point(x, y), size)
                            : Polygons.valid("z" + i, List.of(square), OptionalDouble.empty()));
        }
        return zones;
    }

    static Point point(Random random, double side) {
        return new Point(side * random.nextDouble(), side * random.nextDouble());
    }

    /** A polygon whose corners lie at random distances round a centre. Half of them have a hole of the same shape. */
    private static Zone star(Random random, String id, Point centre, double radius) {
        List<Point> outline = new ArrayList<>();
        for (int corner = 0; corner < CORNERS; corner++) {
            double angle = 2 * Math.PI * corner / CORNERS;
            double distance = radius * (0.3 + random.nextDouble());
            outline.add(new Point(centre.x() + distance * Math.cos(angle), centre.y() + distance * Math.sin(angle)));
        }
        List<Point> hole =
                outline.stream().map(corner -> centre.towards(corner, 0.5)).toList();
        return Polygons.valid(
                id, random.nextBoolean() ? List.of(outline) : List.of(outline, hole), OptionalDouble.empty());
    }
}
