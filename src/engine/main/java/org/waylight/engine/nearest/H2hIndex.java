package org.waylight.engine.nearest;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.waylight.engine.map.Adjacency;
import org.waylight.engine.map.InputException;
import org.waylight.engine.map.Pois;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.map.Units;
import org.waylight.engine.search.MapIndex;
import org.waylight.engine.search.Search;
import org.waylight.engine.search.Solver;

/**
 * The H2H distance index (Ouyang, Qin, Chang, Lin, Zhang and Zhu, 2018; section 3), which TEN-Index and GLAD share. It
 * holds the tree decomposition of an {@link EliminationOrder}, and each vertex's distances to and from all its
 * ancestors. A vertex's <i>bag</i> is itself and its higher neighbours, and its parent is the lowest of those. All
 * arrays are indexed by rank.
 *
 * <p>The bag of the lowest common ancestor of two vertices separates them, so their distance is the least sum through a
 * vertex of that bag. A query takes O(ρ + log n). The index takes O(n h τ) to build, and O(n h) space.
 */
final class H2hIndex implements MapIndex {
    /** The parent of a root. Each island of the map has a tree of its own. */
    static final int ROOT = -1;

    static final int FAR = Integer.MAX_VALUE;

    final BnGraph graph;
    final int[] parents;

    /** Each vertex's number in preorder, in which every subtree is one range that begins at its root. */
    final int[] preorder;

    final int[] subtreeSizes;

    /**
     * By the vertex and then the ancestor's depth. With no one-way road, {@link #fromAncestorsMm} is the same array.
     */
    final int[][] toAncestorsMm;

    final int[][] fromAncestorsMm;

    private final int[] depths;

    /** The top of the heavy path that each vertex lies on, for finding lowest common ancestors in O(log n). */
    private final int[] pathTops;

    private final long bytes;

    H2hIndex(BnGraph graph, boolean twoWay, long mostBytes, BuildObserver observer) {
        this.graph = graph;
        int size = graph.size();
        EliminationOrder order = graph.order;
        parents = IntStream.range(0, size)
                .map(rank -> order.first[rank] == order.first[rank + 1] ? ROOT : order.heads[order.first[rank]])
                .toArray();
        depths = new int[size];
        preorder = new int[size];
        subtreeSizes = new int[size];
        pathTops = new int[size];
        int[] inPreorder = layOutTree();
        bytes = (twoWay ? 1L : 2L)
                * Integer.BYTES
                * (Arrays.stream(depths).asLongStream().sum() + size);
        if (bytes > mostBytes) {
            throw new InputException("the H2H index of this map would take " + Units.bytes(bytes)
                    + ", and an index may take " + Units.bytes(mostBytes) + "; use knn-index or ine");
        }
        toAncestorsMm = new int[size][];
        fromAncestorsMm = twoWay ? toAncestorsMm : new int[size][];
        int[] ancestors = new int[size];
        for (int rank : inPreorder) {
            Search.stopIfCancelled();
            ancestors[depths[rank]] = rank;
            toAncestorsMm[rank] =
                    ancestorDistances(rank, ancestors, graph.upMm, graph.bridgesUp, toAncestorsMm, fromAncestorsMm);
            if (!twoWay) {
                fromAncestorsMm[rank] = ancestorDistances(
                        rank, ancestors, graph.downMm, graph.bridgesDown, fromAncestorsMm, toAncestorsMm);
            }
            if (parents[rank] != ROOT) {
                int upMm = toAncestorsMm[rank][depths[rank] - 1];
                observer.onStep(
                        BuildObserver.Step.MEASURE,
                        order.vertexAt[rank],
                        order.vertexAt[parents[rank]],
                        upMm == FAR ? 0 : upMm);
            }
        }
    }

    static H2hIndex of(Solver solver, RoadMap map) {
        return solver.index(
                map,
                H2hIndex.class,
                "",
                () -> new H2hIndex(
                        BnGraph.of(solver, map),
                        map.network().isSymmetric(),
                        solver.limits().indexBytes(),
                        BuildObserver.SILENT));
    }

    @Override
    public boolean catchUp(RoadMap next) {
        return graph.catchUp(next);
    }

    long bytes() {
        return bytes;
    }

    int depth(int rank) {
        return depths[rank];
    }

