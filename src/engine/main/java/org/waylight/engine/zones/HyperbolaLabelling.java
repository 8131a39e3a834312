package org.waylight.engine.zones;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.waylight.engine.map.Adjacency;
import org.waylight.engine.map.Leg;
import org.waylight.engine.search.BestFirstSearch;
import org.waylight.engine.search.Graph;
import org.waylight.engine.search.Pruning;
import org.waylight.engine.search.PruningRule;
import org.waylight.engine.search.PseudoCode;
import org.waylight.engine.search.Search;
import org.waylight.engine.search.SearchEvents;
import org.waylight.engine.search.SearchTree;
import org.waylight.engine.trace.Tracer;

/**
 * Finds the edges of one border node of a {@link RoadZoneGraph}, by the labelling of Aljubayrin and others (section
 * 6.1.1).
 *
 * <p>It is Dijkstra's algorithm in which a path is labelled <i>direct</i> as long as it has kept to open roads and met
 * no other border node. A border node that is settled by a direct path gets an edge. With hyperbolas, direct paths are
 * pruned at the hyperbola points and the search ends when none is queued, so it stays near its source. Indirect paths
 * then cross open ground only by ways that were found beforehand. Without hyperbolas it is the naive method, and
 * searches the whole map.
 */
final class HyperbolaLabelling implements Graph, Pruning {
    enum Line implements PseudoCode.Name {
        ADD_EDGE
    }

    /** The symbol of the variable that counts the edges. */
    static final String EDGES = "edges";

    /** The trace's groups, which give the two kinds of path their colours. */
    private static final int INDIRECT_GROUP = 0;

    private static final int DIRECT_GROUP = 1;

    /** The nodes at which a direct path was pruned. */
    final List<Integer> hyperbolaPoints = new ArrayList<>();

    private final ContractedRoads contracted;
    private final CutRoads roads;
    private final int source;
    private final boolean usesHyperbolas;
    private final SearchEvents events;
    private final Tracer tracer;
    private final BestFirstSearch paths;
    private final List<RoadZoneGraph.Edge> edges = new ArrayList<>();

    /** The nodes whose best path is direct, and how many of them are still queued. */
    private final BitSet direct = new BitSet();

    private int directQueued;

    HyperbolaLabelling(
            ContractedRoads contracted, int source, boolean usesHyperbolas, Search search, SearchEvents events) {
        this.contracted = contracted;
        this.source = source;
        this.usesHyperbolas = usesHyperbolas;
        this.events = events;
        roads = contracted.roads;
        tracer = events.isTracing() ? search.tracer() : Tracer.OFF;
        paths = BestFirstSearch.on(this, contracted.weighting)
                .pruning(usesHyperbolas ? this : Pruning.NONE)
                .events(events)
                .build(SearchTree.first(search));
    }

    /** Runs the search; call it once. */
    List<RoadZoneGraph.Edge> findEdges() {
        paths.addSource(source);
        label(source, true);
        if (usesHyperbolas) {
            while (directQueued > 0) {
                paths.next();
            }
        } else {
            paths.settleAll();
        }
        return edges;
    }

    @Override
    public int nodeCount() {
        return roads.nodeCount();
    }

    @Override
    public void expand(int node, BestFirstSearch search) {
        boolean staysDirect = direct.get(node);
        if (staysDirect) {
            directQueued--;
            if (node != source && contracted.borderNodes.get(node)) {
                int[] arcs = Arrays.stream(search.nodesTo(node))
                        .skip(1)
                        .map(search::arcInto)
                        .toArray();
                edges.add(new RoadZoneGraph.Edge(node, search.cost(node), arcs));
                staysDirect = false;
                tracer.watch(EDGES, edges.size());
                events.note(Line.ADD_EDGE, () -> "A direct path has reached another zone, which gets an edge.");
            }
        }
        if (usesHyperbolas && !staysDirect) {
            followWaysBetweenCells(node);
        }
        Adjacency moves = contracted.outgoing;
        for (int move = moves.begin(node), end = moves.end(node); move < end; move++) {
            int arc = moves.arc(move);
            boolean isOpen = roads.isOpen(arc);
            // The hyperbolas already know the ways over open roads from other border nodes.
            if (usesHyperbolas && isOpen && !staysDirect) {
                continue;
            }
            if (search.relax(node, moves.neighbour(move), arc, moves.lengthMm(move))) {
                label(moves.neighbour(move), staysDirect && isOpen);
            }
        }
    }

    @Override
    public Leg leg(int fromNode, int toNode, int arc) {
        return roads.leg(fromNode, toNode, arc);
    }

    @Override
    public @Nullable PruningRule beforeQueueing(int node, int arc, long cost) {
        if (arc < 0 || !roads.isOpen(arc) || !contracted.forwardHyperbolas.isBeyond(paths, node, cost)) {
            return null;
        }
        hyperbolaPoints.add(node);
        return Zones.HYPERBOLA;
    }

    /**
     * Carries an indirect path on to the neighbouring border nodes, so that the hyperbolas count what whole chains of
     * zones save. Each way is made dearer by the least possible amount, so that it never displaces an equal direct
     * path.
     */
    private void followWaysBetweenCells(int node) {
        contracted.waysBetweenCells.getOrDefault(node, Map.of()).forEach((border, cost) -> {
            if (paths.offer(node, border, Adjacency.NO_ARC, paths.cost(node) + cost + 1)) {
                label(border, false);
            }
        });
    }

    /** Labels the path that has just been queued at a node, in place of any that it replaced. */
    private void label(int node, boolean isDirect) {
        directQueued += (isDirect ? 1 : 0) - (direct.get(node) ? 1 : 0);
        direct.set(node, isDirect);
        if (tracer.isOn()) {
            tracer.group(paths.step(node), isDirect ? DIRECT_GROUP : INDIRECT_GROUP);
        }
    }
}
