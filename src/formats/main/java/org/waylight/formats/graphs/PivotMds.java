package org.waylight.formats.graphs;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.waylight.engine.map.Adjacency;
import org.waylight.engine.map.Point;
import org.waylight.engine.search.MinHeap;
import org.waylight.engine.search.Search;

/**
 * Lays out a graph that has no coordinates by Pivot MDS (Brandes and Pich): multidimensional scaling on the distances
 * from every vertex to a few pivots, in place of those between all pairs.
 *
 * <p>The squared distances are double-centred, and their two main directions become x and y. The drawing is then scaled
 * so that its edges add up to their true length. It costs one Dijkstra search for each of p pivots, and O(p² n)
 * besides.
 */
final class PivotMds {
    private static final int PIVOTS = 24;
    private static final int ROUNDS = 60;

    private PivotMds() {}

    static List<Point> of(RawGraph graph) {
        double[][] columns = centredSquares(distancesToPivots(graph));
        double[] xs = mainAxis(columns);
        double[] ys = mainAxis(columns);
        List<Point> points = IntStream.range(0, xs.length)
                .mapToObj(vertex -> new Point(xs[vertex], ys[vertex]))
                .toList();
        double drawn = graph.edges().stream()
                .mapToDouble(edge -> points.get(edge.from()).distanceTo(points.get(edge.to())))
                .sum();
        double scale = drawn == 0
                ? 1
                : graph.edges().stream().mapToDouble(PivotMds::lengthOf).sum() / drawn;
        // Vertices with the same distances to all pivots would hide each other.
        Random jitter = new Random(1);
        double spread = 0.1 * drawn * scale / graph.edges().size();
        return points.stream()
                .map(point -> new Point(
                        point.x() * scale + spread * jitter.nextGaussian(),
                        point.y() * scale + spread * jitter.nextGaussian()))
                .toList();
    }

    private static double lengthOf(RawGraph.Edge edge) {
        return Double.isNaN(edge.length()) ? 100 : edge.length();
    }

    /**
     * Each next pivot is the vertex furthest from those chosen so far. A vertex that a pivot cannot reach counts as a
     * little further than all that it can.
     */
    private static double[][] distancesToPivots(RawGraph graph) {
        int size = graph.ids().size();
        double longest = Math.max(
                1e-9,
                graph.edges().stream().mapToDouble(PivotMds::lengthOf).max().orElse(0));
        Adjacency roads = Adjacency.of(size, moves -> graph.edges().forEach(edge -> {
            int length = 1 + (int) (1e6 * lengthOf(edge) / longest);
            moves.add(edge.from(), edge.to(), length, 0);
            moves.add(edge.to(), edge.from(), length, 0);
        }));
        double[][] columns = new double[Math.min(PIVOTS, size)][];
        double[] toAny = new double[size];
        Arrays.fill(toAny, Double.POSITIVE_INFINITY);
        for (int i = 0; i < columns.length; i++) {
            Search.stopIfCancelled();
            double[] column = new double[size];
            Arrays.fill(column, -1);
            MinHeap queue = new MinHeap();
            queue.push(
                    0,
                    IntStream.range(0, size)
                            .boxed()
                            .max(Comparator.comparingDouble(vertex -> toAny[vertex]))
                            .orElseThrow());
            while (!queue.isEmpty()) {
                long distance = queue.topKey();
                int vertex = queue.pop();
                for (int move = roads.begin(vertex); column[vertex] < 0 && move < roads.end(vertex); move++) {
                    queue.push(distance + roads.lengthMm(move), roads.neighbour(move));
                }
                column[vertex] = column[vertex] < 0 ? (double) distance : column[vertex];
            }
            double beyond = 1.2 * Arrays.stream(column).max().orElseThrow() + 1e6;
            columns[i] = Arrays.stream(column)
                    .map(distance -> distance < 0 ? beyond : distance)
                    .toArray();
            int done = i;
            Arrays.setAll(toAny, vertex -> Math.min(toAny[vertex], columns[done][vertex]));
        }
        return columns;
    }

    /** Squares the distances, and subtracts the mean of each pivot's column and of each vertex's row. */
    private static double[][] centredSquares(double[][] distances) {
        double[][] columns = Arrays.stream(distances)
                .map(column -> {
                    double mean = Arrays.stream(column)
                            .map(distance -> distance * distance)
                            .average()
                            .orElseThrow();
                    return Arrays.stream(column)
                            .map(distance -> distance * distance - mean)
                            .toArray();
                })
                .toArray(double[][]::new);
        double[] means = IntStream.range(0, columns[0].length)
                .mapToDouble(vertex -> Arrays.stream(columns)
                        .mapToDouble(column -> column[vertex])
                        .average()
                        .orElseThrow())
                .toArray();
        Arrays.stream(columns).forEach(column -> Arrays.setAll(column, vertex -> column[vertex] - means[vertex]));
        return columns;
    }

    /**
     * Finds the columns' main direction by power iteration, and subtracts it, so that the next call finds the second.
     */
    private static double[] mainAxis(double[][] columns) {
        double[][] products = Arrays.stream(columns)
                .map(one -> Arrays.stream(columns)
                        .mapToDouble(other -> dot(one, other))
                        .toArray())
                .toArray(double[][]::new);
        double[] weights = new Random(1).doubles(columns.length).toArray();
        for (int round = 0; round < ROUNDS; round++) {
            double[] next = Arrays.stream(products)
                    .mapToDouble(row -> dot(row, weights))
                    .toArray();
            double norm = Math.max(Double.MIN_NORMAL, Math.sqrt(dot(next, next)));
            Arrays.setAll(weights, i -> next[i] / norm);
        }
        double[] axis = IntStream.range(0, columns[0].length)
                .mapToDouble(vertex -> IntStream.range(0, columns.length)
                        .mapToDouble(i -> weights[i] * columns[i][vertex])
                        .sum())
                .toArray();
        IntStream.range(0, columns.length)
                .forEach(i -> Arrays.setAll(columns[i], vertex -> columns[i][vertex] - weights[i] * axis[vertex]));
        double size = Math.max(Double.MIN_NORMAL, Math.pow(dot(axis, axis), 0.25));
        return Arrays.stream(axis).map(value -> value / size).toArray();
    }

    private static double dot(double[] one, double[] other) {
        return IntStream.range(0, one.length)
                .mapToDouble(i -> one[i] * other[i])
                .sum();
    }
}