    int rankOf(int vertex) {
        return graph.order.rankOf[vertex];
    }

    /** The distance from a vertex to a POI; at least {@link BnGraph#FAR} if there is no path. */
    long distanceMm(int vertex, Pois pois, int poi) {
        Adjacency entrances = pois.entrances();
        long least = BnGraph.FAR;
        for (int move = entrances.begin(poi); move < entrances.end(poi); move++) {
            least = Math.min(
                    least, between(rankOf(vertex), rankOf(entrances.neighbour(move))) + entrances.lengthMm(move));
        }
        return least;
    }

    private long between(int from, int to) {
        int one = from;
        int other = to;
        while (pathTops[one] != pathTops[other]) {
            if (depths[pathTops[one]] < depths[pathTops[other]]) {
                other = parents[pathTops[other]];
            } else if (parents[pathTops[one]] == ROOT) {
                return BnGraph.FAR;
            } else {
                one = parents[pathTops[one]];
            }
        }
        int lowestCommon = Math.max(one, other);
        long least = viaAncestor(from, depths[lowestCommon], to);
        for (int edge = graph.order.first[lowestCommon]; edge < graph.order.first[lowestCommon + 1]; edge++) {
            least = Math.min(least, viaAncestor(from, depths[graph.order.heads[edge]], to));
        }
        return least;
    }

    private long viaAncestor(int from, int depth, int to) {
        int up = toAncestorsMm[from][depth];
        int down = fromAncestorsMm[to][depth];
        return up == FAR || down == FAR ? BnGraph.FAR : (long) up + down;
    }

    /**
     * One vertex's distances to all its ancestors, or from them. A shortest path to an ancestor begins with a bridge to
     * a higher neighbour, which is an ancestor too and so already has its distances.
     *
     * @param along the distances in the direction that is being computed
     * @param against those in the other direction, for an ancestor that lies below the neighbour
     */
    private int[] ancestorDistances(
            int rank, int[] ancestors, long[] edgesMm, boolean[] bridges, int[][] along, int[][] against) {
        int[] row = new int[depths[rank] + 1];
        Arrays.fill(row, 0, depths[rank], FAR);
        boolean overflows = false;
        for (int edge = graph.order.first[rank]; edge < graph.order.first[rank + 1]; edge++) {
            int via = graph.order.heads[edge];
            for (int depth = 0; bridges[edge] && depth < depths[rank]; depth++) {
                int onMm = depth <= depths[via] ? along[via][depth] : against[ancestors[depth]][depths[via]];
                overflows |= onMm != FAR && edgesMm[edge] + onMm >= FAR;
                row[depth] = (int) Math.min(row[depth], edgesMm[edge] + onMm);
            }
        }
        if (overflows) {
            throw new InputException(
                    "the H2H index holds distances up to 2,147 km, and this map has longer ones; use knn-index or ine");
        }
        return row;
    }

    /** Fills in the depths, sizes, numbers and heavy paths, and returns the ranks in preorder. */
    private int[] layOutTree() {
        int size = parents.length;
        int[] heaviest = new int[size];
        Arrays.fill(heaviest, ROOT);
        for (int rank = 0; rank < size; rank++) {
            int parent = parents[rank];
            subtreeSizes[rank]++;
            if (parent != ROOT) {
                subtreeSizes[parent] += subtreeSizes[rank];
                heaviest[parent] = heaviest[parent] == ROOT || subtreeSizes[rank] > subtreeSizes[heaviest[parent]]
                        ? rank
                        : heaviest[parent];
            }
        }
        int[] inPreorder = new int[size];
        // The next free number in each subtree, at its root's rank plus one. Slot 0 serves the roots themselves.
        int[] nextFree = new int[size + 1];
        for (int rank = size - 1; rank >= 0; rank--) {
            int parent = parents[rank];
            depths[rank] = parent == ROOT ? 0 : depths[parent] + 1;
            pathTops[rank] = parent != ROOT && heaviest[parent] == rank ? pathTops[parent] : rank;
            preorder[rank] = nextFree[parent + 1];
            nextFree[parent + 1] += subtreeSizes[rank];
            nextFree[rank + 1] = preorder[rank] + 1;
            inPreorder[preorder[rank]] = rank;
        }
        return inPreorder;
    }
}
