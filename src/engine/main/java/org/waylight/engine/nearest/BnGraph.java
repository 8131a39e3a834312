package org.waylight.engine.nearest;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.waylight.engine.map.Adjacency;
import org.waylight.engine.map.MapDiff;
import org.waylight.engine.map.Network;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.search.MapIndex;
import org.waylight.engine.search.Search;
import org.waylight.engine.search.Solver;

/**
 * The bridge neighbour preserved graph, or BN-graph (definition 5.3 and algorithm 1), with a length for each direction
 * so that one-way roads work. Its edges are those of an {@link EliminationOrder}, and its arrays are indexed by them.
 *
 * <p>Each length is the true distance between the edge's ends. An edge is a <i>bridge</i> in a direction unless a path
 * through a higher vertex made it shorter; the paper deletes the other edges, and here they are only marked. Any
 * shortest path can be made of bridges that first climb in rank and then descend. It takes O(n ρ²) to build, and does
 * not depend on the POIs.
 */
final class BnGraph implements MapIndex {
    /** The distance where there is no path. Two of them can be added without overflow. */
    static final long FAR = 1L << 60;

    final EliminationOrder order;

    /** For each edge, the distance from its lower end to its higher. */
    final long[] upMm;

    /** For each edge, the distance from its higher end to its lower. */
    final long[] downMm;

    final boolean[] bridgesUp;
    final boolean[] bridgesDown;

    private RoadMap map;

    BnGraph(RoadMap map, BuildObserver observer) {
        this.map = map;
        Network network = map.network();
        order = EliminationOrder.of(network, observer);
        upMm = new long[order.heads.length];
        downMm = new long[upMm.length];
        bridgesUp = new boolean[upMm.length];
        bridgesDown = new boolean[upMm.length];
        Arrays.fill(upMm, FAR);
        Arrays.fill(downMm, FAR);
        for (int vertex = 0; vertex < size(); vertex++) {
            addRoads(vertex, network.outgoing());
        }
        for (int rank = 0; rank < size(); rank++) {
            insertEdges(rank);
        }
        Search.stopIfCancelled();
        for (int rank = size() - 1; rank >= 0; rank--) {
            deleteEdges(rank, observer);
        }
    }

    static BnGraph of(Solver solver, RoadMap map) {
        return solver.index(map, BnGraph.class, "", () -> new BnGraph(map, BuildObserver.SILENT));
    }

    @Override
    public boolean catchUp(RoadMap next) {
        boolean same = next.network() == map.network() || !new MapDiff(map, next).changesNetwork();
        map = same ? next : map;
        return same;
    }

    int size() {
        return order.vertexAt.length;
    }

    /** The paper's BNS: the vertices that a bridge leads to from this one. */
    List<Integer> bridgeNeighbours(int vertex) {
        int own = order.rankOf[vertex];
        List<Integer> neighbours = new ArrayList<>();
        for (int rank = 0; rank <= own; rank++) {
            for (int edge = order.first[rank]; edge < order.first[rank + 1]; edge++) {
                if (rank == own ? bridgesUp[edge] : order.heads[edge] == own && bridgesDown[edge]) {
                    neighbours.add(order.vertexAt[rank == own ? order.heads[edge] : rank]);
                }
            }
        }
        return neighbours;
    }

    private void addRoads(int vertex, Adjacency roads) {
        int tail = order.rankOf[vertex];
        for (int move = roads.begin(vertex); move < roads.end(vertex); move++) {
            int head = order.rankOf[roads.neighbour(move)];
            if (head != tail) {
                long[] lengthsMm = tail < head ? upMm : downMm;
                int edge = order.edge(Math.min(tail, head), Math.max(tail, head));
                lengthsMm[edge] = Math.min(lengthsMm[edge], roads.lengthMm(move));
            }
        }
    }

    /**
     * Step 1, edge insertion: shortens the edge between each two higher neighbours of a vertex by the path through it.
     * The lists of edges are all sorted by rank, so one forward scan finds those edges.
     */
    private void insertEdges(int rank) {
        int[] heads = order.heads;
        int end = order.first[rank + 1];
        for (int lower = order.first[rank]; lower < end; lower++) {
            int across = order.first[heads[lower]];
            for (int higher = lower + 1; higher < end; higher++) {
                while (heads[across] != heads[higher]) {
                    across++;
                }
                upMm[across] = Math.min(upMm[across], downMm[lower] + upMm[higher]);
                downMm[across] = Math.min(downMm[across], downMm[higher] + upMm[lower]);
            }
        }
    }

    /**
     * Step 2, edge deletion: shortens a vertex's edges by the paths through its other higher neighbours, whose edges
     * are final.
     */
    private void deleteEdges(int rank, BuildObserver observer) {
        int[] heads = order.heads;
        int end = order.first[rank + 1];
        for (int edge = order.first[rank]; edge < end; edge++) {
            bridgesUp[edge] = upMm[edge] < FAR;
            bridgesDown[edge] = downMm[edge] < FAR;
        }
        for (int lower = order.first[rank]; lower < end; lower++) {
            int across = order.first[heads[lower]];
            for (int higher = lower + 1; higher < end; higher++) {
                while (heads[across] != heads[higher]) {
                    across++;
                }
                bypass(upMm, bridgesUp, higher, upMm[lower] + upMm[across]);
                bypass(upMm, bridgesUp, lower, upMm[higher] + downMm[across]);
                bypass(downMm, bridgesDown, higher, downMm[across] + downMm[lower]);
                bypass(downMm, bridgesDown, lower, upMm[across] + downMm[higher]);
            }
            if (!bridgesUp[lower] && !bridgesDown[lower]) {
                observer.onStep(BuildObserver.Step.REMOVE, order.vertexAt[rank], order.vertexAt[heads[lower]], 0);
            }
        }
    }

    /** If a detour is shorter than an edge, the edge takes its length and is no bridge. */
    private static void bypass(long[] lengthsMm, boolean[] bridges, int edge, long lengthMm) {
        if (lengthMm < lengthsMm[edge]) {
            lengthsMm[edge] = lengthMm;
            bridges[edge] = false;
        }
    }
}
