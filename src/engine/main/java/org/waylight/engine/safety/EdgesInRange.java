package org.waylight.engine.safety;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.waylight.engine.map.Adjacency;
import org.waylight.engine.search.BucketQueue;
import org.waylight.engine.search.NodeValues;
import org.waylight.engine.search.SearchGraph;
import org.waylight.engine.search.Weighting;

/**
 * The edges of the {@link ContractedGraph} that a path from the start can cross within d_c, numbered from 0 and listed
 * by the node that they enter. An edge is a shortcut, a move to a POI or a move from the start. One Dijkstra search
 * finds them, in O(e log e) for e edges.
 */
final class EdgesInRange {
    static final int NONE = -1;

    /** Arrays that the solver keeps from one query to the next, so that a query does not allocate them. */
    private static final class Scratch {
        final NodeValues fromStart = new NodeValues();
        final NodeValues lastEdgeInto = new NodeValues();
        final BucketQueue queue = new BucketQueue();
        int[] edges = new int[256 * INTS_PER_EDGE];
    }

    private static final int TAIL = 0;
    private static final int LENGTH = 1;

    /** The edge that was recorded before it into the same head, so that these form a linked list. */
    private static final int EARLIER = 2;

    /** The index of its shortcut among those of its tail, or the bitwise complement of the index of its move. */
    private static final int ORIGIN = 3;

    private static final int INTS_PER_EDGE = 4;

    private final QueryContext context;
    private final ContractedGraph contracted;
    private final Scratch scratch;
    private final int[] poiNodes;
    private int nodeCount;
    private int edgeCount;

    EdgesInRange(QueryContext context, ContractedGraph contracted) {
        this.context = context;
        this.contracted = contracted;
        SearchGraph graph = context.graph;
        scratch = context.search.scratch(Scratch.class, Scratch::new);
        scratch.fromStart.reset(graph.nodeCount());
        scratch.lastEdgeInto.reset(graph.nodeCount());
        scratch.queue.reset(bucketWidthMm());
        scratch.fromStart.set(graph.startNode(), 0);
        scratch.queue.push(0, graph.startNode());
        IntStream.Builder pois = IntStream.builder();
        while (!scratch.queue.isEmpty()) {
            int node = scratch.queue.pop();
            if (scratch.queue.poppedKey() > scratch.fromStart.get(node)) {
                continue;
            }
            context.search.countSettled();
            nodeCount++;
            if (graph.isVertex(node)) {
                ShortcutList row = contracted.shortcutsFrom(node, context.search);
                for (int shortcut = 0; shortcut < row.size(); shortcut++) {
                    follow(node, row.targets[shortcut], Math.toIntExact(row.lengthsMm[shortcut]), shortcut);
                }
                followAll(node, graph.approaches(), node);
            } else if (graph.isPoi(node)) {
                pois.add(node);
            } else {
                followAll(node, graph.departures(), 0);
            }
        }
        poiNodes = pois.build().toArray();
    }

    /** How many nodes are nearer than d_c. */
    int nodeCount() {
        return nodeCount;
    }

    /** The nodes of the wanted POIs that are nearer than d_c. */
    int[] poiNodes(IntPredicate wanted) {
        return Arrays.stream(poiNodes).filter(wanted).toArray();
    }

    long fromStartMm(int node) {
        return scratch.fromStart.get(node);
    }

    /** A width for the buckets of a search by length over these edges. */
    long bucketWidthMm() {
        return context.search.map().network().meanLengthMm() / 64;
    }

    /** The first of the edges into a node, or {@link #NONE}. */
    int firstInto(int node) {
        return scratch.lastEdgeInto.isSet(node) ? (int) scratch.lastEdgeInto.get(node) : NONE;
    }

    /** The next edge into the same node, or {@link #NONE}. */
    int nextAfter(int edge) {
        return scratch.edges[INTS_PER_EDGE * edge + EARLIER];
    }

