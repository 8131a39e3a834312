package org.waylight.formats.traces;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.waylight.engine.map.Point;

/** Lays the nodes of a trace that has no positions out as a tree: the roots at the left, and a row for each leaf. */
final class TreePositions {
    private static final double WIDTH = 1500;
    private static final double HEIGHT = 1000;

    private TreePositions() {}

    /** A point for each event. A node hangs from the parent that it had when it first appeared. */
    static List<Point> of(List<TraceEvent> events) {
        Map<String, Integer> numbers = new HashMap<>();
        int[] parents = new int[events.size()];
        int[] depths = new int[events.size()];
        for (TraceEvent event : events) {
            int parent = numbers.getOrDefault(event.parentId(), -1);
            int node = numbers.size();
            if (numbers.putIfAbsent(event.id(), node) == null) {
                parents[node] = parent;
                depths[node] = parent < 0 ? 0 : depths[parent] + 1;
            }
        }
        // A parent is numbered before its children, so one pass up counts the leaves and one down shares out the rows.
        int[] leaves = new int[numbers.size()];
        for (int node = leaves.length - 1; node >= 0; node--) {
            leaves[node] = Math.max(1, leaves[node]);
            if (parents[node] >= 0) {
                leaves[parents[node]] += leaves[node];
            }
        }
        int rows = 0;
        int[] nextRows = new int[leaves.length];
        double[] middles = new double[leaves.length];
        for (int node = 0; node < leaves.length; node++) {
            nextRows[node] = parents[node] < 0 ? rows : nextRows[parents[node]];
            middles[node] = nextRows[node] + leaves[node] / 2.0;
            if (parents[node] < 0) {
                rows += leaves[node];
            } else {
                nextRows[parents[node]] += leaves[node];
            }
        }
        double across = WIDTH / Math.max(1, Arrays.stream(depths).max().orElse(0));
        double down = HEIGHT / rows;
        return events.stream()
                .map(event -> requireNonNull(numbers.get(event.id())))
                .map(node -> new Point(across * depths[node], -down * middles[node]))
                .toList();
    }
}
