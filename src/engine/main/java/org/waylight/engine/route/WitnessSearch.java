package org.waylight.engine.route;

import java.util.Arrays;
import org.waylight.engine.search.BestFirstSearch;
import org.waylight.engine.search.MinHeap;

/**
 * Looks for <i>witnesses</i>: ways from one neighbour of a vertex to the others that avoid the vertex, and are no
 * longer than the ways through it. A pair of neighbours with a witness needs no shortcut.
 *
 * <p>It is Dijkstra's algorithm, stopped as soon as every target is decided or a budget is spent. Missing a witness
 * costs only a needless shortcut. A contraction runs millions of these, most of which settle under ten vertices, so it
 * does without the seams of {@link BestFirstSearch}.
 */
final class WitnessSearch {
    private static final int MOST_SETTLED = 200;
    private static final long UNREACHED = RemainingGraph.BARRED;

    private final RemainingGraph graph;
    private final Contraction.Observer observer;
    private final MinHeap queue = new MinHeap();

    /** For each vertex, the shortest way known to it, and then the length that a witness to it must not exceed. */
    private final long[] labels;

    private int[] touched = new int[64];
    private int touchedCount;
    private int[] targets = new int[16];
    private int targetCount;

    WitnessSearch(RemainingGraph graph, int vertexCount, Contraction.Observer observer) {
        this.graph = graph;
        this.observer = observer;
        labels = new long[2 * vertexCount];
        for (int vertex = 0; vertex < vertexCount; vertex++) {
            labels[2 * vertex] = UNREACHED;
        }
    }

    /** Forgets the last search and its targets. */
    void reset() {
        for (int i = 0; i < touchedCount; i++) {
            labels[2 * touched[i]] = UNREACHED;
        }
        for (int i = 0; i < targetCount; i++) {
            labels[2 * targets[i] + 1] = 0;
        }
        touchedCount = 0;
        targetCount = 0;
    }

    /** Asks for a witness to a vertex that is at most so long. */
    void addTarget(int vertex, long throughMm) {
        if (targetCount == targets.length) {
            targets = Arrays.copyOf(targets, 2 * targetCount);
        }
        targets[targetCount++] = vertex;
        labels[2 * vertex + 1] = throughMm;
    }

    int targetCount() {
        return targetCount;
    }

    /** The shortest way that the search found to a vertex, which is above any length if it found none. */
    long distanceMm(int vertex) {
        return labels[2 * vertex];
    }

    /** @param isWatched whether to tell the observer of each step */
    void run(int source, int avoided, boolean isWatched) {
        queue.clear();
        reach(source, 0);
        long radiusMm = radiusMm();
        if (isWatched) {
            observer.searches(source, radiusMm);
        }
        for (int settled = 0; settled < MOST_SETTLED && !queue.isEmpty() && queue.topKey() < radiusMm; ) {
            long hereMm = queue.topKey();
            int vertex = queue.pop();
            if (hereMm > distanceMm(vertex)) {
                continue;
            }
            settled++;
            if (isWatched) {
                observer.settles(vertex);
            }
            long[] edges = graph.edgesOf(vertex);
            for (int edge = 0, end = graph.end(vertex); edge < end; edge += RemainingGraph.STRIDE) {
                int next = RemainingGraph.neighbour(edges, edge);
                long totalMm = hereMm + RemainingGraph.outMm(edges, edge);
                if (totalMm <= radiusMm && totalMm < distanceMm(next) && next != avoided) {
                    reach(next, totalMm);
                    if (isWatched) {
                        observer.reaches(vertex, next, RemainingGraph.outWay(edges, edge), totalMm);
                    }
                    if (totalMm <= labels[2 * next + 1]) {
                        radiusMm = radiusMm();
                    }
                }
            }
        }
    }

    /** The longest that a witness which is still wanted may be; 0 if none is. */
    private long radiusMm() {
        long radiusMm = 0;
        for (int i = 0; i < targetCount; i++) {
            long throughMm = labels[2 * targets[i] + 1];
            if (distanceMm(targets[i]) > throughMm) {
                radiusMm = Math.max(radiusMm, throughMm);
            }
        }
        return radiusMm;
    }

    private void reach(int vertex, long lengthMm) {
        if (distanceMm(vertex) == UNREACHED) {
            if (touchedCount == touched.length) {
                touched = Arrays.copyOf(touched, 2 * touchedCount);
            }
            touched[touchedCount++] = vertex;
        }
        labels[2 * vertex] = lengthMm;
        queue.push(lengthMm, vertex);
    }
}