    int tail(int edge) {
        return scratch.edges[INTS_PER_EDGE * edge + TAIL];
    }

    int lengthMm(int edge) {
        return scratch.edges[INTS_PER_EDGE * edge + LENGTH];
    }

    /** The arcs that an edge runs along. */
    IntStream arcsOf(int edge) {
        int origin = scratch.edges[INTS_PER_EDGE * edge + ORIGIN];
        return origin >= 0
                ? Arrays.stream(contracted.shortcutsFrom(tail(edge), context.search).arcs[origin])
                : IntStream.of(movesFrom(tail(edge)).arc(~origin));
    }

    /** The nodes as the candidates of a corridor, whose moves have the number of an edge in place of an arc. */
    Corridor.Candidates towards(int[] targets) {
        return new Corridor.Candidates() {
            @Override
            public int count() {
                return context.graph.nodeCount();
            }

            @Override
            public int start() {
                return context.graph.startNode();
            }

            @Override
            public int[] ends() {
                return targets;
            }

            @Override
            public int nodeOf(int node) {
                return node;
            }

            @Override
            public long fromStartMm(int node) {
                return scratch.fromStart.get(node);
            }

            @Override
            public void listMovesInto(int node, Adjacency.Sink sink) {
                for (int edge = firstInto(node); edge != NONE; edge = nextAfter(edge)) {
                    sink.add(node, tail(edge), lengthMm(edge), edge);
                }
            }
        };
    }

    /** Extends a label that ends at an edge's tail along that edge. */
    int extend(int label, int edge) {
        int origin = scratch.edges[INTS_PER_EDGE * edge + ORIGIN];
        return origin >= 0
                ? context.labels.extend(label, contracted.shortcutsFrom(tail(edge), context.search), origin)
                : context.labels.extend(label, movesFrom(tail(edge)), ~origin);
    }

    /** One long of the cost, as the price of a move in a corridor over these edges. */
    Weighting part(int part) {
        Weighting ofRoads = context.costs.part(part);
        long[] weights = new long[edgeCount];
        for (int edge = 0; edge < edgeCount; edge++) {
            int origin = scratch.edges[INTS_PER_EDGE * edge + ORIGIN];
            weights[edge] = origin >= 0
                    ? contracted.shortcutsFrom(tail(edge), context.search).costs[origin * context.costs.width + part]
                    : ofRoads.weight(movesFrom(tail(edge)).arc(~origin), lengthMm(edge), 0);
        }
        return new Weighting() {
            @Override
            public long weight(int edge, int lengthMm, long costSoFar) {
                return weights[edge];
            }

            @Override
            public long typicalWeight() {
                return ofRoads.typicalWeight();
            }
        };
    }

    private Adjacency movesFrom(int node) {
        return context.graph.isVertex(node) ? context.graph.approaches() : context.graph.departures();
    }

    private void followAll(int node, Adjacency moves, int row) {
        for (int move = moves.begin(row); move < moves.end(row); move++) {
            follow(node, moves.neighbour(move), moves.lengthMm(move), ~move);
        }
    }

    /** Records an edge that can be crossed within d_c, and relaxes it. */
    private void follow(int tail, int head, int lengthMm, int origin) {
        long totalMm = scratch.fromStart.get(tail) + lengthMm;
        if (totalMm >= context.limitMm) {
            return;
        }
        int at = INTS_PER_EDGE * edgeCount;
        if (at == scratch.edges.length) {
            scratch.edges = Arrays.copyOf(scratch.edges, 2 * at);
        }
        scratch.edges[at + TAIL] = tail;
        scratch.edges[at + LENGTH] = lengthMm;
        scratch.edges[at + EARLIER] = firstInto(head);
        scratch.edges[at + ORIGIN] = origin;
        scratch.lastEdgeInto.set(head, edgeCount++);
        if (totalMm < scratch.fromStart.get(head)) {
            scratch.fromStart.set(head, totalMm);
            scratch.queue.push(totalMm, head);
        }
    }
}
