package org.waylight.engine.safety;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.waylight.engine.map.Adjacency;
import org.waylight.engine.map.Leg;
import org.waylight.engine.search.BestFirstSearch;
import org.waylight.engine.search.Graph;
import org.waylight.engine.search.NodeValues;
import org.waylight.engine.search.RouteGraph;
import org.waylight.engine.search.Search;
import org.waylight.engine.search.SearchTree;
import org.waylight.engine.search.Weighting;

/**
 * The part of a map that the routes still in question can use: every state and move that lies on some way from A to B
 * under a limit on length. Each state knows its shortest way from A and to B within the corridor. Immutable.
 *
 * <p>At first a state is a node of the {@link RouteGraph}. A {@link LevelPass} then tells apart the visits to one node
 * by the cost so far, so one node may have several states. The state at B is number 0.
 */
final class Corridor {
    static final int END = 0;

    /** The states that a corridor is gathered from, numbered from 0, and the moves between them. */
    interface Candidates {
        int count();

        int start();

        int end();

        /** The node of the route graph at which one lies. */
        int nodeOf(int candidate);

        /** The shortest way to one from the start. It may be overstated for one that no valid route can pass. */
        long fromStartMm(int candidate);

        /** The neighbour of each move is the candidate at which it begins. */
        void listMovesInto(int candidate, Adjacency.Sink sink);
    }

    final RouteGraph graph;
    final long limitMm;
    final int start;
    final int[] nodes;
    final long[] toEndMm;
    final Adjacency outgoing;
    final Adjacency incoming;

    private final long[] fromStartMm;

    /** A search back from B that follows only the moves by which a valid route can come, and records them. */
    private static final class Gatherer implements Graph, Adjacency.Sink {
        final LongRows moves = new LongRows(2);
        final LongRows settled = new LongRows(1);
        final BestFirstSearch paths;
        private final Candidates candidates;
        private final long limitMm;

        Gatherer(Search search, Candidates candidates, long limitMm) {
            this.candidates = candidates;
            this.limitMm = limitMm;
            paths = BestFirstSearch.on(this, Weighting.length(search.map().network()))
                    .build(SearchTree.first(search));
        }

        @Override
        public int nodeCount() {
            return candidates.count();
        }

        @Override
        public void expand(int candidate, BestFirstSearch search) {
            settled.set(settled.add(), 0, candidate);
            // No best route comes back to A or leaves B.
            if (candidate != candidates.start()) {
                candidates.listMovesInto(candidate, this);
            }
        }

        @Override
        public void add(int head, int tail, int lengthMm, int arc) {
            long leftMm = paths.cost(head) + lengthMm;
            if (candidates.fromStartMm(tail) < limitMm - leftMm && tail != candidates.end()) {
                int row = moves.add();
                moves.setPair(row, 0, tail, settled.size() - 1);
                moves.setPair(row, 1, lengthMm, arc);
                paths.offer(head, tail, arc, leftMm);
            }
        }

        @Override
        public Leg leg(int fromNode, int toNode, int arc) {
            throw new UnsupportedOperationException("a corridor is gathered off the trace");
        }
    }

    private Corridor(RouteGraph graph, Gatherer found, NodeValues stateOf) {
        this.graph = graph;
        limitMm = found.limitMm;
        nodes = new int[found.settled.size()];
        fromStartMm = new long[nodes.length];
        toEndMm = new long[nodes.length];
        stateOf.reset(found.nodeCount());
        for (int state = 0; state < nodes.length; state++) {
            int candidate = (int) found.settled.get(state, 0);
            stateOf.set(candidate, state);
            nodes[state] = found.candidates.nodeOf(candidate);
            fromStartMm[state] = found.candidates.fromStartMm(candidate);
            toEndMm[state] = found.paths.cost(candidate);
        }
        start = (int) stateOf.get(found.candidates.start());
        LongRows moves = found.moves;
        outgoing = Adjacency.of(nodes.length, sink -> {
            for (int row = 0; row < moves.size(); row++) {
                sink.add(
                        (int) stateOf.get(moves.first(row, 0)),
                        moves.second(row, 0),
                        moves.first(row, 1),
                        moves.second(row, 1));
            }
        });
        incoming = Adjacency.of(nodes.length, sink -> {
            for (int row = 0; row < moves.size(); row++) {
                sink.add(
                        moves.second(row, 0),
                        (int) stateOf.get(moves.first(row, 0)),
                        moves.first(row, 1),
                        moves.second(row, 1));
            }
        });
    }

    /** Keeps the candidates that lie on a way under the limit, of which there must be one. */
    static Corridor gather(Search search, RouteGraph graph, long limitMm, Candidates candidates) {
        record Scratch(NodeValues stateOf) {}
        Gatherer gatherer = new Gatherer(search, candidates, limitMm);
        gatherer.paths.addSource(candidates.end());
        gatherer.paths.settleAll();
        return new Corridor(
                graph,
                gatherer,
                search.scratch(Scratch.class, () -> new Scratch(new NodeValues()))
                        .stateOf());
    }

    /** The part of it that a lower limit leaves. The shortest way must be under that. */
    Corridor under(long lowerLimitMm, Search search) {
        return gather(search, graph, lowerLimitMm, new Candidates() {
            @Override
            public int count() {
                return nodes.length;
            }

            @Override
            public int start() {
                return start;
            }

            @Override
            public int end() {
                return END;
            }

            @Override
            public int nodeOf(int state) {
                return nodes[state];
            }

            @Override
            public long fromStartMm(int state) {
                return fromStartMm[state];
            }

            @Override
            public void listMovesInto(int state, Adjacency.Sink sink) {
                incoming.list(state, sink);
            }
        });
    }

    /** The shortest way through it. */
    List<Leg> shortestPath() {
        List<Leg> legs = new ArrayList<>();
        for (int state = start; state != END; ) {
            int move = outgoing.begin(state);
            while (outgoing.lengthMm(move) + toEndMm[outgoing.neighbour(move)] != toEndMm[state]) {
                move++;
            }
            if (outgoing.arc(move) != Adjacency.NO_ARC) {
                legs.add(legOf(state, move));
            }
            state = outgoing.neighbour(move);
        }
        return legs;
    }

    /** The stretch of road of one of a state's outgoing moves. */
    Leg legOf(int state, int move) {
        return graph.leg(nodes[state], nodes[outgoing.neighbour(move)], outgoing.arc(move));
    }

    int moveCount() {
        return outgoing.begin(nodes.length);
    }

    /** The roads that it runs along. */
    BitSet roads() {
        BitSet roads = new BitSet();
        for (int move = 0; move < moveCount(); move++) {
            if (outgoing.arc(move) != Adjacency.NO_ARC) {
                roads.set(Adjacency.roadOf(outgoing.arc(move)));
            }
        }
        return roads;
    }
}
