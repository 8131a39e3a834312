package org.waylight.engine.map;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * A road that runs along a part of a {@link RoadEdit.Stretch}. The maps of two modes draw a street through the same
 * points, but cut it at different ones, so one stretch may cover several roads, or a part of one.
 *
 * @param shareOfStretch how much of the stretch lies on the road
 * @param shareOfRoad how much of the road that is
 * @param isReversed whether the two are drawn in opposite directions
 */
record RoadOverlap(int road, double shareOfStretch, double shareOfRoad, boolean isReversed) {
    /** A line is compared in pieces of at most this length, since a road may end in the middle of a straight part. */
    private static final double PIECE_METRES = 5;

    private static final double MOST_PIECES_PER_SEGMENT = 1000;

    /** A share above this is the whole, less the error of rounded points. */
    private static final double WHOLE = 0.999;

    /** The roads of a map that a stretch covers. One that only crosses or touches it is not among them. */
    static List<RoadOverlap> find(RoadEdit.Stretch stretch, RoadMap map) {
        Network network = map.network();
        Shapes shapes = network.shapes();
        List<Point> line = stretch.lineOn(network);
        if (network.hasRoad(stretch.id())) {
            int road = network.indexOf(stretch.id());
            if (stretch.mode() == map.mode() || PlaneChange.isSameLine(line, shapes.pointsOf(road))) {
                return List.of(new RoadOverlap(road, 1, 1, false));
            }
        }
        // For each road, the length that is shared in its own direction, and against it.
        Map<Integer, double[]> shared = new TreeMap<>();
        double length = 0;
        for (int i = 1; i < line.size(); i++) {
            List<Point> segment = line.subList(i - 1, i + 1);
            length += segment.get(0).distanceTo(segment.get(1));
            for (int road : shapes.roadsIn(Bounds.of(segment).grownBy(PlaneChange.SAME_SPOT_METRES))) {
                if (network.info(road).roadClass() == stretch.roadClass()) {
                    addShared(segment.get(0), segment.get(1), shapes, road, shared);
                }
            }
        }
        List<RoadOverlap> found = new ArrayList<>();
        for (Map.Entry<Integer, double[]> entry : shared.entrySet()) {
            double[] ways = entry.getValue();
            double metres = ways[0] + ways[1];
            found.add(new RoadOverlap(
                    entry.getKey(),
                    share(metres, length),
                    share(metres, shapes.drawnLength(entry.getKey())),
                    ways[1] > ways[0]));
        }
        return found;
    }

    private static void addShared(Point from, Point to, Shapes shapes, int road, Map<Integer, double[]> shared) {
        double length = from.distanceTo(to);
        int pieces = (int) Math.min(MOST_PIECES_PER_SEGMENT, Math.ceil(length / PIECE_METRES));
        // A segment of a few centimetres would seem to lie on every road that meets it.
        for (int piece = 0; piece < pieces && length > 4 * PlaneChange.SAME_SPOT_METRES; piece++) {
            Point early = from.towards(to, (piece + 0.25) / pieces);
            Point late = from.towards(to, (piece + 0.75) / pieces);
            if (liesOn(early, shapes, road) && liesOn(late, shapes, road)) {
                int way = shareAt(late, shapes, road) < shareAt(early, shapes, road) ? 1 : 0;
                shared.computeIfAbsent(road, first -> new double[2])[way] += length / pieces;
            }
        }
    }

    private static boolean liesOn(Point point, Shapes shapes, int road) {
        return Math.sqrt(shapes.distanceSquared(road, point.x(), point.y())) <= PlaneChange.SAME_SPOT_METRES;
    }

    private static double shareAt(Point point, Shapes shapes, int road) {
        return requireNonNull(shapes.nearest(point, 1, other -> other == road)).share();
    }

    private static double share(double part, double whole) {
        return part > WHOLE * whole ? 1 : part / whole;
    }
}
