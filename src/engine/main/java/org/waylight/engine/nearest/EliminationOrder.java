package org.waylight.engine.nearest;

import java.util.Arrays;
import java.util.BitSet;
import org.waylight.engine.map.Adjacency;
import org.waylight.engine.map.Network;
import org.waylight.engine.search.Search;

/**
 * The minimum-degree elimination order π (the remark in section 5.2), and the edges that it adds. The vertex with the
 * fewest remaining neighbours is removed, the lowest index first among equals, and its neighbours are joined to each
 * other, until no vertex is left. Directions and lengths play no part.
 *
 * <p>Afterwards the higher neighbours of every vertex form a clique. They are the edges of the {@link BnGraph} and the
 * bags of the {@link H2hIndex}. It takes about O(n ρ²).
 */
final class EliminationOrder {
    private static final int VERTICES_BETWEEN_CHECKS = 4096;
    private static final int NONE = -1;

    final int[] vertexAt;
    final int[] rankOf;

    /** For each rank, where its edges begin in {@link #heads}. */
    final int[] first;

    /** The higher end of each edge, as a rank. The edges of one vertex are in increasing order. */
    final int[] heads;

    private EliminationOrder(RemainingGraph graph) {
        int size = graph.degrees.length;
        vertexAt = graph.order;
        rankOf = new int[size];
        first = new int[size + 1];
        for (int rank = 0; rank < size; rank++) {
            rankOf[vertexAt[rank]] = rank;
            first[rank + 1] = first[rank] + graph.degrees[vertexAt[rank]];
        }
        heads = new int[first[size]];
        for (int rank = 0; rank < size; rank++) {
            addHeads(rank, graph.neighbours[vertexAt[rank]]);
        }
    }

    static EliminationOrder of(Network network, BuildObserver observer) {
        RemainingGraph graph = new RemainingGraph(network, observer);
        for (int rank = 0; rank < network.vertexCount(); rank++) {
            if (rank % VERTICES_BETWEEN_CHECKS == 0) {
                Search.stopIfCancelled();
            }
            graph.eliminateNext(rank);
        }
        return new EliminationOrder(graph);
    }

    /** The index of the edge from a rank to a higher neighbour. */
    int edge(int rank, int higher) {
        return Arrays.binarySearch(heads, first[rank], first[rank + 1], higher);
    }

    /** Fills in a vertex's edges by insertion sort, since most vertices have very few. */
    private void addHeads(int rank, int[] neighbours) {
        for (int edge = first[rank]; edge < first[rank + 1]; edge++) {
            int head = rankOf[neighbours[edge - first[rank]]];
            int at = edge;
            for (; at > first[rank] && heads[at - 1] > head; at--) {
                heads[at] = heads[at - 1];
            }
            heads[at] = head;
        }
    }

    /** The graph during elimination. An eliminated vertex keeps the neighbours that it had at that moment. */
    private static final class RemainingGraph {
        final int[][] neighbours;
        final int[] degrees;
        final int[] order;

        private final BuildObserver observer;

        /** Marks, with a vertex, the vertices that are known to be its neighbours. */
        private final int[] seenBy;

        /** A bucket queue: for each degree, the remaining vertices that have it. */
        private BitSet[] withDegree = new BitSet[0];

        /** For each degree, an index below which its bucket is empty. */
        private int[] lowest = new int[0];

        private int leastDegree;

        RemainingGraph(Network network, BuildObserver observer) {
            this.observer = observer;
            int size = network.vertexCount();
            neighbours = new int[size][];
            degrees = new int[size];
            order = new int[size];
            seenBy = new int[size];
            Arrays.fill(seenBy, NONE);
            for (int vertex = 0; vertex < size; vertex++) {
                neighbours[vertex] = new int[Math.max(2, network.outgoing().count(vertex))];
                seenBy[vertex] = vertex;
                addRoads(vertex, network.outgoing());
                addRoads(vertex, network.incoming());
                fileByDegree(vertex);
            }
            Arrays.fill(seenBy, NONE);
        }

        void eliminateNext(int rank) {
            int vertex = withDegree[leastDegree].nextSetBit(lowest[leastDegree]);
            while (vertex == NONE) {
                lowest[leastDegree++] = degrees.length;
                vertex = withDegree[leastDegree].nextSetBit(lowest[leastDegree]);
            }
            lowest[leastDegree] = vertex + 1;
            order[rank] = vertex;
            observer.onStep(BuildObserver.Step.ELIMINATE, vertex, vertex, 0);
            for (int i = 0; i < degrees[vertex]; i++) {
                joinToNeighboursOf(neighbours[vertex][i], vertex);
            }
            withDegree[degrees[vertex]].clear(vertex);
        }

        private void joinToNeighboursOf(int vertex, int eliminated) {
            int before = degrees[vertex];
            int[] own = neighbours[vertex];
            int kept = 0;
            for (int i = 0; i < before; i++) {
                if (own[i] != eliminated) {
                    own[kept++] = own[i];
                    seenBy[own[i]] = vertex;
                }
            }
            degrees[vertex] = kept;
            // Old marks need no clearing, since an edge between two remaining vertices is never removed.
            for (int i = 0; i < degrees[eliminated]; i++) {
                int other = neighbours[eliminated][i];
                if (other != vertex && seenBy[other] != vertex) {
                    add(vertex, other);
                    if (vertex < other) {
                        observer.onStep(BuildObserver.Step.SHORTCUT, vertex, other, 0);
                    }
                }
            }
            if (degrees[vertex] != before) {
                withDegree[before].clear(vertex);
                fileByDegree(vertex);
            }
        }

        private void addRoads(int vertex, Adjacency roads) {
            for (int move = roads.begin(vertex); move < roads.end(vertex); move++) {
                if (seenBy[roads.neighbour(move)] != vertex) {
                    seenBy[roads.neighbour(move)] = vertex;
                    add(vertex, roads.neighbour(move));
                }
            }
        }

        private void add(int vertex, int neighbour) {
            if (degrees[vertex] == neighbours[vertex].length) {
                neighbours[vertex] = Arrays.copyOf(neighbours[vertex], 2 * degrees[vertex]);
            }
            neighbours[vertex][degrees[vertex]++] = neighbour;
        }

        private void fileByDegree(int vertex) {
            int degree = degrees[vertex];
            while (degree >= withDegree.length) {
                withDegree = Arrays.copyOf(withDegree, withDegree.length + 1);
                lowest = Arrays.copyOf(lowest, withDegree.length);
                withDegree[withDegree.length - 1] = new BitSet();
            }
            withDegree[degree].set(vertex);
            lowest[degree] = Math.min(lowest[degree], vertex);
            leastDegree = Math.min(leastDegree, degree);
        }
    }
}
