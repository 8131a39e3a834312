package org.waylight.engine.route;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.BinaryOperator;
import java.util.stream.IntStream;
import org.waylight.engine.map.Point;
import org.waylight.engine.search.Heuristic;
import org.waylight.engine.search.RouteGraph;

/**
 * Lower bounds on the cost to one destination B, by the triangle inequality. For any landmark L and vertex v, the cost
 * d(v, B) is at least d(L, B) − d(L, v), and at least d(v, L) − d(B, L). Each of these is a consistent heuristic, and
 * so is their maximum. Immutable.
 */
public final class LandmarkBounds implements Heuristic {
    /**
     * The better of the two bounds that one landmark gives for one vertex, in the unit of the weighting.
     *
     * @param landmark its number, from 0
     * @param isBehind whether the costs are those from the landmark, which suits one that lies behind the vertex.
     *     Otherwise they are those to it, which suits one that lies beyond the destination
     * @param atVertex the cost between the landmark and the vertex
     * @param atDestination the cost between the landmark and the destination
     */
    public record Triangle(int landmark, boolean isBehind, long atVertex, long atDestination) {
        public long bound() {
            return Math.max(0, isBehind ? atDestination - atVertex : atVertex - atDestination);
        }
    }

    private final Landmarks landmarks;
    private final int count;
    private final RouteGraph graph;
    private final long[] toDestination = new long[Landmarks.COUNT];
    private final long[] fromDestination = new long[Landmarks.COUNT];

    /** A destination inside a road takes, for each table, the value that is consistent with all its entrances. */
    public LandmarkBounds(Landmarks landmarks, RouteGraph graph) {
        this(landmarks, Landmarks.COUNT, graph);
    }

    /** The same by the first so many landmarks alone. */
    LandmarkBounds(Landmarks landmarks, int count, RouteGraph graph) {
        this.count = count;
        this.landmarks = landmarks;
        this.graph = graph;
        Arrays.fill(toDestination, Landmarks.FAR);
        for (RouteGraph.Move arrival : graph.arrivals()) {
            long last = landmarks.weighting.weight(arrival.arc(), arrival.lengthMm(), 0);
            for (int each = 0; each < Landmarks.COUNT; each++) {
                toDestination[each] = Math.min(toDestination[each], landmarks.costFrom(each, arrival.from()) + last);
                fromDestination[each] = Math.max(fromDestination[each], landmarks.costTo(each, arrival.from()) - last);
            }
        }
    }

    @Override
    public long estimate(int node) {
        long bound = 0;
        for (int each = 0; graph.isVertex(node) && each < count; each++) {
            bound = Math.max(bound, toDestination[each] - landmarks.costFrom(each, node));
            bound = Math.max(bound, landmarks.costTo(each, node) - fromDestination[each]);
        }
        return bound;
    }

    /** The junctions of the landmarks, by their numbers. */
    public List<Integer> junctions() {
        return Arrays.stream(landmarks.vertices).limit(count).boxed().toList();
    }

    /** Where the landmarks are, by their numbers. */
    public List<Point> points() {
        return junctions().stream().map(graph.network().junctions()::point).toList();
    }

    /** What each landmark says of a vertex, the best bound first. */
    public List<Triangle> trianglesAt(int vertex) {
        Comparator<Triangle> byBound = Comparator.comparingLong(Triangle::bound);
        return IntStream.range(0, count)
                .mapToObj(each -> BinaryOperator.maxBy(byBound)
                        .apply(
                                new Triangle(each, true, landmarks.costFrom(each, vertex), toDestination[each]),
                                new Triangle(each, false, landmarks.costTo(each, vertex), fromDestination[each])))
                .sorted(byBound.reversed())
                .toList();
    }
}
