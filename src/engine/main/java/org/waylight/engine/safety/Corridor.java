package org.waylight.engine.safety;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.waylight.engine.map.Adjacency;
import org.waylight.engine.map.Leg;
import org.waylight.engine.search.AdjacencyGraph;
import org.waylight.engine.search.BestFirstSearch;
import org.waylight.engine.search.Graph;
import org.waylight.engine.search.NodeValues;
import org.waylight.engine.search.Search;
import org.waylight.engine.search.SearchEvents;
import org.waylight.engine.search.SearchTree;
import org.waylight.engine.search.Weighting;

/**
 * The part of a map that the routes still in question can use: every state and move that lies on some way from the
 * start to an end under a limit on length. A route has one end, B, and a search for places has one for each place. Each
 * state knows its shortest way from the start and to the nearest end within the corridor. Immutable.
 *
 * <p>At first a state is a node of the graph. A {@link LevelPass} then tells apart the visits to one node by the cost
 * so far, so one node may have several states. An end has only one.
 */
final class Corridor {
    /** The states that a corridor is gathered from, numbered from 0, and the moves between them. */
    interface Candidates {
        int count();

        int start();

        /** Those at which a route may end. */
        int[] ends();

        /** The node of the graph at which one lies. */
        int nodeOf(int candidate);

        /** The shortest way to one from the start. It may be overstated for one that no valid route can pass. */
        long fromStartMm(int candidate);

        /** The neighbour of each move is the candidate at which it begins. */
        void listMovesInto(int candidate, Adjacency.Sink sink);
    }

    final long limitMm;
    final int start;
    final int[] ends;
    final int[] nodes;
    final long[] toEndMm;
    final Adjacency outgoing;
    final Adjacency incoming;

    /** Counts the states that are settled in gathering it, and in any other search of it. */
    final SearchEvents counted;

    private final long[] fromStartMm;

    /** A search back from the ends that follows only the moves by which a valid route can come, and records them. */
    private static final class Gatherer implements Graph, Adjacency.Sink {
        final LongRows moves = new LongRows(2);
        final LongRows settled = new LongRows(1);
        final BestFirstSearch paths;
        private final Candidates candidates;
        private final BitSet isEnd = new BitSet();
        private final long limitMm;

        Gatherer(Search search, SearchEvents counted, Candidates candidates, long limitMm) {
            this.candidates = candidates;
            this.limitMm = limitMm;
            paths = BestFirstSearch.on(this, Weighting.length(search.map().network()))
                    .events(counted)
                    .build(SearchTree.first(search));
            for (int end : candidates.ends()) {
                isEnd.set(end);
                paths.addSource(end);
            }
        }

        @Override
        public int nodeCount() {
            return candidates.count();
        }

        @Override
        public void expand(int candidate, BestFirstSearch search) {
            settled.set(settled.add(), 0, candidate);
            // No best route comes back to the start or leaves an end.
            if (candidate != candidates.start()) {
                candidates.listMovesInto(candidate, this);
            }
        }

        @Override
        public void add(int head, int tail, int lengthMm, int arc) {
            long leftMm = paths.cost(head) + lengthMm;
            if (candidates.fromStartMm(tail) < limitMm - leftMm && !isEnd.get(tail)) {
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

    private Corridor(Gatherer found, SearchEvents counted, NodeValues stateOf) {
        this.counted = counted;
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
        ends = Arrays.stream(found.candidates.ends())
                .map(end -> (int) stateOf.get(end))
                .toArray();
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

    /** Keeps the candidates that lie on a way under the limit, of which there must be one to each end. */
    static Corridor gather(Search search, SearchEvents counted, long limitMm, Candidates candidates) {
        record Scratch(NodeValues stateOf) {}
        Search.stopIfCancelled();
        Gatherer gatherer = new Gatherer(search, counted, candidates, limitMm);
        gatherer.paths.settleAll();
        return new Corridor(
                gatherer,
                counted,
                search.scratch(Scratch.class, () -> new Scratch(new NodeValues()))
                        .stateOf());
    }

    /** The part of it that a lower limit leaves. The shortest way must be under that. */
    Corridor under(long lowerLimitMm, Search search) {
        return gather(search, counted, lowerLimitMm, new Candidates() {
            @Override
            public int count() {
                return nodes.length;
            }

            @Override
            public int start() {
                return start;
            }

            @Override
            public int[] ends() {
                return ends;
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

    /** The shortest way through a corridor that has one end. */
    List<Leg> shortestPath(Graph graph) {
        List<Leg> legs = new ArrayList<>();
        for (int state = start; state != ends[0]; ) {
            int move = outgoing.begin(state);
            while (outgoing.lengthMm(move) + toEndMm[outgoing.neighbour(move)] != toEndMm[state]) {
                move++;
            }
            if (outgoing.arc(move) != Adjacency.NO_ARC) {
                legs.add(legOf(graph, state, move));
            }
            state = outgoing.neighbour(move);
        }
        return legs;
    }

    /** The stretch of road of one of a state's outgoing moves, if the nodes and arcs are those of this graph. */
    Leg legOf(Graph graph, int state, int move) {
        return graph.leg(nodes[state], nodes[outgoing.neighbour(move)], outgoing.arc(move));
    }

    int moveCount() {
        return outgoing.begin(nodes.length);
    }

    /** The arc of each move. */
    IntStream arcs() {
        return IntStream.range(0, moveCount()).map(outgoing::arc);
    }

    static BitSet roadsOf(IntStream arcs) {
        BitSet roads = new BitSet();
        arcs.filter(arc -> arc != Adjacency.NO_ARC).map(Adjacency::roadOf).forEach(roads::set);
        return roads;
    }

    /** The least cost from each state to any of some states; {@link BestFirstSearch#INFINITE} if it reaches none. */
    long[] leastCostsTo(IntStream goals, Weighting weighting, Search search) {
        BestFirstSearch backward = BestFirstSearch.on(new AdjacencyGraph(nodes.length, incoming), weighting)
                .events(counted)
                .build(SearchTree.first(search));
        goals.forEach(backward::addSource);
        backward.settleAll();
        long[] costs = new long[nodes.length];
        Arrays.setAll(costs, backward::cost);
        return costs;
    }
}
