package org.waylight.engine.zones;

import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.waylight.engine.map.Bounds;
import org.waylight.engine.map.InputException;
import org.waylight.engine.map.Point;
import org.waylight.engine.map.Projection;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.map.Units;
import org.waylight.engine.map.Zone;

/**
 * Made-up zones on a square with no roads, as in the paper's experiments.
 *
 * @param coverage the zones' summed area as a share of the square
 * @param polygonShare the share of the zones that are polygons; the rest are circles
 */
public record SyntheticZones(int count, double coverage, Spread spread, double polygonShare, int seed) {
    public static final double SIDE_METRES = 10_000;
    public static final int MOST_ZONES = 1_000_000;

    /** The settings of the bundled map. */
    public static final SyntheticZones USUAL = new SyntheticZones(140, 0.16, Spread.UNIFORM, 0.3, 1);

    private static final double GAUSSIAN_SIGMA = 0.166;
    private static final double ZIPF_EXPONENT = 0.1;

    /** How each coordinate of a zone's centre is drawn. */
    public enum Spread {
        UNIFORM,
        GAUSSIAN,
        ZIPFIAN
    }

    public SyntheticZones {
        if (count < 0
                || count > MOST_ZONES
                || !(coverage > 0 && coverage <= 1)
                || !(polygonShare >= 0 && polygonShare <= 1)) {
            throw new InputException("count must be from 0 to " + Units.number(MOST_ZONES)
                    + ", coverage above 0 and at most 1, and polygons from 0 to 1");
        }
    }

    public RoadMap map() {
        Random random = new Random(seed);
        return RoadMap.bare(Projection.PLANE, new Bounds(0, 0, SIDE_METRES, SIDE_METRES))
                .withZones(IntStream.rangeClosed(1, count)
                        .mapToObj(number -> zone("z" + number, random))
                        .toList())
                .withTitle("Open ground", "Generated zones");
    }

    private Zone zone(String id, Random random) {
        Point centre = new Point(SIDE_METRES * coordinate(random), SIDE_METRES * coordinate(random));
        // A radius is from half to one and a half times the mean, so its mean square is 13/12 of the mean's square.
        double radius = SIDE_METRES * Math.sqrt(coverage / count / Math.PI * 12 / 13) * (0.5 + random.nextDouble());
        if (random.nextDouble() >= polygonShare) {
            return new Zone.Circle(id, centre, radius);
        }
        int corners = 5 + random.nextInt(4);
        double turn = random.nextDouble();
        List<Point> ring = IntStream.range(0, corners)
                .mapToObj(
                        corner -> new CircleShape(centre, radius * (0.6 + random.nextDouble()), OptionalDouble.empty())
                                .atAngle(2 * Math.PI * (corner + turn) / corners))
                .toList();
        return new Zone.Polygon(id, List.of(ring), OptionalDouble.empty());
    }

    private double coordinate(Random random) {
        return switch (spread) {
            case UNIFORM -> random.nextDouble();
            case GAUSSIAN ->
                DoubleStream.generate(() -> 0.5 + GAUSSIAN_SIGMA * random.nextGaussian())
                        .filter(share -> share >= 0 && share <= 1)
                        .findFirst()
                        .orElseThrow();
            case ZIPFIAN -> Math.pow(random.nextDouble(), 1 / (1 - ZIPF_EXPONENT));
        };
    }
}
