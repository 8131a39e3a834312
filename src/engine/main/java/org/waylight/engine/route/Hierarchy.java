package org.waylight.engine.route;

import java.util.Arrays;
import java.util.function.DoubleConsumer;
import org.waylight.engine.map.InputException;
import org.waylight.engine.map.Network;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.search.ImmutableIndex;
import org.waylight.engine.search.Solver;

/**
 * A contraction hierarchy of a whole network by length; see {@link Contraction}. A vertex's <i>rank</i> is its place in
 * the order of contraction, and it holds only its edges to higher ranks. Between any two vertices, some shortest way
 * first climbs such edges and then descends them.
 *
 * <p>The edges are stored by rank, so the few high vertices that every search visits lie together in memory. Immutable:
 * an edit of a road builds it anew.
 */
public final class Hierarchy implements ImmutableIndex {
    /** An entry of {@link #moves} holds a rank in its low bits, and above them a length of up to 270,000 km. */
    private static final int RANK_BITS = 25;

    /** The length of a move that may not be made. */
    static final long BARRED = Long.MAX_VALUE >> RANK_BITS;

    final Network network;
    final Ways ways;
    final int[] rankOf;
    final int[] vertexOf;

    /** The moves of a rank are those from its entry up to the next rank's. */
    final int[] firstMove;

    /**
     * Two for each edge: the move up it, and then the move down it. Both hold the higher rank and their own length, so
     * that a search reads an edge from one place.
     */
    final long[] moves;

    /** The {@link Ways way} of each move. */
    final int[] moveWays;

    /** The most edges that any rank has. */
    final int mostEdges;

    private Hierarchy(Network network, DoubleConsumer progress) {
        this.network = network;
        Contraction contraction = new Contraction(network, vertex -> true, Contraction.Observer.NONE);
        vertexOf = contraction.run(progress);
        ways = contraction.ways;
        RemainingGraph graph = contraction.graph;
        rankOf = new int[vertexOf.length];
        firstMove = new int[vertexOf.length + 1];
        for (int rank = 0; rank < vertexOf.length; rank++) {
            rankOf[vertexOf[rank]] = rank;
            firstMove[rank + 1] = firstMove[rank] + 2 * graph.end(vertexOf[rank]) / RemainingGraph.STRIDE;
        }
        mostEdges = Arrays.stream(vertexOf).map(graph::end).max().orElse(0) / RemainingGraph.STRIDE;
        moves = new long[firstMove[vertexOf.length]];
        moveWays = new int[moves.length];
        for (int vertex = 0; vertex < vertexOf.length; vertex++) {
            long[] edges = graph.edgesOf(vertex);
            int move = firstMove[rankOf[vertex]];
            for (int edge = 0; edge < graph.end(vertex); edge += RemainingGraph.STRIDE) {
                int rank = rankOf[RemainingGraph.neighbour(edges, edge)];
                setMove(move++, rank, RemainingGraph.outMm(edges, edge), RemainingGraph.outWay(edges, edge));
                setMove(move++, rank, RemainingGraph.inMm(edges, edge), RemainingGraph.inWay(edges, edge));
            }
        }
    }

    /** The solver's hierarchy for a map, which is built if need be. */
    public static Hierarchy of(Solver solver, RoadMap map) {
        return solver.index(map, Hierarchy.class, "", () -> new Hierarchy(map.network(), solver::progress));
    }

    /** A vertex's place in the order of contraction, from 0. */
    public int rankOf(int vertex) {
        return rankOf[vertex];
    }

    @Override
    public boolean catchUp(RoadMap map) {
        return map.network() == network;
    }

    static int rankIn(long move) {
        return (int) move & ((1 << RANK_BITS) - 1);
    }

    static long lengthIn(long move) {
        return move >> RANK_BITS;
    }

    private void setMove(int move, int rank, long lengthMm, int way) {
        if (rank >> RANK_BITS != 0 || (lengthMm >= BARRED && lengthMm != RemainingGraph.BARRED)) {
            throw new InputException("this map is too large for a contraction hierarchy; choose another algorithm");
        }
        moves[move] = Math.min(lengthMm, BARRED) << RANK_BITS | rank;
        moveWays[move] = way;
    }
}
