package org.waylight.engine.safety;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.waylight.engine.map.Adjacency;
import org.waylight.engine.map.Leg;
import org.waylight.engine.map.Location;
import org.waylight.engine.map.Network;
import org.waylight.engine.map.RoadMap;

/**
 * Finds the points on a road at which Voronoi cells meet (section 6.2 and figure 8).
 *
 * <p>Between two neighbouring anchors, going back only gets worse and going on only gets better as one moves along the
 * road. So the border is found by binary search, to the millimetre. On a one-way road one cannot go back, and the
 * border lies at the anchor behind.
 */
final class RoadSplitter {
    /** A point of the road whose best POI is known: one of its ends, or a POI on it. */
    private static final class Anchor {
        final int offsetMm;
        final int poi;
        final long lengthMm;
        final long[] cost;

        Anchor(int offsetMm, int poi, long lengthMm, long[] cost) {
            this.offsetMm = offsetMm;
            this.poi = poi;
            this.lengthMm = lengthMm;
            this.cost = cost;
        }
    }

    private final Network network;
    private final BestSources bestPois;
    private final Costs costs;

    /** The POIs inside each road, by offset. Of several on one spot, only the first owns a cell. */
    private final Map<Integer, SortedMap<Integer, Integer>> poisInside = new HashMap<>();

    RoadSplitter(RoadMap map, BestSources bestPois, Measure measure) {
        this.bestPois = bestPois;
        network = map.network();
        costs = new Costs(map, measure);
        map.pois().indices().forEach(poi -> {
            Location place = network.normalised(map.pois().get(poi).location());
            if (!place.isVertex()) {
                poisInside
                        .computeIfAbsent(place.road(), road -> new TreeMap<>())
                        .putIfAbsent(place.offsetMm(), poi);
            }
        });
    }

    /** Whether the road, with both its ends, lies in one cell. */
    boolean isWhole(int road) {
        int owner = bestPois.source(network.from(road));
        return bestPois.source(behind(road)) == owner
                && bestPois.source(ahead(road)) == owner
                && !poisInside.containsKey(road);
    }

    /** The road's pieces, from its {@code from} end. A piece of no length stands for an end that is in another cell. */
    List<VoronoiDiagram.Piece> split(int road) {
        List<Anchor> anchors = new ArrayList<>(List.of(end(behind(road), 0)));
        poisInside
                .getOrDefault(road, Collections.emptySortedMap())
                .forEach((offsetMm, poi) -> anchors.add(new Anchor(offsetMm, poi, 0, new long[costs.width])));
        anchors.add(end(ahead(road), network.lengthMm(road)));
        List<VoronoiDiagram.Piece> pieces = new ArrayList<>();
        int fromMm = 0;
        for (int i = 1; i < anchors.size(); i++) {
            Anchor behind = anchors.get(i - 1);
            if (behind.poi != anchors.get(i).poi) {
                int borderMm = network.isOneWay(road) ? behind.offsetMm : border(road, behind, anchors.get(i));
                pieces.add(new VoronoiDiagram.Piece(new Leg(road, fromMm, borderMm), behind.poi));
                fromMm = borderMm;
            }
        }
        pieces.add(
                new VoronoiDiagram.Piece(new Leg(road, fromMm, network.lengthMm(road)), bestPois.source(ahead(road))));
        return pieces;
    }

    /** The vertex that one reaches by going on to a road's {@code to} end, with the turns that are then allowed. */
    private int ahead(int road) {
        return network.vertexAfter(Adjacency.forwardArc(road));
    }

    private int behind(int road) {
        return network.isOneWay(road) ? network.from(road) : network.vertexAfter(Adjacency.backwardArc(road));
    }

    private Anchor end(int vertex, int offsetMm) {
        return new Anchor(
                offsetMm,
                bestPois.source(vertex),
                bestPois.lengthMm(vertex, BestSources.NONE),
                bestPois.costOf(vertex));
    }

    /** The last offset from which going back to one anchor is at least as good as going on to the other. */
    private int border(int road, Anchor behind, Anchor ahead) {
        int low = behind.offsetMm;
        int high = ahead.offsetMm;
        while (low < high) {
            int middle = (low + high + 1) >>> 1;
            int order = Arrays.compare(costFrom(road, middle, behind), costFrom(road, middle, ahead));
            if (order < 0
                    || (order == 0
                            && behind.lengthMm + middle - behind.offsetMm
                                    <= ahead.lengthMm + ahead.offsetMm - middle)) {
                low = middle;
            } else {
                high = middle - 1;
            }
        }
        return low;
    }

    private long[] costFrom(int road, int offsetMm, Anchor to) {
        long[] cost = to.cost.clone();
        costs.add(cost, 0, Adjacency.forwardArc(road), Math.abs(offsetMm - to.offsetMm));
        return cost;
    }
}
