package org.waylight.formats.basemap;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Geometry;
import org.waylight.engine.map.Bounds;
import org.waylight.engine.map.Lazy;
import org.waylight.engine.map.Network;
import org.waylight.engine.map.Point;
import org.waylight.engine.map.RoadClass;
import org.waylight.engine.map.Structure;

/** A sample of points that are known to be land, since a street runs there. It tells the inside of a cut outline. */
public final class DryLand {
    private static final int MOST_POINTS = 4000;

    /** A few streets may lie in the water by error, as on a quay or a ford. */
    private static final int FEW_POINTS = 3;

    /** Water holds far fewer streets than this share of what land of its size would. */
    private static final double MOST_WET_SHARE = 0.3;

    /** Water that holds less than this share of all streets does little harm, even if it is wrong. */
    private static final double HARMLESS_SHARE = 0.03;

    private final Bounds extent;
    private final Lazy<List<Point>> points;

    public DryLand(Network network, Bounds extent) {
        this.extent = extent;
        points = new Lazy<>(() -> sample(network, extent));
    }

    long countIn(Geometry area) {
        return Areas.count(points.get(), area);
    }

    /** Whether so few streets run in a box that no water in it can flood any. */
    boolean isFreeOfStreets(Bounds box) {
        return points.get().stream()
                        .filter(point -> box.contains(point.x(), point.y()))
                        .count()
                <= FEW_POINTS;
    }

    /** Whether an area has streets in it as land has, and so cannot be water. */
    boolean isFloodedBy(Geometry water) {
        long wet = countIn(water);
        double wetShare = (double) wet / points.get().size();
        double areaShare = water.getArea() / (extent.width() * extent.height());
        return wet > FEW_POINTS && wetShare > HARMLESS_SHARE && wetShare > MOST_WET_SHARE * areaShare;
    }

    /** Whether an area covers most of the streets, however few there are. It judges water whose inside is in doubt. */
    boolean isMostlyUnder(Geometry water) {
        return 2 * countIn(water) > points.get().size();
    }

    /** Paths also run on piers and through parks, so they count only on a map with nothing else. */
    private static List<Point> sample(Network network, Bounds extent) {
        List<Point> streets =
                sample(network, extent, road -> road == RoadClass.UNKNOWN || road.compareTo(RoadClass.SERVICE) >= 0);
        return streets.isEmpty() ? sample(network, extent, road -> road != RoadClass.FERRY) : streets;
    }

    private static List<Point> sample(Network network, Bounds extent, Predicate<RoadClass> counts) {
        int stride = network.roadSlots() / MOST_POINTS + 1;
        return IntStream.iterate(0, road -> road < network.roadSlots(), road -> road + stride)
                .filter(road -> network.lengthMm(road) > 0 && network.info(road).structure() == Structure.GROUND)
                .filter(road -> counts.test(network.info(road).roadClass()))
                .mapToObj(road -> network.shapes().pointAt(road, 0.5))
                .filter(point -> extent.contains(point.x(), point.y()))
                .toList();
    }
}
