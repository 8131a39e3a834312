package org.waylight.engine.zones;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.waylight.engine.map.Adjacency;
import org.waylight.engine.map.Leg;
import org.waylight.engine.map.Units;
import org.waylight.engine.search.BestFirstSearch;
import org.waylight.engine.search.Graph;
import org.waylight.engine.search.Pruning;
import org.waylight.engine.search.PruningRule;
import org.waylight.engine.search.PseudoCode;
import org.waylight.engine.search.Search;
import org.waylight.engine.search.SearchEvents;
import org.waylight.engine.search.SearchTree;

/**
 * One query on a {@link RoadZoneGraph} (Aljubayrin and others, end of section 6.1.1), as two searches that meet.
 *
 * <p>The backward search joins the end to the graph: it keeps to open roads and stops at the border nodes. The forward
 * search does the same for the start, and then goes on by the roads inside zones and by the graph's edges. So only the
 * two ends search open roads. Whichever has the cheaper path queued goes next, until neither can beat the best meeting.
 */
final class RoadZoneQuery {
    enum Line implements PseudoCode.Name {
        FOLLOW_EDGE
    }

    /** Edge i of a border node is known to the search as the arc {@code FIRST_EDGE - i}, below every real one. */
    private static final int FIRST_EDGE = Adjacency.NO_ARC - 1;

    private final Search search;
    private final RoadZoneGraph graph;
    private final ContractedRoads contracted;
    private final CutRoads roads;
    private final ZoneWeighting weighting;
    private final RouteEnds ends;
    private final SearchEvents events;
    private final Side forward;
    private final Side backward;

    /** The cost of the best route so far, and the node at which its two halves meet. */
    private long best;

    private int meeting = BestFirstSearch.NONE;

    /** If it prunes, both searches stop at the network hyperbolas. */
    RoadZoneQuery(Search search, RoadZoneGraph graph, PseudoCode code, boolean prunes) {
        this.search = search;
        this.graph = graph;
        contracted = graph.contracted;
        roads = contracted.roads;
        weighting = ZoneWeighting.of(roads, search.query().amount(Zones.ALPHA));
        ends = new RouteEnds(roads, search.query(), weighting);
        best = ends.directCost();
        events = SearchEvents.of(search, code);
        forward = new Side(true, prunes, SearchTree.first(search));
        backward = new Side(false, prunes, SearchTree.second(search));
    }

    /** Empty if no road leads from the start to the end. */
    Optional<ZoneRoute> run() {
        ends.leaving.forEach(forward::addSource);
        ends.arriving.forEach(backward::addSource);
        while (true) {
            long forwardKey = forward.paths.leastKey();
            long backwardKey = backward.paths.leastKey();
            if (Math.min(forwardKey, backwardKey) >= best) {
                return meeting == BestFirstSearch.NONE ? ends.directRoute() : Optional.of(ends.route(moves()));
            }
            (forwardKey <= backwardKey ? forward : backward).paths.next();
        }
    }

    /** Called whenever either search gives a node a better path. */
    private void checkMeeting(int node) {
        if (forward.paths.isReached(node) && backward.paths.isReached(node)) {
            long cost = forward.paths.cost(node) + backward.paths.cost(node);
            if (cost < best) {
                best = cost;
                meeting = node;
                Zones.noteBest(search, events, Units.metres(weighting.amount(best)));
            }
        }
    }

    /** Unpacks the best route: each edge into its arcs, and each contracted component into a way across it. */
    private List<CutRoads.Move> moves() {
        search.tracer().markAsAnswer(forward.paths.step(meeting));
        search.tracer().markAsAnswer(backward.paths.step(meeting));
        int[] there = forward.paths.nodesTo(meeting);
        int[] back = backward.paths.nodesTo(meeting);
        IntStream.Builder arcs = IntStream.builder();
        for (int i = 1; i < there.length; i++) {
            int arc = forward.paths.arcInto(there[i]);
            if (arc >= 0) {
                arcs.add(arc);
            } else {
                Arrays.stream(graph.edgesOf(there[i - 1]).get(FIRST_EDGE - arc).arcs)
                        .forEach(arcs);
            }
        }
        for (int i = back.length - 1; i > 0; i--) {
            arcs.add(backward.paths.arcInto(back[i]));
        }
        CutRoads.Move first = ends.cheapest(ends.leaving, node -> contracted.componentOf[node] == there[0]);
        CutRoads.Move last = ends.cheapest(ends.arriving, node -> contracted.componentOf[node] == back[0]);
        // The forward search has been read to its end, so its tree is free.
        ComponentCrossing crossing = new ComponentCrossing(contracted, SearchTree.first(search));
        List<CutRoads.Move> moves = new ArrayList<>(List.of(first));
        int at = first.node();
        for (int arc : arcs.build().toArray()) {
            moves.addAll(crossing.between(at, roads.tail(arc)));
            moves.add(roads.moveAlong(arc));
            at = roads.head(arc);
        }
        moves.addAll(crossing.between(at, last.node()));
        moves.add(last);
        return moves;
    }

    /** One of the two searches, with the moves that it may take. */
    private final class Side implements Graph, Pruning {
        final BestFirstSearch paths;
        private final boolean isForward;
        private final Adjacency moves;
        private final NetworkHyperbolas hyperbolas;

        Side(boolean isForward, boolean prunes, SearchTree tree) {
            this.isForward = isForward;
            moves = isForward ? contracted.outgoing : contracted.incoming;
            hyperbolas = isForward ? contracted.forwardHyperbolas : contracted.backwardHyperbolas;
            paths = BestFirstSearch.on(this, weighting)
                    .pruning(prunes ? this : Pruning.NONE)
                    .events(events)
                    .build(tree);
        }

        void addSource(CutRoads.Move move) {
            int node = contracted.componentOf[move.node()];
            if (paths.addSource(node, Adjacency.NO_ARC, weighting.weight(move))) {
                checkMeeting(node);
            }
        }

        @Override
        public int nodeCount() {
            return roads.nodeCount();
        }

        @Override
        public void expand(int node, BestFirstSearch unused) {
            boolean isBorder = contracted.borderNodes.get(node);
            if (isBorder && isForward) {
                followEdges(node);
            } else if (isBorder) {
                return;
            }
            for (int move = moves.begin(node), end = moves.end(node); move < end; move++) {
                int arc = moves.arc(move);
                // From a border node the edges stand for the open roads.
                boolean allowed = roads.isOpen(arc) ? !isBorder : isForward;
                if (allowed && paths.relax(node, moves.neighbour(move), arc, moves.lengthMm(move))) {
                    checkMeeting(moves.neighbour(move));
                }
            }
        }

        @Override
        public Leg leg(int fromNode, int toNode, int arc) {
            return roads.leg(fromNode, toNode, isForward || arc < 0 ? arc : arc ^ 1);
        }

        @Override
        public @Nullable PruningRule beforeQueueing(int node, int arc, long cost) {
            return arc >= 0 && roads.isOpen(arc) && hyperbolas.isBeyond(paths, node, cost) ? Zones.HYPERBOLA : null;
        }

        private void followEdges(int node) {
            List<RoadZoneGraph.Edge> edges = graph.edgesOf(node);
            long cost = paths.cost(node);
            for (int i = 0; i < edges.size(); i++) {
                RoadZoneGraph.Edge edge = edges.get(i);
                if (paths.offer(node, edge.head, FIRST_EDGE - i, cost + edge.cost)) {
                    events.queuedOn(Line.FOLLOW_EDGE, paths.step(edge.head));
                    checkMeeting(edge.head);
                }
            }
        }
    }
}
